import { draggable } from "./drag.js";
import { addCopyButtons, rememberFolds, typeset, watchFactors } from "./formulas.js";
import { wire } from "./handles.js";
import { turnable } from "./turn.js";

/**
 * Make the function that paints a frame. The reader's place in it carries over to the next: the
 * focus, the open folds, and how far each picture is scrolled.
 * @param {HTMLElement} frame
 * @param {import("./handles.js").Actions} actions
 */
export function stage(frame, actions) {
  const reopen = rememberFolds(frame);
  const windows = () => [...frame.querySelectorAll(".nsmac-scroll")];

  /**
   * @param {import("./stored.js").Frame} next
   * @param {import("./sliders.js").Position[]} [previous] the last positions, in the same case
   * @param {number} [from] how far round a tube starts
   */
  return ({ html, positions, mathml }, previous, from) => {
    const focus = frame.querySelector(":focus")?.getAttribute("data-key");
    const markChanges = watchFactors(frame);
    const scrolled = previous ? windows().map((box) => [box.scrollLeft, box.scrollTop]) : [];
    frame.innerHTML = html;
    reopen();
    typeset(frame, mathml);
    if (previous && `${previous[0]}` !== `${positions[0]}`) markChanges();
    addCopyButtons(frame);
    wire(frame, actions);
    draggable(frame, actions);
    turnable(frame, actions, previous, from);
    for (const [k, box] of windows().entries()) {
      if (scrolled[k]) box.scrollTo(scrolled[k][0], scrolled[k][1]);
      const overflows = box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;
      if (overflows) box.setAttribute("tabindex", "0");
    }
    const again = focus && frame.querySelector(`[data-key="${CSS.escape(focus)}"]`);
    if (again instanceof SVGElement) again.focus({ preventScroll: true });
  };
}
