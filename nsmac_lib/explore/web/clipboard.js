// Copying, for the explorers and for the site's cells.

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
  const note = button.appendChild(document.createElement("span"));
  Object.assign(note, { role: "status", className: "nsmac-copied" });
  note.textContent = "Copied";
  setTimeout(() => note.remove(), COPIED_MILLISECONDS);
}

/**
 * Make a small button that copies a formula.
 * @param {string} latex
 * @param {string} name
 */
export function copyButton(latex, name) {
  const button = document.createElement("button");
  Object.assign(button, { className: "nsmac-copy", title: name, ariaLabel: name });
  button.onclick = () => copyText(button, latex, "LaTeX");
  return button;
}
