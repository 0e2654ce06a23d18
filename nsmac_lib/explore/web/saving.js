// While a picture moves or is paused, its moving copy is the one on the screen.
const UNSAVED = ".nsmac-handle, [data-routes], .nsmac-moving + .nsmac-still";

/**
 * Set a frame's pictures side by side in one SVG file.
 * @param {HTMLElement} frame
 */
function picture(frame) {
  const sheet = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  let [x, height] = [0, 0];
  for (const svg of frame.querySelectorAll("svg")) {
    const copy = sheet.appendChild(/** @type {SVGSVGElement} */ (svg.cloneNode(true)));
    const box = svg.viewBox.baseVal;
    for (const extra of copy.querySelectorAll(UNSAVED)) extra.remove();
    for (const [key, value] of Object.entries({ x, width: box.width, height: box.height }))
      copy.setAttribute(key, `${value}`);
    copy.removeAttribute("style");
    [x, height] = [x + box.width + 10, Math.max(height, box.height)];
  }
  sheet.setAttribute("viewBox", `0 0 ${x} ${height}`);
  return new Blob([new XMLSerializer().serializeToString(sheet)], { type: "image/svg+xml" });
}

/**
 * Download the pictures that are on the screen.
 * @param {HTMLElement} frame
 * @param {string} name
 */
export function save(frame, name) {
  const href = URL.createObjectURL(picture(frame));
  Object.assign(document.createElement("a"), { href, download: `${name}.svg` }).click();
}
