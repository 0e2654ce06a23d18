import { sizeOf } from "./sliders.js";

/** @typedef {import("./sliders.js").Position} Position */

/**
 * Python draws every frame: ahead of time for the stored cases, and on request for any other.
 * @typedef {object} Frame
 * @property {import("./sliders.js").Slider[]} sliders
 * @property {Position[]} positions
 * @property {string} html
 * @property {Record<string, string>} mathml for each formula's TeX
 */

/**
 * @typedef {object} Case
 * @property {string[]} texts
 * @property {Frame["sliders"]} sliders
 * @property {Position[]} start
 * @property {Record<string, string[]>} frames the names of the figures, by the positions
 */

/**
 * @typedef {object} Stored
 * @property {string} title
 * @property {string[]} fields
 * @property {boolean} brief
 * @property {Case[]} cases
 * @property {Record<string, string>} figures
 * @property {Frame["mathml"]} mathml
 */

const spelling = (/** @type {string[]} */ texts) =>
  texts.map((text) => text.replace(/^\s*\((.*)\)\s*$/, "$1").replace(/\s*,\s*/g, ",")).join(";");

/**
 * Give the number of the stored case that these texts spell, or -1.
 * @param {Case[]} cases
 * @param {string[]} texts
 */
export const findCase = (cases, texts) =>
  cases.findIndex((known) => spelling(known.texts) === spelling(texts));

/**
 * Find a frame that was drawn ahead. Positions that the case lacks give its first frame.
 * @param {Stored} stored
 * @param {string[]} texts
 * @param {Position[]} wanted
 * @returns {Frame | undefined}
 */
export function storedFrame({ cases, figures, mathml }, texts, wanted) {
  const known = cases[findCase(cases, texts)];
  if (!known) return undefined;
  const { sliders, start, frames } = known;
  const fits = (/** @type {Position} */ position, /** @type {number} */ k) =>
    /^\d+$/.test(`${position}`) && BigInt(position) < sizeOf(sliders[k]);
  const positions = wanted.length === sliders.length && wanted.every(fits) ? wanted : start;
  const names = frames[positions.join("-")];
  return names && { sliders, positions, mathml, html: names.map((name) => figures[name]).join("") };
}
