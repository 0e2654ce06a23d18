// Gives each formula in a cell's output a button that copies its LaTeX.

const { search } = new URL(import.meta.url);
/** @type {typeof import("../../nsmac_lib/explore/web/clipboard.js")} */
const { copyButton } = await import(`./clipboard.js${search}`);

const CUT_SHORT = /\\text\{ terms\}/;

/**
 * Read the TeX of one element, before MathJax has set it or after.
 * @param {Element} piece
 * @returns {string}
 */
function texOf(piece) {
  const [item] = window.MathJax?.startup?.document?.getMathItemsWithin([piece]) ?? [];
  const tex = item?.math ?? piece.textContent?.trim().slice(2, -2) ?? "";
  return tex.replace(/^\s*(\\displaystyle)?\s*(\{\})?/, "").trim();
}

/** @param {Element} output */
export function addLatexButtons(output) {
  if (output.querySelector(".nsmac-explorer")) return; // it has its own
  // Under a picture, a long sum is a row of pieces in a bare span, so that it can wrap.
  const pieces = [...output.querySelectorAll(".math:not(th *)")];
  const whole = (/** @type {Element} */ piece) =>
    (piece.parentElement?.matches("span:not([class])") && piece.parentElement) || piece;
  for (const formula of new Set(pieces.map(whole))) {
    const own = pieces.filter((piece) => whole(piece) === formula);
    const latex = formula.getAttribute("data-copy") ?? own.map(texOf).join(" ");
    const name = CUT_SHORT.test(latex) ? "Copy LaTeX of the terms shown" : "Copy LaTeX";
    const button = copyButton(latex, name);
    if (formula.matches("div"))
      formula.prepend(button); // where a number would be
    else own[own.length - 1].append(button);
  }
}
