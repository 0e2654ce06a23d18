// The one record of what the reader wants to see. Every control changes it, and the screen follows.

import { storedFrame } from "./stored.js";

/**
 * @typedef {import("./sliders.js").Position} Position
 * @typedef {import("./stored.js").Frame} Frame
 * @typedef {{refusal: string, field: string}} Refusal
 */

/**
 * @typedef {object} Wish
 * @property {string[]} texts
 * @property {Position[]} [positions] without them, the case opens where it starts
 * @property {number} [from] how far round a tube starts
 * @property {string[]} [random] the q and t at which to draw a configuration
 * @property {HTMLInputElement} [sent] the field from which the wish came
 */

/**
 * @typedef {object} Screen
 * @property {(wish: Wish) => void} note a wish has been made
 * @property {(wish: Wish) => void} wait Python must draw it
 * @property {(wish: Wish, frame: Frame) => void} paint
 * @property {(wish: Wish, reason: string, field?: string) => void} fail a field means a refusal
 */

/** @type {(a: unknown, b: unknown) => boolean} */
export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/**
 * Give a new case's positions. A slider that the old case had too, such as q, stays where it was.
 * @param {Frame} old
 * @param {Frame} next
 */
function carriedOver(old, next) {
  return next.sliders.map((slider, k) => {
    const [, options] = slider;
    const stays = Array.isArray(options) && same(slider, old.sliders[k]);
    return (stays ? old : next).positions[k];
  });
}

export class Wishes {
  /** @type {Wish} */
  wanted = { texts: [] };
  /** @type {{texts: string[], frame: Frame} | undefined} */
  shown;
  /** @type {Wish | undefined} the last wish, if it failed for want of Python */
  #unmet;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #stored;
  #ask;
  #screen;

  /**
   * @param {import("./stored.js").Stored} stored
   * @param {(request: object) => Promise<Frame | Refusal>} ask
   * @param {Screen} screen
   */
  constructor(stored, ask, screen) {
    this.#stored = stored;
    this.#ask = ask;
    this.#screen = screen;
  }

  /** Whether the sliders and handles on the screen belong to the case that is wanted. */
  get isSameCase() {
    return same(this.wanted.texts, this.shown?.texts);
  }

  /** Where the sliders will stand once the screen has caught up. */
  get positions() {
    return this.wanted.positions ?? this.shown?.frame.positions ?? [];
  }

  /** @param {Wish} wish */
  async want(wish) {
    this.wanted = wish;
    this.#unmet = undefined;
    this.#screen.note(wish);
    try {
      // A step within a stored case is painted before this call returns.
      const ready = wish.positions && this.#drawnAhead(wish, wish.positions);
      const reply = ready ?? (await this.#meet(wish));
      if (!reply || wish !== this.wanted) return;
      if ("refusal" in reply) return this.#giveUp(wish, reply.refusal, reply.field);
      this.wanted = { texts: wish.texts, positions: reply.positions };
      this.#screen.paint(wish, reply);
      this.shown = { texts: wish.texts, frame: reply };
    } catch (error) {
      if (wish !== this.wanted) return;
      this.#unmet = wish;
      this.#giveUp(wish, /** @type {Error} */ (error).message);
    }
  }

  /** Python has come, or is free again. */
  retry() {
    if (this.#unmet) this.want(this.#unmet);
  }

  /** @type {Screen["fail"]} */
  #giveUp(wish, reason, field) {
    if (this.shown)
      this.wanted = { texts: this.shown.texts, positions: this.shown.frame.positions };
    this.#screen.fail(wish, reason, field);
  }

  /** @param {Wish} wish */
  async #meet(wish) {
    const reply = await this.#find(wish, wish.positions ?? []);
    if (!reply || "refusal" in reply || wish.positions || !this.shown) return reply;
    const kept = carriedOver(this.shown.frame, reply);
    return `${kept}` === `${reply.positions}` ? reply : this.#find(wish, kept);
  }

  /**
   * @param {Wish} wish
   * @param {Position[]} positions
   */
  #drawnAhead({ texts, random }, positions) {
    return random ? undefined : storedFrame(this.#stored, texts, positions);
  }

  /**
   * @param {Wish} wish
   * @param {Position[]} positions
   */
  async #find(wish, positions) {
    const { texts, random } = wish;
    const ready = this.#drawnAhead(wish, positions);
    if (ready) return ready;
    if (wish === this.wanted) this.#screen.wait(wish);
    // One request at a time, and only the newest is worth sending.
    const reply = this.#queue.then(() =>
      wish === this.wanted ? this.#ask({ texts, positions, random }) : undefined,
    );
    this.#queue = reply.catch(() => {});
    return reply;
  }
}
