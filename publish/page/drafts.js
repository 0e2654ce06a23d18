// Keeps a cell's edit in this browser. It is sent nowhere.

/**
 * An edit is filed under the book's code, so it never lands in another cell of a later edition.
 * @param {string} original
 * @param {number} twins how many cells above have the same code
 */
export function draftOf(original, twins) {
  const key = `nsmac-edit ${location.pathname} ${twins} ${original}`;
  return {
    read() {
      try {
        return localStorage.getItem(key) ?? original;
      } catch {
        return original;
      }
    },
    /** Say whether the browser took it. */
    write(/** @type {string} */ source) {
      try {
        if (source === original) localStorage.removeItem(key);
        else localStorage.setItem(key, source);
        return true;
      } catch {
        return source === original;
      }
    },
  };
}
