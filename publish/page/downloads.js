// Downloads the runtime. A file is whole and right before anything uses it, or else it is an error.

/** @typedef {{size: number, integrity: string}} Entry of a file in `files.json` */
/** @typedef {Record<string, Blob>} Files */

const FOLDER = new URL("../runtime/", import.meta.url);
const PATIENCE = 10; // seconds without a byte
/** The browser insists on these for code. We set them, so a server's own do not matter. */
const TYPES = { js: "text/javascript", mjs: "text/javascript", wasm: "application/wasm" };

/** @type {Record<string, Record<string, Entry>> | undefined} */
let groups;
/** @type {Map<string, Blob>} by hash, so that neither a restart nor a retry downloads it again */
const kept = new Map();
/** @type {RequestCache} */
let cache = "no-cache";
/** @type {Promise<typeof import("./editor.js")> | undefined} */
let editor;

/** After a failure, trust neither the list of files nor the browser's cache. */
export function distrust() {
  groups = undefined;
  cache = "reload";
}

/**
 * Files that arrive together. They share one clock, since on a slow line one may wait for another.
 */
class Batch {
  #ended = new AbortController();
  #timer = 0;
  #signal;

  /** @param {AbortSignal} stopped */
  constructor(stopped) {
    this.#signal = AbortSignal.any([stopped, this.#ended.signal]);
  }

  #wind() {
    clearInterval(this.#timer);
    const stalled = () => this.#ended.abort(new Error(`nothing came for ${PATIENCE} seconds`));
    this.#timer = window.nsmac?.countdown(PATIENCE, stalled) ?? 0;
  }

  /**
   * @param {string} name
   * @param {(bytes: number) => void} count is told the size of each piece
   */
  async read(name, count = () => {}) {
    try {
      this.#wind();
      const response = await fetch(new URL(name, FOLDER), { cache, signal: this.#signal });
      if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
      const reader = response.body.getReader();
      const pieces = [];
      while (true) {
        this.#wind();
        const { done, value } = await reader.read();
        if (done) break;
        pieces.push(value);
        count(value.length);
      }
      const extension = /** @type {keyof typeof TYPES} */ (name.split(".").pop());
      return new Blob(pieces, { type: TYPES[extension] });
    } catch (error) {
      const cause = /** @type {Error} */ (this.#signal.reason ?? error);
      throw new Error(`${name}: ${cause.message}`);
    }
  }

  end() {
    clearInterval(this.#timer);
    this.#ended.abort();
  }
}

/**
 * Let `fetch` compare the hash, since `crypto.subtle` is missing from a site on plain HTTP.
 * @param {Blob} file
 * @param {Entry} entry
 */
async function matches(file, { size, integrity }) {
  if (file.size !== size) return false;
  const address = URL.createObjectURL(file);
  try {
    return (await fetch(address, { integrity })).ok;
  } catch {
    return false;
  } finally {
    URL.revokeObjectURL(address);
  }
}

/**
 * @param {string} group
 * @param {Batch} batch
 */
async function listed(group, batch) {
  if (!groups) {
    const text = await (await batch.read("files.json")).text();
    try {
      groups = JSON.parse(text);
    } catch {
      groups = undefined;
    }
  }
  if (!groups?.[group]) throw new Error("files.json: it arrived damaged");
  return Object.entries(groups[group]);
}

/**
 * Get a group of `files.json`.
 * @param {string} group
 * @param {AbortSignal} stopped
 * @param {(fraction: number) => void} report
 * @returns {Promise<Files>}
 */
export async function download(group, stopped, report) {
  const batch = new Batch(stopped);
  try {
    const entries = await listed(group, batch);
    const lacking = entries.filter(([, entry]) => !kept.has(entry.integrity));
    const expected = lacking.reduce((sum, [, entry]) => sum + entry.size, 0);
    let received = 0;
    const count = (/** @type {number} */ bytes) => {
      received += bytes;
      report(received / expected);
    };
    const arrivals = lacking.map(async ([name, entry]) => {
      const file = await batch.read(name, count);
      if (!(await matches(file, entry))) throw new Error(`${name}: it arrived damaged`);
      kept.set(entry.integrity, file);
    });
    await Promise.all(arrivals);
    const files = entries.map(([name, entry]) => [name, kept.get(entry.integrity)]);
    return Object.fromEntries(files);
  } finally {
    batch.end();
  }
}

async function downloadEditor() {
  const files = await download("editor", new AbortController().signal, () => {});
  return import(URL.createObjectURL(files["editor.js"]));
}

/** Get the editor's module, once for all cells. After a failure the next call tries again. */
export function importEditor() {
  editor ??= downloadEditor().catch((error) => {
    editor = undefined;
    distrust();
    throw error;
  });
  return editor;
}
