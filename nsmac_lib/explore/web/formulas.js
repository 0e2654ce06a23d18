import { copyButton } from "./clipboard.js";
import { add } from "./controls.js";

/**
 * Typeset with the site's MathJax. Anywhere else the browser itself sets MathML.
 * @param {HTMLElement} frame
 * @param {Record<string, string>} mathml
 */
export function typeset(frame, mathml) {
  if (window.nsmac) return window.nsmac.typeset(frame);
  for (const formula of frame.querySelectorAll(".math")) {
    const tex = formula.textContent ?? "";
    if (Object.hasOwn(mathml, tex)) formula.innerHTML = mathml[tex];
  }
}

/**
 * Put a button at the end of each formula that has none, which copies all of it.
 * @param {Element} frame
 */
export function addCopyButtons(frame) {
  for (const formula of frame.querySelectorAll("[data-copy]:not(:has(.nsmac-copy))")) {
    const factor = formula.closest(".nsmac-factor")?.getAttribute("data-name");
    const name = factor ? `Copy LaTeX of the factor ${factor}` : "Copy LaTeX";
    const button = copyButton(formula.getAttribute("data-copy") ?? "", name);
    // Inside the last term, it cannot wrap to a line of its own.
    (formula.querySelector(":scope > .math:last-child") ?? formula).append(button);
  }
}

/**
 * Remember which folds the reader opens. The result opens them again in a new frame.
 * @param {Element} area
 */
export function rememberFolds(area) {
  /** @type {Map<string | null | undefined, boolean>} */
  const opened = new Map();
  const nameOf = (/** @type {Element} */ fold) => fold.querySelector("summary")?.textContent;
  // A click comes before the fold opens. The event "toggle" can come after the next frame.
  area.addEventListener("click", ({ target }) => {
    const fold = /** @type {Element} */ (target).closest("summary")?.parentElement;
    if (fold) opened.set(nameOf(fold), !fold.hasAttribute("open"));
  });
  return () => {
    const wide = matchMedia("(min-width: 601px)").matches;
    for (const fold of area.querySelectorAll(".nsmac-fold")) {
      const hasRoom = wide && fold.matches(".nsmac-roomy");
      fold.toggleAttribute("open", hasRoom || Boolean(opened.get(nameOf(fold))));
    }
  };
}

/**
 * Remember a frame's factors. The result marks those that differ in the next frame.
 * @param {HTMLElement} frame
 */
export function watchFactors(frame) {
  const formulas = () => [...frame.querySelectorAll(".nsmac-factor > [data-copy]")];
  const before = formulas();
  return () => {
    for (const [k, formula] of formulas().entries()) {
      const old = before[k];
      const box = formula.parentElement;
      if (!box || !old || old.getAttribute("data-copy") === formula.getAttribute("data-copy"))
        continue;
      box.classList.add("nsmac-changed");
      add(box, "del").append("was ", old);
    }
  };
}
