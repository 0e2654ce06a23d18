// Serves the page's requests to Python, one at a time, and shows their progress.
//
// A cell runs in a Python that has run exactly the cells above it, in order. If the present one
// has run anything else, a new one takes its place. A new namespace would not be enough, since a
// cell can also change a module, a class, a random generator or a file.

/** @typedef {import("./interpreter.js").Interpreter} Python */
/** @typedef {"frame" | "cell" | "warm"} Task */
/** @typedef {{host: Element, signal: AbortSignal}} Job where progress shows, and what stops it */

// A browser remembers a failed import by its address, so these take the mark of this attempt.
const { search } = new URL(import.meta.url);
/** @type {[typeof import("./downloads.js"), typeof import("./interpreter.js")]} */
const [{ download, distrust }, { Interpreter }] = await Promise.all([
  import(`./downloads.js${search}`),
  import(`./interpreter.js${search}`),
]);

/** @type {Python | undefined} */
let current;
/** @type {Python | undefined} started ahead, while the reader edits */
let spare;
/** The groups of files that cells have needed so far. */
const forCells = new Set(["markdown"]);
let stopper = new AbortController();
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
/** How many tasks are in the queue. */
let unanswered = 0;
/** @type {Element | undefined} a warm-up's progress, out of sight until a request waits for it */
let warming;

const bar = Object.assign(document.createElement("progress"), { ariaLabel: "Loading Python" });
const notice = Object.assign(document.createElement("span"), { className: "nsmac-progress" });
notice.append("Loading Python ", bar);

function discard() {
  current?.end();
  current = undefined;
}

/**
 * @param {string} group
 * @param {Job} job
 */
async function fetchGroup(group, { host, signal }) {
  bar.removeAttribute("value");
  host.replaceChildren(notice);
  const files = await download(group, signal, (fraction) => {
    bar.value = fraction;
  });
  signal.throwIfAborted();
  bar.removeAttribute("value"); // nothing tells how far Python's start has got
  return files;
}

/**
 * Give the present Python, started if need be, with these groups of files.
 * @param {Iterable<string>} groups
 * @param {Job} job
 */
async function pythonWith(groups, job) {
  if (!current) {
    const core = await fetchGroup("core", job);
    current = spare ?? new Interpreter(core);
    spare = undefined;
  }
  const python = current;
  for (const group of groups)
    if (python.lacks(group)) await python.install(group, await fetchGroup(group, job));
  await python.idle();
  notice.remove();
  return python;
}

/**
 * @param {object} request
 * @param {Job} job
 */
async function drawFrame(request, job) {
  /** @type {string[]} */
  const groups = [];
  while (true) {
    const python = await pythonWith(groups, job);
    const reply = await python.ask("frame", request);
    if (!python.lacks(reply.needs)) return reply;
    groups.push(reply.needs);
  }
}

/**
 * Run the last cell, after those above it that have not run yet.
 * @param {string[]} cells
 * @param {Job} job
 */
async function runCell(cells, job) {
  const above = cells.slice(0, -1);
  if (!current?.isOnTheWayThrough(above)) discard();
  // This only saves time: a need that it misses is met below.
  if (cells.some((source) => /sympy|mpmath/.test(source))) forCells.add("sympy");
  const python = await pythonWith(forCells, job);
  while (true) {
    const number = python.history.length + 1;
    const source = cells[number - 1];
    const seen = number === cells.length;
    job.host.textContent = seen ? "Running…" : `Running cell ${number} of ${above.length} above…`;
    const echo = (/** @type {string} */ detail) =>
      seen && job.host.dispatchEvent(new CustomEvent("nsmac-printed", { detail }));
    const reply = await python.ask("cell", { source, number, seen }, echo);
    if (python.lacks(reply.needs)) {
      // Half of the cell has run, and that cannot be undone.
      forCells.add(reply.needs);
      discard();
      return runCell(cells, job);
    }
    const troubles = python.history.map(({ trouble }) => trouble);
    python.history.push({ source, trouble: reply.trouble });
    if (seen) return { ...reply, troubles };
  }
}

/**
 * See that a Python which has run no cell is at hand.
 * @param {Job} job
 */
async function warmUp(job) {
  if (current?.history.length) await startSpare(job);
  else await pythonWith([], job);
  return {};
}

/** @param {Job} job */
async function startSpare(job) {
  spare ??= new Interpreter(await fetchGroup("core", job));
}

/**
 * @param {Task} task
 * @param {any} request
 * @param {Job} job
 */
async function serve(task, request, job) {
  try {
    job.signal.throwIfAborted();
    if (task === "warm") return await warmUp(job);
    if (task === "frame") return await drawFrame(request, job);
    const reply = await runCell(request.cells, job);
    // An edited cell is likely to be run again, which takes a new Python.
    if (request.edited) await startSpare(job);
    return reply;
  } catch (error) {
    if (job.signal.aborted) return { error: "Stopped." };
    discard();
    spare?.end();
    spare = undefined;
    distrust();
    return { error: window.nsmac?.failure(/** @type {Error} */ (error).message) };
  } finally {
    notice.remove();
  }
}

/** Give up every request. The next one starts another Python. */
function stop() {
  stopper.abort();
  stopper = new AbortController();
  discard();
}

/**
 * @param {Task} task
 * @param {object} request
 * @param {Element} host
 */
async function enqueue(task, request, host) {
  const job = { host, signal: stopper.signal };
  const served = queue.then(() => serve(task, request, job));
  queue = served;
  unanswered += 1;
  const reply = await served;
  unanswered -= 1;
  return reply;
}

/** Start Python ahead of a request. A failure is left for that request to meet and report. */
export async function warm() {
  if (unanswered) return;
  warming = document.createElement("span");
  await enqueue("warm", {}, warming);
  warming.remove();
  warming = undefined;
}

/** @type {NonNullable<Window["nsmac"]>["python"]} */
export async function ask(task, request, host, stopped) {
  stopped?.throwIfAborted();
  stopped?.addEventListener("abort", stop);
  if (warming) host.replaceChildren(warming);
  const reply = await enqueue(task, request, host);
  stopped?.removeEventListener("abort", stop);
  if (reply.error) throw new Error(reply.error);
  return reply;
}
