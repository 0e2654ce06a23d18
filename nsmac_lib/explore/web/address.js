// On the site, the page's address holds what each explorer shows.

const READER_MOVES = ["wheel", "touchstart", "pointerdown", "keydown"];

/**
 * Keep a linked explorer in view while formulas and pictures push it about, until the reader moves.
 * @param {HTMLElement} root
 * @param {Promise<void>} painted
 */
export async function holdInView(root, painted) {
  const hold = () => root.scrollIntoView({ behavior: "instant" });
  const watcher = new ResizeObserver(hold);
  const loaded = new Promise((done) => addEventListener("load", done));
  const settled = loaded.then(() => Promise.all([painted, window.MathJax?.startup?.promise]));
  const moved = new Promise((done) => {
    for (const name of READER_MOVES) addEventListener(name, done, { once: true, capture: true });
  });
  watcher.observe(root.closest("article") ?? document.body);
  await Promise.race([moved, settled.then(() => document.fonts.ready).then(hold)]);
  watcher.disconnect();
}

/**
 * Give an explorer its part of the address, if it is one of the page's own.
 * One that an edited cell makes later shows the case in its code, so it clears the old address.
 * @param {string} name
 * @param {string[]} keys the names of its fields
 * @param {HTMLInputElement[]} extras other fields, which go in the address once they are changed
 */
export function address(name, keys, extras) {
  if (!window.nsmac) return undefined;
  const isOriginal = document.readyState === "loading";
  if (isOriginal) window.nsmac.explorers.add(name);
  if (!window.nsmac.explorers.has(name)) return undefined;

  function without() {
    const url = new URL(location.href);
    for (const key of [...url.searchParams.keys()])
      if (key.startsWith(`${name}.`)) url.searchParams.delete(key);
    return url;
  }

  /** @param {import("./wishes.js").Wish} wish */
  function link({ texts, positions = [] }) {
    const url = without();
    for (const [k, key] of keys.entries()) url.searchParams.set(`${name}.${key}`, texts[k]);
    if (positions.length) url.searchParams.set(`${name}.at`, positions.join("-"));
    for (const extra of extras)
      if (extra.value !== extra.defaultValue)
        url.searchParams.set(`${name}.${extra.name}`, extra.value);
    url.hash = `explorer-${name}`;
    return url.href;
  }

  function read() {
    const query = new URLSearchParams(location.search);
    if (!query.has(`${name}.${keys[0]}`)) return undefined;
    for (const extra of extras) extra.value = query.get(`${name}.${extra.name}`) ?? extra.value;
    const texts = keys.map((key) => query.get(`${name}.${key}`) ?? "");
    return { texts, positions: query.get(`${name}.at`)?.split("-") };
  }

  if (!isOriginal) history.replaceState(null, "", without());
  return { linked: read(), link };
}
