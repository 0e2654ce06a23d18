import { add, addForm } from "./controls.js";

/**
 * A position past 2^53 comes as its digits, and only BigInt may do arithmetic on one.
 * @typedef {number | string} Position
 */

/**
 * A slider lists its options, or gives only their count if they are numbered from 1.
 * @typedef {[label: string, options: string[] | string]} Slider
 */

/**
 * @typedef {object} Requests
 * @property {(slider: number, change: (position: bigint) => bigint) => void} slide
 * @property {(reason: string, field: HTMLInputElement) => void} refuse
 * @property {HTMLFormElement} randomForm it outlives the sliders, and so keeps its q and t
 */

const MOST_NOTCHES = 2000n;
const EASY_NOTCHES = 50n; // with no more, the slider can be set to any number by hand
const LONG_READING = 36; // characters, beyond which it may have to scroll

/** @param {Slider} slider */
export const sizeOf = ([, options]) => BigInt(Array.isArray(options) ? options.length : options);

const grouped = (/** @type {bigint} */ number) => number.toLocaleString("en-US");

/**
 * Let the reader jump to a number.
 * @param {HTMLElement} line
 * @param {bigint} size
 * @param {(position: bigint) => void} choose
 * @param {Requests["refuse"]} refuse
 */
function addJump(line, size, choose, refuse) {
  addForm(line, [["number", "number", ""]], "Go", (field) => {
    const typed = field.value;
    const whole = /^\s*(\d+|\d{1,3}(,\d{3})+)\s*$/.test(typed);
    const number = whole ? BigInt(typed.replaceAll(",", "")) : 0n;
    if (number >= 1n && number <= size) choose(number - 1n);
    else refuse(`the number must be a whole number from 1 to ${grouped(size)}`, field);
  });
}

/**
 * Add slider number `k`. The result moves it without reporting it.
 * @param {HTMLElement} panel
 * @param {Slider} slider
 * @param {number} k
 * @param {Requests} requests
 */
function addSlider(panel, slider, k, { slide, refuse, randomForm }) {
  const [label, options] = slider;
  const size = sizeOf(slider);
  const last = size - 1n;
  const listed = Array.isArray(options);
  const notches = listed || last < MOST_NOTCHES ? last : MOST_NOTCHES;
  const counts = !listed || options.every((option, k) => option === `${k + 1}`);
  const line = add(panel, "div", { className: "nsmac-row" });
  const own = add(line, "div", { className: "nsmac-slider" });
  add(own, "span", { textContent: label });
  const less = add(own, "button", { textContent: "‹", ariaLabel: `previous ${label}` });
  const input = add(own, "input", { type: "range", max: `${notches}`, ariaLabel: label });
  const more = add(own, "button", { textContent: "›", ariaLabel: `next ${label}` });
  const readout = add(own, "output");
  // Its width is that of the longest reading, so that no reading moves the picture.
  const longest = counts
    ? 2 * grouped(size).length + " of ".length
    : Math.max(...options.map((option) => option.length));
  readout.style.flexBasis = `${longest}ch`;
  if (longest > LONG_READING) readout.tabIndex = 0;

  const choose = (/** @type {bigint} */ position) => slide(k, () => position);
  input.oninput = () => choose((BigInt(input.value) * last) / notches);
  less.onclick = () => slide(k, (at) => (at > 0n ? at - 1n : at));
  more.onclick = () => slide(k, (at) => (at < last ? at + 1n : at));
  if (!listed) {
    const canJump = size > EASY_NOTCHES;
    const forms = canJump ? add(panel, "div", { className: "nsmac-row nsmac-forms" }) : line;
    if (canJump) addJump(add(forms, "div", { className: "nsmac-slider" }), size, choose, refuse);
    forms.append(randomForm);
  }
  return (/** @type {Position} */ position) => {
    const at = BigInt(position);
    // Rounding up undoes the rounding down of a notch's position.
    input.value = `${last && (at * notches + last - 1n) / last}`;
    const name = counts ? `${grouped(at + 1n)} of ${grouped(size)}` : options[Number(at)];
    readout.value = input.ariaValueText = name;
  };
}

/**
 * Fill a panel with sliders. The result moves them without reporting it.
 * @param {HTMLElement} panel
 * @param {Slider[]} sliders
 * @param {Requests} requests
 */
export function makeSliders(panel, sliders, requests) {
  const focused = requests.randomForm.querySelector(":focus");
  panel.replaceChildren();
  const moves = sliders.map((slider, k) => addSlider(panel, slider, k, requests));
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return (/** @type {Position[]} */ positions) => {
    for (const [k, move] of moves.entries()) move(positions[k]);
  };
}
