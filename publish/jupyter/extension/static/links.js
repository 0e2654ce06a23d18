// Makes a link such as 07-columns.ipynb#cell-id=eq-4-22 arrive where Jupyter alone does not.
// JupyterLab 4.4 scrolls before it has laid the notebook out, and so misses. Notebook 7 opens the
// other notebook at its top. Both show a linked Markdown page as its source.
// This file imports nothing, so it needs no build.

(() => {
  const NAME = "nsmac-book-links";
  const TO_A_CELL = "#cell-id=";
  const READERS_MOVES = ["wheel", "keydown", "pointerdown"];
  const PAUSE = 100; // milliseconds between looks at the target
  const STEADY = 30; // it has arrived when so many looks in a row find it unmoved
  const MOST_LOOKS = 600;
  const NEAR = 30; // pixels

  /** @typedef {any} Jupyter an object of Jupyter's, whose types would need all its packages */

  /**
   * Give a cell's distance below the top of the view, or NaN if it is not drawn.
   * @param {Jupyter} notebook
   * @param {Jupyter} cell
   */
  function offsetOf(notebook, cell) {
    const top = notebook.node.getBoundingClientRect().top;
    const place = cell.node.getBoundingClientRect();
    return place.height > 0 ? place.top - top : Number.NaN;
  }

  /**
   * Hold a cell at the top while formulas and pictures take their room, or until the reader moves.
   * @param {Jupyter} panel
   * @param {string} fragment
   */
  async function arrive(panel, fragment) {
    const done = new AbortController();
    for (const move of READERS_MOVES)
      addEventListener(move, () => done.abort(), { capture: true, signal: done.signal });
    await panel.context.ready;
    await panel.revealed;
    const id = fragment.slice(TO_A_CELL.length);
    const cell = panel.content.widgets?.find((/** @type {Jupyter} */ one) => one.model.id === id);
    let steady = 0;
    let before = Number.NaN;
    for (let look = 0; cell && look < MOST_LOOKS && steady < STEADY; look++) {
      if (done.signal.aborted || panel.isDisposed) break;
      const offset = offsetOf(panel.content, cell);
      steady = offset === before ? steady + 1 : 0;
      before = offset;
      const isAtTheTop = Math.abs(offset) < NEAR;
      if (!isAtTheTop) panel.setFragment(fragment);
      await new Promise((resolve) => setTimeout(resolve, PAUSE));
    }
    done.abort();
  }

  /** @param {Jupyter} app */
  const hasOneDocumentPerTab = (app) => app.name === "Jupyter Notebook";

  /**
   * @param {Jupyter} app
   * @param {string} address
   */
  function openTab(app, address) {
    open(new URL(address, app.serviceManager.serverSettings.baseUrl), "_blank", "noopener");
  }

  /**
   * @param {Jupyter} app
   * @param {string} path as it stands in an address
   */
  function openPage(app, path) {
    if (hasOneDocumentPerTab(app)) openTab(app, `edit/${path}?factory=Markdown+Preview`);
    else app.commands.execute("markdownviewer:open", { path: decodeURIComponent(path) });
  }

  /**
   * @param {Jupyter} app
   * @param {string} path as it stands in an address
   * @param {string} fragment
   */
  async function openNotebook(app, path, fragment) {
    if (hasOneDocumentPerTab(app)) return openTab(app, `notebooks/${path}${fragment}`);
    const panel = await app.commands.execute("docmanager:open", { path: decodeURIComponent(path) });
    if (panel) arrive(panel, fragment);
  }

  /**
   * Give what follows a link, or nothing if Jupyter can be left to do it.
   * @param {Jupyter} app
   * @param {HTMLAnchorElement} link
   */
  function wayToFollow(app, link) {
    const fragment = link.hash;
    const isToACell = fragment.startsWith(TO_A_CELL);
    if (isToACell && link.getAttribute("href") === fragment)
      return () => arrive(app.shell.currentWidget, fragment);

    // Jupyter has turned a link to another file into the address from which it is downloaded.
    const files = new URL("files/", app.serviceManager.serverSettings.baseUrl).href;
    const address = link.origin + link.pathname;
    if (!address.startsWith(files)) return;
    const path = address.slice(files.length);
    if (isToACell) return () => openNotebook(app, path, fragment);
    if (path.endsWith(".md")) return () => openPage(app, path);
  }

  /**
   * @param {Jupyter} app
   * @param {MouseEvent} click
   */
  function onClick(app, click) {
    const link = /** @type {Element} */ (click.target).closest?.(".jp-RenderedHTMLCommon a");
    const follow = link instanceof HTMLAnchorElement && wayToFollow(app, link);
    if (!follow) return;
    click.preventDefault();
    click.stopPropagation();
    follow();
  }

  /** @param {Jupyter} app */
  function activate(app) {
    addEventListener("click", (click) => onClick(app, click), { capture: true });
    const fragment = location.hash;
    if (!fragment.startsWith(TO_A_CELL)) return;
    const onOpening = () => {
      const panel = app.shell.currentWidget;
      if (!panel?.context) return;
      app.shell.currentChanged.disconnect(onOpening);
      arrive(panel, fragment);
    };
    app.shell.currentChanged.connect(onOpening);
    onOpening(); // the notebook may be open already
  }

  // Jupyter asks this of a prebuilt extension: the interface of a federated module.
  const plugin = { id: `${NAME}:plugin`, autoStart: true, activate };
  const page = /** @type {Jupyter} */ (window);
  page._JUPYTERLAB ??= {};
  page._JUPYTERLAB[NAME] = {
    init: () => {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
})();
