import { dataOf, onDrag, onStep } from "./handles.js";
import { sketchOn } from "./routes.js";

/**
 * What Python says of each row: where a drop leads, or why it is refused. The path's own is null.
 * @typedef {[go: import("./sliders.js").Position[], moved: import("./routes.js").Crossing[]]} Drop
 * @typedef {Drop | string | null} Outcome
 */

const NUDGE = 0.3; // of a row: a drag this long is meant for the next row
const AT_REST = "Drag one of the pale discs on the grid up or down.";

/**
 * Find the height of a crossing that is dragged. From the top or bottom row it may go on through
 * the seam. From any other it stops there, since going too far is more likely to be a slip.
 * @param {number} own
 * @param {number} rise
 * @param {number} n
 */
function heightOf(own, rise, n) {
  let height = own + rise;
  if (own === 1 && height < 0.5) height += n;
  else if (own === n && height > n + 0.5) height -= n;
  return Math.min(Math.max(height, 0.5), n + 0.49);
}

/**
 * Say which row a drag points at. A short one is taken to mean the next row.
 * @param {number} own
 * @param {number} rise
 * @param {number} n
 */
function rowAimedAt(own, rise, n) {
  if (Math.abs(rise) < NUDGE) return own;
  return Math.round(heightOf(own, Math.abs(rise) < 1 ? Math.sign(rise) : rise, n));
}

/**
 * Find the open row that is nearest to the aim. If the path's own is nearer still, keep the aim.
 * @param {number} aim
 * @param {number} own
 * @param {number[]} open
 */
function rowReached(aim, own, open) {
  const distance = (/** @type {number} */ row) => Math.abs(row - aim);
  const [nearest] = [...open].sort((a, b) => distance(a) - distance(b));
  return distance(nearest) <= distance(own) ? nearest : aim;
}

/**
 * @param {number} colour
 * @param {number} row
 * @param {Outcome} outcome
 */
function forecast(colour, row, outcome) {
  if (!outcome) return `Drag path ${colour} to a lit row.`;
  if (typeof outcome === "string") return `Row ${row} is closed to path ${colour} here.`;
  const others = [...new Set(outcome[1].map(([moved]) => moved))].filter((c) => c !== colour);
  const goes = `Path ${colour} goes to row ${row}`;
  if (others.length === 0) return `${goes}.`;
  if (others.length === 1) return `${goes}, and path ${others[0]} gives way.`;
  return `${goes}, and ${others.length} paths give way.`;
}

/**
 * @param {SVGElement} grip
 * @param {ReturnType<typeof sketchOn>} sketch
 * @param {HTMLElement} hint
 * @param {import("./handles.js").Actions & {remark: (text: string) => void}} actions
 */
function dragGrip(grip, sketch, hint, { go, refuse, forget, remark }) {
  const [colour, slice] = (grip.dataset.key ?? "").split(",").map(Number);
  /** @type {Outcome[]} */
  const outcomes = dataOf(grip, "rows");
  const n = outcomes.length;
  const own = outcomes.indexOf(null) + 1;
  const rows = outcomes.map((_, k) => k + 1);
  const open = rows.filter((row) => Array.isArray(outcomes[row - 1]));
  const closed = rows.filter((row) => row !== own && !open.includes(row));
  // A drag, or the wait for its frame, is under way here or at another grip.
  const busy = () => grip.ownerSVGElement?.classList.contains("nsmac-dragging");

  function light() {
    if (busy()) return;
    sketch.lightRows(slice, open, closed);
    const byKeys = grip.matches(":focus-visible");
    hint.textContent = `${byKeys ? "Use ↑ and ↓ to move" : "Drag"} path ${colour} to a lit row.`;
    if (closed.length) hint.textContent += " × is closed.";
  }

  function rest() {
    grip.removeAttribute("transform");
    sketch.clear();
    hint.textContent = AT_REST;
    if (grip.matches(":focus-visible")) light();
  }

  /** @type {(aim: number, height: number) => void} */
  function preview(aim, height) {
    const row = rowReached(aim, own, open);
    const outcome = outcomes[row - 1];
    sketch.lightRows(slice, open, closed, row);
    sketch.drawPaths(Array.isArray(outcome) ? outcome[1] : [], { colour, slice, row: height });
    grip.setAttribute("transform", `translate(0 ${(own - height) * sketch.unit})`);
    const detour = row === aim ? "" : `Row ${aim} is closed. `;
    hint.textContent = detour + forecast(colour, row, outcome);
  }

  /** Go to the row that is aimed at, or else to an open one near it, and then say why. */
  async function drop(/** @type {number} */ aim) {
    const row = rowReached(aim, own, open);
    const outcome = outcomes[row - 1];
    if (typeof outcome === "string") refuse(outcome);
    else if (outcome) {
      preview(row, row); // it stays while Python draws the frame
      await go(outcome[0]);
      if (row !== aim) remark(`${outcomes[aim - 1]} So path ${colour} went to row ${row}.`);
    }
    rest();
  }

  onDrag(
    grip,
    (rise) => preview(rowAimedAt(own, rise, n), heightOf(own, rise, n)),
    (rise) => drop(rowAimedAt(own, rise, n)),
    rest,
  );
  onStep(grip, (by) => {
    const round = [...open.filter((row) => row > own), ...open.filter((row) => row < own)];
    drop(round[by > 0 ? 0 : round.length - 1]);
  });
  grip.addEventListener("pointerdown", forget);
  grip.addEventListener("pointerenter", light);
  // A listener for "focus" would make every SVG element a stop for the Tab key.
  grip.addEventListener("focusin", () => grip.matches(":focus-visible") && light());
  for (const name of ["pointerleave", "focusout"])
    grip.addEventListener(name, () => busy() || rest());
}

/**
 * Let the reader drag the paths of a new frame, and say under the picture what that does.
 * @param {HTMLElement} frame
 * @param {import("./handles.js").Actions} actions
 */
export function draggable(frame, actions) {
  const layer = /** @type {SVGElement | null} */ (frame.querySelector("[data-routes]"));
  if (!layer) return;
  const grips = /** @type {NodeListOf<SVGElement>} */ (frame.querySelectorAll("[data-rows]"));
  const hint = document.createElement("div");
  hint.className = "nsmac-hint";
  hint.textContent = grips.length ? AT_REST : "This shape leaves its paths no choice.";
  layer.closest("figure > div")?.after(hint);
  const sketch = sketchOn(layer);
  /** Add a line under the hint of whichever frame is now shown. It goes with that frame. */
  const remark = (/** @type {string} */ textContent) => {
    const line = Object.assign(document.createElement("div"), { textContent, role: "status" });
    line.className = "nsmac-remark";
    frame.querySelector(".nsmac-hint")?.after(line);
  };
  for (const grip of grips) dragGrip(grip, sketch, hint, { ...actions, remark });
}
