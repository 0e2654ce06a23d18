// Lets the reader edit and run each code cell in place.

/** @typedef {typeof import("./editor.js")} EditorModule */
/** @typedef {() => Promise<EditorModule>} EditorLoader */

const { search } = new URL(import.meta.url);
/** @type {[typeof import("./drafts.js"), typeof import("./latex.js")]} */
const [{ draftOf }, { addLatexButtons }] = await Promise.all([
  import(`./drafts.js${search}`),
  import(`./latex.js${search}`),
]);

const KEPT = "This is your edit, kept in this browser. Reset brings back the book's code.";
const NOT_KEPT = "This browser will not keep the edit, so copy it before you leave.";
const OLD = "An old result: the code has changed since, or its last run did not finish.";

const binder = /** @type {HTMLAnchorElement | null} */ (
  document.querySelector('a[href^="https://mybinder.org/"]')
);

/** @type {Cell[]} all of the page's, in order */
const cells = [];

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

/**
 * Name what a cell of the book needs and the page lacks, if anything.
 * A browser test runs every cell, and fails if this is wrong about one, either way.
 * @param {string} source
 * @param {string} setup the source of the page's first cell
 */
function lackOf(source, setup) {
  if (/\bimport paper_map\b/.test(setup)) return "the book's repository";
  if (/\bdraw\.chart\(/.test(source)) return "matplotlib";
  return "";
}

/** @param {string} lack */
function apology(lack) {
  const textContent = `This cell cannot run in the page: it needs ${lack}. `;
  const line = make("p", { textContent, className: "nsmac-elsewhere" });
  if (binder) line.append(make("a", { href: binder.href, textContent: "Open it in Binder." }));
  else line.append("Run the notebook in Binder or in JupyterLab.");
  return line;
}

/** @param {string} textContent */
const button = (textContent) =>
  make("button", { textContent, className: `nsmac-${textContent.toLowerCase()}` });

class Cell {
  /** @type {ReturnType<EditorModule["makeEditor"]> | undefined} */
  #editor;
  #editButton = button("Edit");
  #runButton = button("Run");
  #stopButton = button("Stop");
  #resetButton = button("Reset");
  #status = make("span", { role: "status" });
  #editorStatus = make("span", { ariaLive: "polite" });
  #oldNote = make("p", { className: "nsmac-old-note", textContent: OLD, hidden: true });
  /** @type {HTMLElement | undefined} shows a kept edit until the editor has come */
  #standIn;
  /** @type {() => boolean} whether the output belongs to the code as it stands */
  #isCurrent = () => this.source === this.original;

  /**
   * @param {Element} input
   * @param {EditorLoader} loadEditor
   */
  constructor(input, loadEditor) {
    this.root = /** @type {HTMLElement} */ (input.closest(".cell"));
    this.code = /** @type {HTMLElement} */ (input.firstElementChild);
    this.original = this.code.querySelector("pre")?.textContent?.trimEnd() ?? "";
    this.lack = lackOf(this.original, cells[0]?.original ?? this.original);
    this.output =
      this.root.querySelector(".cell_output") ?? make("div", { className: "cell_output" });
    this.stored = [...this.output.childNodes];
    const twins = cells.filter((cell) => cell.original === this.original).length;
    this.draft = draftOf(this.original, twins);
    /** What the cell says at present. */
    this.source = this.draft.read();

    const bar = input.appendChild(make("div", { className: "nsmac-buttons" }));
    if (this.lack) {
      bar.append(apology(this.lack));
      return;
    }
    if (!this.output.isConnected) input.after(this.output);
    this.output.before(this.#oldNote);
    bar.append(this.#editButton, this.#runButton, this.#stopButton, this.#resetButton);
    bar.append(this.#status, this.#editorStatus);
    this.#editButton.onclick = () => this.#edit(loadEditor);
    this.#runButton.onclick = () => this.#run();
    this.#resetButton.onclick = () => this.#reset();
    if (this.source !== this.original) this.#restore(loadEditor);
    this.#enter("stored");
  }

  /** @param {string} state */
  #enter(state) {
    const focused = [this.#stopButton, this.#resetButton].some((b) => b === document.activeElement);
    const isUntouched = state === "stored" && !this.code.hidden;
    this.root.dataset.state = state;
    this.#stopButton.hidden = state !== "working";
    this.#resetButton.hidden = state === "working" || isUntouched;
    this.#runButton.ariaDisabled = `${state === "working"}`;
    if (focused) this.#runButton.focus();
    this.markAge();
  }

  /** Say so if the output is not that of the code. */
  markAge() {
    const isOld = !this.#isCurrent() && this.output.childElementCount > 0;
    this.output.classList.toggle("nsmac-old", isOld);
    this.#oldNote.hidden = !isOld;
  }

  /** @param {string} source */
  #change(source) {
    this.source = source;
    this.#editorStatus.textContent = this.draft.write(source) ? "" : NOT_KEPT;
    for (const cell of cells) cell.markAge();
  }

  /**
   * Show an edit from an earlier visit. It is unfolded, since running a later cell would run it.
   * @param {EditorLoader} loadEditor
   */
  async #restore(loadEditor) {
    this.#standIn = make("pre", { textContent: this.source });
    this.code.after(this.#standIn);
    this.code.hidden = true;
    for (let box = this.code.parentElement; box; box = box.parentElement)
      if (box instanceof HTMLDetailsElement) box.open = true;
    this.#status.textContent = KEPT;
    await this.#openEditor(loadEditor);
  }

  /** @param {EditorLoader} loadEditor */
  async #openEditor(loadEditor) {
    this.#editorStatus.textContent = "Loading the editor…";
    try {
      const { makeEditor } = await loadEditor();
      const changed = (/** @type {string} */ source) => this.#change(source);
      this.#editor ??= makeEditor(this.source, () => this.#run(), changed);
    } catch (error) {
      const cause = /** @type {Error} */ (error).message;
      this.#editorStatus.textContent = `The editor did not load (${cause}). Press Edit to try again.`;
      return;
    }
    this.#editorStatus.textContent = "";
    this.#standIn?.remove();
    this.code.after(this.#editor.dom);
    this.code.hidden = true;
    this.#enter(this.root.dataset.state ?? "stored");
  }

  /** @param {EditorLoader} loadEditor */
  async #edit(loadEditor) {
    const focused = document.activeElement;
    await this.#openEditor(loadEditor);
    if (!this.#editor) return;
    window.nsmac?.warm(); // after the editor, which would otherwise share a slow line with Python
    const hasMovedOn = ![focused, document.body].includes(document.activeElement);
    if (!hasMovedOn) this.#editor.focus();
  }

  /** List the code of this cell, after that of the cells above. */
  #sources() {
    return cells.slice(0, cells.indexOf(this) + 1).map((cell) => cell.source);
  }

  async #run() {
    if (this.root.dataset.state === "working" || !window.nsmac) return;
    const sources = this.#sources();
    const isUnchanged = () => this.#sources().every((source, k) => source === sources[k]);
    const stopper = new AbortController();
    const ended = new AbortController();
    const printed = make("pre", { className: "output stream" });
    const echo = (/** @type {Event} */ event) => {
      printed.append(/** @type {CustomEvent} */ (event).detail);
      if (printed.isConnected) return;
      this.output.replaceChildren(printed);
      this.#isCurrent = isUnchanged;
      this.markAge();
    };
    this.#status.addEventListener("nsmac-printed", echo, { signal: ended.signal });
    this.#stopButton.onclick = () => stopper.abort(new Error("Stopped."));
    this.#status.textContent = "Running…";
    this.#enter("working");
    try {
      const request = { cells: sources, edited: Boolean(this.#editor) };
      const reply = await window.nsmac.python("cell", request, this.#status, stopper.signal);
      this.#show(reply);
      this.#isCurrent = isUnchanged;
      this.#enter(reply.failed || reply.missing ? "error" : "ready");
      this.root.dispatchEvent(new CustomEvent("nsmac-ran", { detail: reply }));
    } catch (error) {
      if (!printed.isConnected) this.#isCurrent = () => false;
      this.#status.textContent = /** @type {Error} */ (error).message;
      this.#enter("error");
    }
    ended.abort();
  }

  /**
   * @param {object} reply
   * @param {{html: string}[]} [reply.outputs]
   * @param {boolean} [reply.failed]
   * @param {string} [reply.missing] a module that the page lacks
   * @param {(string | undefined)[]} reply.troubles for each cell above, why it stopped early
   */
  #show({ outputs, failed, missing, troubles }) {
    // A cell that says it cannot run needs no mention, unless it may explain an error.
    const news = troubles.filter((trouble, k) => trouble && (failed || !cells[k].lack));
    this.#status.replaceChildren(missing ? apology(missing) : "", news.join(" "));
    if (!outputs) return;
    const html = outputs.map((part) => part.html).join("");
    this.output.replaceChildren(document.createRange().createContextualFragment(html));
    addLatexButtons(this.output);
    window.nsmac?.typeset(this.output);
  }

  #reset() {
    this.#editor?.destroy();
    this.#editor = undefined;
    this.#standIn?.remove();
    this.code.hidden = false;
    this.#status.textContent = "";
    this.output.replaceChildren(...this.stored);
    this.#isCurrent = () => this.source === this.original;
    this.#change(this.original);
    this.#enter("stored");
  }
}

/** @param {EditorLoader} loadEditor */
export function addButtons(loadEditor) {
  for (const output of document.querySelectorAll(".cell_output")) addLatexButtons(output);
  for (const input of document.querySelectorAll(".cell .cell_input"))
    cells.push(new Cell(input, loadEditor));
}
