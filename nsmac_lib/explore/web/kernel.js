// The front end of the widget in _kernel.py. It lends a notebook's kernel to an explorer.

/**
 * @typedef {object} Model the part of anywidget's model that is used here
 * @property {(name: string) => any} get
 * @property {(message: object) => void} send
 * @property {(event: string, listener: (message: any) => void) => void} on
 */

const PATIENCE = 3000; // milliseconds, for the kernel to say that it has heard
const BUSY =
  "The kernel does not answer. If it is busy, this will be drawn when it is free. " +
  "If it was restarted, choose Run All Cells from the Run menu.";
const GONE = "The kernel was restarted or shut down. Choose Run All Cells from the Run menu.";

/**
 * Make the function that asks the kernel for a frame.
 * @param {Model} model
 * @param {() => void} recovered called when a kernel that was given up answers after all
 * @returns {(request: object) => Promise<object>}
 */
function asker(model, recovered) {
  /** @type {Map<string, {resolve: (reply: object) => void, reject: (error: Error) => void, timer: number}>} */
  const waiting = new Map();
  /** @type {Set<string>} */
  const overdue = new Set();

  model.on("msg:custom", ({ ticket, reply }) => {
    if (overdue.delete(ticket)) recovered();
    const request = waiting.get(ticket);
    if (!request) return; // it was given up, or another view of this widget sent it
    clearTimeout(request.timer);
    if (!reply) return;
    waiting.delete(ticket);
    if (reply.error) request.reject(new Error(reply.error));
    else request.resolve(reply);
  });
  for (const event of ["comm_live_update", "comm:close"])
    model.on(event, () => {
      for (const { reject } of waiting.values()) reject(new Error(GONE));
      waiting.clear();
    });

  return (request) =>
    new Promise((resolve, reject) => {
      const ticket = `${Math.random()}`;
      try {
        model.send({ ticket, request });
      } catch {
        return reject(new Error(GONE));
      }
      const timer = setTimeout(() => {
        if (waiting.delete(ticket)) overdue.add(ticket);
        reject(new Error(BUSY));
      }, PATIENCE);
      waiting.set(ticket, { resolve, reject, timer });
    });
}

/**
 * Find the explorer in the output just above. Each front end wraps its outputs in its own way.
 * @param {Element} widget
 */
function explorerAbove(widget) {
  for (let box = widget.parentElement; box; box = box.parentElement) {
    const found = box.previousElementSibling?.querySelector(".nsmac-explorer[data-state]");
    if (found) return found;
    if (box.matches(".jp-OutputArea")) break;
  }
  return undefined;
}

/** @param {{model: Model, el: HTMLElement}} view */
function render({ model, el }) {
  // A view has no place in the page until later, and none while its cell is far out of sight.
  const watcher = new ResizeObserver(() => {
    if (!el.isConnected) return;
    watcher.disconnect();
    const above = model.get("follows") ? explorerAbove(el) : undefined;
    if (!above) el.append(document.createRange().createContextualFragment(model.get("html")));
    const root = above ?? el.firstElementChild;
    const lend = () => root?.dispatchEvent(new CustomEvent("nsmac-kernel", { detail: ask }));
    const ask = asker(model, lend);
    lend();
  });
  watcher.observe(el);
  return () => watcher.disconnect();
}

export default { render };
