import { timekeeper, wantsLessMotion } from "./beats.js";
import { add } from "./controls.js";
import { ringScene } from "./ring.js";
import { walkScene } from "./walk.js";

/** @typedef {import("./sliders.js").Position} Position */

/**
 * Copy each part of a frame that can move. The stills stay, hidden, for print.
 * @param {HTMLElement} frame
 */
function movingCopies(frame) {
  return [...frame.querySelectorAll(".nsmac-still")].map((still) => {
    const copy = /** @type {Element} */ (still.cloneNode(true));
    copy.setAttribute("class", "nsmac-moving");
    still.before(copy);
    return copy;
  });
}

/**
 * Give an explorer buttons that play, whenever its frame holds a run or a step of a queue.
 * A run is played within its frame. A queue goes on from frame to frame, by its first slider.
 * Call the result after each frame is painted.
 * @param {HTMLElement} frame
 * @param {{next: () => number, go: (step: number) => void}} steps of a queue
 * @returns {(positions: Position[], sameCase: boolean) => void}
 */
export function player(frame, steps) {
  const root = /** @type {HTMLElement} */ (frame.closest(".nsmac-explorer"));
  const row = Object.assign(document.createElement("div"), { className: "nsmac-row nsmac-player" });
  const playButton = add(row, "button", { className: "nsmac-play", type: "button" });
  const stepButton = add(row, "button", { textContent: "Step forward", type: "button" });
  const report = add(row, "small", { ariaLive: "polite" });
  const has = (/** @type {string} */ selector) => Boolean(frame.querySelector(selector));
  const isRun = () => has("[data-run]");
  const isQueue = () => has("[data-walk]");

  /** @type {Position[]} */
  let positions = [];
  /** @type {ReturnType<typeof timekeeper> | undefined} */
  let scene;
  let playing = false;
  let ranOut = false; // a run stopped by itself, and not because the reader paused it
  let inView = false;
  let wantedStep = -1;

  /** @param {boolean} wanted */
  function setPlaying(wanted) {
    playing = wanted;
    ranOut = false;
    playButton.textContent = playing ? "Pause" : "Play";
    report.textContent = "";
    root.toggleAttribute("data-playing", playing);
    // A slider's readout is a live region, which would speak at every step.
    for (const readout of root.querySelectorAll("output"))
      readout.ariaLive = playing ? "off" : null;
    if (playing && inView) scene?.run();
    else scene?.halt();
  }

  function openScene() {
    const makeScene = isRun() ? ringScene : walkScene;
    scene = timekeeper(makeScene(movingCopies(frame)), sceneEnded);
    return scene;
  }

  function nextStep() {
    wantedStep = steps.next();
    steps.go(wantedStep);
  }

  function sceneEnded() {
    scene = undefined;
    for (const copy of frame.querySelectorAll(".nsmac-moving")) copy.remove();
    // Another step would cancel a case that the reader is waiting for, or hide its refusal.
    const isBusy = ["working", "error"].includes(root.dataset.state ?? "");
    if (isRun() || has(".nsmac-finished")) {
      const wasPlaying = playing;
      setPlaying(false);
      ranOut = wasPlaying;
      playButton.textContent = "Play again";
      report.textContent = isRun() ? "The run has ended." : "The queue is finished.";
    } else if (playing && !isBusy) nextStep();
    else setPlaying(false);
  }

  playButton.onclick = () => {
    if (!playing && !scene && isRun()) openScene();
    setPlaying(!playing);
    if (playing && !scene) nextStep();
  };

  stepButton.onclick = () => {
    setPlaying(false);
    if (isQueue()) return nextStep();
    if (scene) scene.step();
    else openScene();
    if (scene) report.textContent = scene.describe();
  };

  const watcher = new IntersectionObserver((changes) => {
    inView = changes[changes.length - 1].isIntersecting;
    if (playing) setPlaying(true);
  });

  return (next, sameCase) => {
    const isFirst = !positions.length;
    const [before, step] = [Number(positions[0]), Number(next[0])];
    const movedByHand = !sameCase || (step !== wantedStep && step !== before);
    positions = next;
    wantedStep = -1;
    scene?.halt();
    scene = undefined;
    if (!isRun() && !isQueue()) {
      if (playing) setPlaying(false);
      row.remove();
      return;
    }
    if (!row.isConnected) frame.before(row);
    watcher.observe(frame);
    if (isRun() && (isFirst || ranOut)) playing = !wantsLessMotion();
    if (isQueue() && movedByHand) playing = false;
    if (playing) openScene();
    setPlaying(playing);
    // One step forward by hand shows that one walk.
    const walks = has(".nsmac-still[data-walk]") && sameCase && step === before + 1;
    if (walks && !playing && !wantsLessMotion()) openScene().run();
  };
}
