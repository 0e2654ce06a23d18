// One Python, in a worker of its own, with the record of all that has been done to it.

export class Interpreter {
  /** @type {string[]} the groups of files that it has */
  #groups = [];
  /** @type {{source: string, trouble?: string}[]} the cells that it has run, in order */
  history = [];
  #worker;
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();
  #ended = new AbortController();

  /** @param {import("./downloads.js").Files} core */
  constructor(core) {
    const address = URL.createObjectURL(core["worker.js"]);
    this.#ended.signal.addEventListener("abort", () => URL.revokeObjectURL(address));
    this.#worker = new Worker(address, { type: "module" });
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.end(new Error(event.message || "its script did not start"));
    };
    this.install("core", core).catch(() => {}); // the next message meets the same error
  }

  /**
   * Send a message once all earlier ones have their replies.
   * @param {object} message
   * @param {(text: string) => void} [echo] is given what Python prints meanwhile
   * @returns {Promise<any>}
   */
  #send(message, echo) {
    const { signal } = this.#ended;
    const exchange = () =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        signal.onabort = () => reject(signal.reason);
        this.#worker.onmessage = ({ data }) => {
          if ("fatal" in data) this.end(new Error(data.fatal));
          else if ("printed" in data) echo?.(data.printed);
          else resolve(data);
        };
        this.#worker.postMessage(message);
      });
    this.#last = this.#last.then(exchange);
    return this.#last;
  }

  /**
   * @param {string} name
   * @param {import("./downloads.js").Files} group
   */
  install(name, group) {
    this.#groups.push(name);
    return this.#send({ group });
  }

  /** @param {string} [group] */
  lacks(group) {
    return group !== undefined && !this.#groups.includes(group);
  }

  /** Wait until it has nothing to do. */
  idle() {
    return this.#last;
  }

  /**
   * @param {"frame" | "cell"} task
   * @param {object} request
   * @param {(text: string) => void} [echo]
   */
  ask(task, request, echo) {
    return this.#send({ request: JSON.stringify([task, request]) }, echo);
  }

  /**
   * Tell whether it has run the first few of these cells, as they stand, and nothing else.
   * @param {string[]} sources
   */
  isOnTheWayThrough(sources) {
    return this.history.every(({ source }, k) => source === sources[k]);
  }

  /**
   * End the worker, which is the only way to interrupt it.
   * @param {Error} [reason]
   */
  end(reason) {
    this.#worker.terminate();
    this.#ended.abort(reason);
  }
}
