// An explorer, on the site or in a notebook. They differ only in which Python draws its frames.

import { address, holdInView } from "./address.js";
import { copyText } from "./clipboard.js";
import { add } from "./controls.js";
import { addFields, makeRandomForm } from "./fields.js";
import { besideField, messages } from "./messages.js";
import { player } from "./play.js";
import { save } from "./saving.js";
import { makeSliders, sizeOf } from "./sliders.js";
import { stage } from "./stage.js";
import { same, Wishes } from "./wishes.js";

/**
 * @typedef {import("./sliders.js").Position} Position
 * @typedef {import("./wishes.js").Wish} Wish
 * @typedef {import("./wishes.js").Screen} Screen
 */

const NO_KERNEL = "To try a case of your own, choose Run All Cells from the notebook's Run menu.";
const NO_SUCH_PLACE = "The link asks for a position that this case lacks, so here is its start.";

/**
 * Put the buttons beside an explorer's title.
 * @param {HTMLElement} root
 * @returns {(textContent: string, className: string, press: (button: HTMLElement) => void) => HTMLElement}
 */
function heading(root) {
  const title = /** @type {HTMLElement} */ (root.querySelector("strong"));
  const line = Object.assign(document.createElement("div"), { className: "nsmac-heading" });
  title.replaceWith(line);
  line.append(title);
  return (textContent, className, press) => {
    const button = add(line, "button", { textContent, className });
    button.onclick = () => press(button);
    return button;
  };
}

/**
 * Find the Python that draws frames: the page's own, or a kernel once `kernel.js` lends one.
 * @param {HTMLElement} root
 * @param {string} title
 * @param {Element} progress
 */
function python(root, title, progress) {
  /** @type {((request: object) => Promise<any>) | undefined} */
  let kernel;
  const lack = window.nsmac ? window.nsmac.unavailable : NO_KERNEL;
  const note = add(root, "small", { textContent: lack, hidden: !lack });
  root.addEventListener("nsmac-kernel", (event) => {
    kernel = /** @type {CustomEvent} */ (event).detail;
    note.hidden = true;
  });
  return async (/** @type {object} */ request) => {
    if (kernel) return kernel(request);
    if (window.nsmac) return window.nsmac.python("frame", { title, ...request }, progress);
    throw new Error(lack);
  };
}

/** @param {HTMLElement} root */
function explorer(root) {
  /** @type {import("./stored.js").Stored} */
  const stored = JSON.parse(root.querySelector("script")?.textContent ?? "");
  const frame = /** @type {HTMLElement} */ (root.querySelector(".nsmac-frame"));
  const name = stored.title
    .toLowerCase()
    .replace(/^(the|a) /, "")
    .replace(/\W+/g, "-");
  const keys = stored.fields.map((_, k) => ["mu", "rho"][k] ?? `field${k}`);

  // What the reader can do

  /** A case that is wanted already keeps its positions, as when a failed link is tried again. */
  const placeIn = (/** @type {string[]} */ texts) =>
    same(texts, wishes.wanted.texts) ? wishes.wanted.positions : undefined;
  /** @type {import("./handles.js").Actions["go"]} */
  const go = (positions, from) => wishes.want({ texts: wishes.wanted.texts, positions, from });
  /** @type {import("./sliders.js").Requests["slide"]} */
  const slide = (k, change) => {
    go(wishes.positions.with(k, `${change(BigInt(wishes.positions[k]))}`));
  };
  const steps = {
    next() {
      const [stages] = wishes.shown?.frame.sliders ?? [];
      return (Number(wishes.positions[0]) + 1) % Number(sizeOf(stages));
    },
    go: (/** @type {number} */ step) => slide(0, () => BigInt(step)),
  };

  const controls = root.insertBefore(document.createElement("div"), frame);
  const fields = addFields(controls, stored, keys, (texts, sent) => {
    wishes.want({ texts, sent, positions: wishes.shown ? undefined : placeIn(texts) });
  });
  const randomForm = makeRandomForm((random, sent) => {
    const texts = fields.take(sent);
    wishes.want({ texts, sent, random, positions: placeIn(texts) });
  });
  const panel = add(controls, "div");
  const say = messages(root);
  const url = address(name, keys, [...randomForm.querySelectorAll("input")]);
  const linked = url?.linked;

  const addButton = heading(root);
  if (url)
    addButton("Copy link", "nsmac-share", (button) => {
      copyText(button, url.link(wishes.wanted), "link");
    });
  addButton("Save SVG", "nsmac-save", () => save(frame, name));
  if (stored.brief && !linked) {
    root.classList.add("nsmac-brief");
    const more = addButton("Show more", "nsmac-more", (button) => {
      const brief = root.classList.toggle("nsmac-brief");
      button.textContent = brief ? "Show more" : "Show less";
      button.ariaExpanded = `${!brief}`;
    });
    more.ariaExpanded = "false";
  }

  // What the screen does

  const underPicture = () => ({ after: frame.querySelector("figure > div") ?? frame });
  const placeOf = (/** @type {Wish} */ { sent }) => (sent ? besideField(sent) : underPicture());
  const offerPlay = player(frame, steps);
  const paintFrame = stage(frame, {
    go,
    refuse: (reason) => say.refuse(reason, underPicture()),
    forget: () => frame.querySelector("[role=alert]") && say.clear(),
  });
  /** @type {import("./sliders.js").Requests} */
  const requests = {
    slide,
    randomForm,
    refuse: (reason, field) => say.refuse(reason, besideField(field)),
  };
  /** @type {(positions: Position[]) => void} */
  let moveSliders = () => {};

  /** While another case is on its way, the old one's sliders and handles would undo the wish. */
  function enter(/** @type {"working" | "ready" | "error"} */ state) {
    root.dataset.state = state;
    const isStale = state === "working" && !wishes.isSameCase;
    for (const part of root.querySelectorAll(".nsmac-slider, .nsmac-player, .nsmac-figure"))
      part.toggleAttribute("inert", isStale);
  }

  /** Take the place of the picture, while a link's case has none. */
  function standIn(/** @type {string} */ textContent) {
    frame.replaceChildren();
    add(frame, "div", { className: "nsmac-stand-in", textContent });
  }

  /** @type {Screen["paint"]} */
  function paint(wish, next) {
    const before = wishes.isSameCase ? wishes.shown?.frame : undefined;
    say.clear();
    paintFrame(next, before?.positions, wish.from);
    if (!before) moveSliders = makeSliders(panel, next.sliders, requests);
    moveSliders(next.positions);
    offerPlay(next.positions, Boolean(before));
    enter("ready");
    if (url && (wishes.shown || linked)) history.replaceState(null, "", url.link(wishes.wanted));
    const wasMoved = wish.positions && !wish.random && `${wish.positions}` !== `${next.positions}`;
    if (wasMoved) say.refuse(NO_SUCH_PLACE, { after: panel });
  }

  /** @type {Screen["wait"]} */
  function wait(wish) {
    if (!wishes.shown) standIn("Loading the linked case…");
    say.wait(placeOf(wish));
    enter("working");
  }

  /** @type {Screen["fail"]} */
  function fail(wish, reason, field) {
    if (wishes.shown) moveSliders(wishes.positions);
    else standIn("This case cannot be shown. Try again, or choose an example from the menu.");
    const inputs = [...controls.querySelectorAll("input")];
    const blamed = inputs.find((input) => input.labels?.[0]?.textContent === field);
    enter("error");
    say.refuse(reason, blamed ? besideField(blamed) : placeOf(wish), field !== undefined);
  }

  /** @type {Screen["note"]} */
  const note = ({ texts }) => fields.fill(texts);
  const ask = python(root, stored.title, say.progress);
  const wishes = new Wishes(stored, ask, { note, wait, paint, fail });
  root.addEventListener("nsmac-kernel", () => wishes.retry());

  // The site turns the page on an arrow key, and a notebook has a command on most keys.
  root.onkeydown = (event) => event.stopPropagation();
  root.addEventListener("focusin", ({ target }) => {
    /** @type {Element} */ (target).setAttribute("data-lm-suppress-shortcuts", "true");
  });
  controls.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "text") window.nsmac?.warm();
  });
  if (url) root.id = `explorer-${name}`;
  const painted = wishes.want({ texts: stored.cases[0].texts, ...linked, sent: fields.first });
  if (url && location.hash === `#${root.id}`) holdInView(root, painted);
}

explorer(/** @type {HTMLElement} */ (document.currentScript?.parentElement));
