import { add } from "./controls.js";

const COPIED_MILLISECONDS = 2000;

/**
 * Where the clipboard is closed, put the text on show, selected, to be copied by hand.
 * @param {HTMLElement} button
 * @param {string} value
 * @param {string} ariaLabel
 */
function offerByHand(button, value, ariaLabel) {
  const box = document.createElement("textarea");
  Object.assign(box, { value, readOnly: true, ariaLabel, className: "nsmac-by-hand" });
  box.onblur = () => box.remove();
  button.after(box);
  box.focus();
  box.select();
}

/**
 * @param {HTMLElement} button
 * @param {string} text
 * @param {string} kind what the text is, for a screen reader
 */
export async function copyText(button, text, kind) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return offerByHand(button, text, kind);
  }
  const note = add(button, "span", { role: "status", className: "nsmac-copied" });
  note.textContent = "Copied";
  setTimeout(() => note.remove(), COPIED_MILLISECONDS);
}
