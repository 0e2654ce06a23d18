/**
 * @typedef {object} Actions
 * @property {(positions: import("./sliders.js").Position[], from?: number) => Promise<void>} go
 * @property {(reason: string) => void} refuse say under the picture why nothing moved
 * @property {() => void} forget take that back
 */

/**
 * @param {Element} element
 * @param {string} name
 */
export const dataOf = (element, name) => JSON.parse(element.getAttribute(`data-${name}`) ?? "null");

/**
 * Follow a pointer up and down, in the units of the picture.
 * @param {SVGElement} handle
 * @param {(height: number) => void} move
 * @param {(height: number) => void} drop
 * @param {() => void} cancel the browser has taken the gesture, to scroll
 */
export function onDrag(handle, move, drop, cancel) {
  const svg = /** @type {SVGSVGElement} */ (handle.ownerSVGElement);
  // Not every browser honours touch-action on a part of an SVG.
  const holdPage = (/** @type {TouchEvent} */ event) => {
    if (getComputedStyle(handle).touchAction === "none") event.preventDefault();
  };
  handle.addEventListener("touchstart", holdPage, { passive: false });
  handle.onpointerdown = (down) => {
    if (down.button !== 0) return;
    const pixels = dataOf(svg, "unit") * (svg.getScreenCTM()?.d ?? 1);
    const rise = (/** @type {PointerEvent} */ event) => (down.clientY - event.clientY) / pixels;
    handle.setPointerCapture(down.pointerId);
    move(0);
    handle.onpointermove = (event) => move(rise(event));
    handle.onpointerup = handle.onpointercancel = (event) => {
      handle.onpointermove = handle.onpointerup = handle.onpointercancel = null;
      if (event.type === "pointerup") drop(rise(event));
      else cancel();
    };
  };
}

/**
 * Let the keyboard move a handle a step up or down.
 * @param {SVGElement} handle
 * @param {(by: number) => void} step
 */
export function onStep(handle, step) {
  handle.onkeydown = (event) => {
    const by = { ArrowUp: 1, ArrowDown: -1, Enter: 1, " ": 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    step(by);
  };
}

/**
 * Bring to life the handles that are clicked, and those that light up together.
 * @param {HTMLElement} frame
 * @param {Actions} actions
 */
export function wire(frame, actions) {
  const all = (/** @type {string} */ name) =>
    /** @type {NodeListOf<SVGElement>} */ (frame.querySelectorAll(`[data-${name}]`));
  for (const handle of all("go")) {
    const press = () => {
      handle.focus({ preventScroll: true }); // a tap does not, and focus carries over to the next frame
      actions.go(dataOf(handle, "go"));
    };
    handle.onclick = press;
    handle.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      press();
    };
  }
  const light = (/** @type {string | undefined} */ link) => {
    for (const other of all("link"))
      other.classList.toggle("nsmac-lit", other.dataset.link === link);
  };
  for (const linked of all("link")) {
    linked.tabIndex = 0;
    for (const name of ["pointerenter", "focusin"])
      linked.addEventListener(name, () => light(linked.dataset.link));
    linked.addEventListener("blur", () => light(undefined));
    linked.addEventListener("pointerleave", (event) => {
      if (event.pointerType === "mouse") light(undefined);
    });
  }
}
