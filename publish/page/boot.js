// The one script that every page loads. It is no module, since a folder cannot serve those.
(() => {
  const fromFolder = location.protocol === "file:";
  const fetched = document.currentScript?.dataset.runtime === "true";
  const version = document.currentScript?.dataset.version;
  let unavailable = "";
  if (fromFolder)
    unavailable = "Only the stored examples work from a folder: use “make serve” to run your own.";
  else if (!fetched)
    unavailable = "Only the stored examples work, since this site was built without “make book”.";

  const PATIENCE = 10; // seconds, for scripts of a few kilobytes
  const TICKS_IN_A_SECOND = 10;

  /**
   * Count down in short ticks, which a busy page holds up. One long timer would ring as soon as
   * the page was free, before it had seen what arrived meanwhile.
   * @type {NonNullable<Window["nsmac"]>["countdown"]}
   */
  function countdown(seconds, ring) {
    let ticks = seconds * TICKS_IN_A_SECOND;
    const timer = setInterval(() => {
      ticks -= 1;
      if (ticks > 0) return;
      clearInterval(timer);
      ring();
    }, 1000 / TICKS_IN_A_SECOND);
    return timer;
  }

  const failure = (/** @type {string} */ cause) =>
    `Only the stored examples work, since Python could not run in this page (${cause}). You can try again.`;

  /**
   * Make a function that gets a module, or fails in time and can be called again.
   * @param {string} script
   * @param {string} name an export, by which a whole module is told from one that was cut short
   */
  function importer(script, name) {
    let failures = 0;
    return async () => {
      // A browser remembers a failed import by its address.
      const attempt = failures;
      const module = import(`./${script}?v=${version}&attempt=${attempt}`);
      const late = new Promise((_, reject) => countdown(PATIENCE, reject));
      const found = await Promise.race([module, late]).catch(() => ({}));
      if (name in found) return found;
      failures = attempt + 1;
      throw new Error(`${script} did not arrive`);
    };
  }
  const importRuntime = importer("runtime.js", "ask");
  const importCells = importer("cells.js", "addButtons");
  const importDownloads = importer("downloads.js", "importEditor");
  const importEditor = async () => (await importDownloads()).importEditor();

  window.nsmac = {
    unavailable,
    failure,
    countdown,
    explorers: new Set(),
    async python(task, request, host, stopped) {
      if (unavailable) throw new Error(unavailable);
      const givenUp = new Promise((_, reject) =>
        stopped?.addEventListener("abort", () => reject(stopped.reason)),
      );
      const imported = importRuntime().catch((error) => {
        throw new Error(failure(error.message));
      });
      const runtime = await Promise.race([imported, givenUp]);
      return runtime.ask(task, request, host, stopped);
    },
    warm() {
      if (unavailable) return;
      importRuntime()
        .then((runtime) => runtime.warm())
        .catch(() => {}); // the next request tries again, and reports
    },
    typeset(element) {
      // Until MathJax has started there is nothing to do: its first pass takes the whole page.
      const startup = window.MathJax?.startup;
      if (!startup?.promise) return;
      startup.promise = startup.promise.then(() => {
        const gone = [...startup.document.math].filter((item) => !item.typesetRoot?.isConnected);
        for (const item of gone) startup.document.math.remove(item);
        return window.MathJax.typesetPromise([element]);
      });
    },
  };

  /**
   * Write a note under each cell.
   * @param {string} textContent
   */
  const noteOnCells = (textContent) =>
    [...document.querySelectorAll(".cell_input")].map((input) =>
      input.appendChild(Object.assign(document.createElement("small"), { textContent })),
    );

  async function enliven() {
    try {
      (await importCells()).addButtons(importEditor);
    } catch (error) {
      const notes = noteOnCells(`${failure(/** @type {Error} */ (error).message)} `);
      const onclick = () => {
        for (const note of notes) note.remove();
        enliven();
      };
      const retry = { textContent: "Try again", onclick };
      for (const note of notes) note.append(Object.assign(document.createElement("button"), retry));
    }
  }

  document.addEventListener("DOMContentLoaded", () => {
    if (unavailable) noteOnCells(unavailable);
    else enliven();
  });
})();
