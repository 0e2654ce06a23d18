import { dataOf, onDrag, onStep } from "./handles.js";

const MILLISECONDS = 700;

/**
 * Redraw the lines of a tube as they would look some rows further round.
 * @param {SVGElement} tube
 * @param {number} rows
 */
function spin(tube, rows) {
  const [n, radius, depth, seam, stretch] = dataOf(tube, "tube");
  const unit = dataOf(/** @type {Element} */ (tube.ownerSVGElement), "unit");
  const project = (/** @type {number} */ x, /** @type {number} */ y) => {
    const angle = 2 * Math.PI * (y / n + seam);
    const across = unit * (stretch * x + depth * Math.cos(angle));
    return { at: `${across} ${-unit * radius * Math.sin(angle)}`, front: Math.cos(angle) >= 0 };
  };
  for (const line of tube.querySelectorAll("[data-flat]")) {
    const [back, front, badge] = line.children;
    /** @type {number[][]} */
    const flat = dataOf(line, "flat").map((/** @type {number[]} */ [x, y]) => [x, y + rows]);
    // A path ends at the seam, which stays where it is.
    if (badge) flat[flat.length - 1][1] = n * Math.ceil(flat[flat.length - 2][1] / n);
    const sides = ["", ""];
    let last = project(flat[0][0], flat[0][1]);
    badge?.setAttribute("transform", `translate(${last.at})`);
    flat.slice(1).forEach(([x, high], k) => {
      const low = flat[k][1];
      const steps = Math.max(1, Math.ceil(((high - low) / n) * 40));
      for (let step = 1; step <= steps; step++) {
        const next = project(x, low + ((high - low) * step) / steps);
        sides[Number(next.front)] += `M${last.at} ${next.at}`;
        last = next;
      }
    });
    back.setAttribute("d", sides[0]);
    front.setAttribute("d", sides[1]);
  }
}

/**
 * Let the reader turn a tube, which first glides into place `from` some rows away.
 * @param {HTMLElement} frame
 * @param {import("./handles.js").Actions} actions
 * @param {import("./sliders.js").Position[] | undefined} previous the sliders' positions before this frame
 * @param {number | undefined} from
 */
export function turnable(frame, { go }, previous, from) {
  const grips = /** @type {NodeListOf<SVGElement>} */ (frame.querySelectorAll("[data-turns]"));
  const [grip] = grips;
  const tube = /** @type {SVGElement} */ (grip?.ownerSVGElement?.querySelector("[data-tube]"));
  if (!grip) return;
  /** @type {import("./sliders.js").Position[][]} */
  const turns = dataOf(grip, "turns");
  const n = turns.length;
  const turn = (/** @type {number} */ by, rest = -by) => go(turns[((by % n) + n) % n], rest);
  const perUnit = n / (2 * Math.PI * dataOf(tube, "tube")[1]);
  let held = false;
  const follow = (/** @type {number} */ rise) => {
    held = true;
    spin(tube, rise * perUnit);
  };
  const drop = (/** @type {number} */ rise) => {
    const rows = rise * perUnit;
    const whole = Math.round(rows) || Math.sign(rows); // a short drag still means one turn
    if (Math.abs(rise) < 0.1) turn(1);
    else turn(whole, rows - whole);
  };
  for (const handle of grips) {
    onDrag(handle, follow, drop, () => spin(tube, 0));
    onStep(handle, turn);
  }
  const was = turns.findIndex((positions) => `${positions}` === `${previous}`);
  const start = from ?? (was < 0 ? 0 : was < n / 2 ? was : was - n);
  if (!start || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const begun = performance.now();
  const glide = () => {
    const left = Math.max(0, 1 - (performance.now() - begun) / MILLISECONDS);
    if (!held) spin(tube, start * left * left * (3 - 2 * left));
    tube.toggleAttribute("data-moving", left > 0);
    if (left) requestAnimationFrame(glide);
  };
  glide();
}
