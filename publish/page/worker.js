// Runs Python off the page's thread. The page hands it every file, so it never waits for a server.

const FOLDER = "https://runtime.invalid/"; // a name for those files, which no request ever reaches
/** @type {Record<string, Blob>} */
const files = {};
/** @type {any} */
let python;

const fail = (/** @type {any} */ error) =>
  postMessage({ fatal: `${error?.message ?? error}`.trim().split("\n").pop() });

// Pyodide asks for its files with `fetch`.
const plainFetch = self.fetch.bind(self);
self.fetch = async (input, options) => {
  if (!`${input}`.startsWith(FOLDER)) return plainFetch(input, options);
  return new Response(file(`${input}`.slice(FOLDER.length)));
};

// If this fails, Pyodide only warns on the console, and its promise never settles.
const instantiate = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = (source, imports) => {
  const instance = instantiate(source, imports);
  instance.catch(fail);
  return instance;
};

/** @param {string} name */
function file(name) {
  if (!files[name]) throw new Error(`files.json does not list ${name}`);
  return files[name];
}

async function boot() {
  const { loadPyodide } = await import(URL.createObjectURL(file("pyodide.mjs")));
  const emscripten = await import(URL.createObjectURL(file("pyodide.asm.mjs")));
  const createPyodideModule = emscripten.default;
  python = await loadPyodide({ indexURL: FOLDER, packageBaseUrl: FOLDER, createPyodideModule });
  python.unpackArchive(await file("python_library.zip").arrayBuffer(), "zip");
}

/** @param {Record<string, Blob>} group the first must be the core */
async function install(group) {
  Object.assign(files, group);
  if (!python) await boot();
  const wheels = Object.keys(group).filter((name) => name.endsWith(".whl"));
  const addresses = wheels.map((name) => FOLDER + name);
  await python.loadPackage(addresses, { messageCallback() {}, errorCallback: fail });
  python.pyimport("publish.page.runner").prepare();
  return {};
}

const echo = (/** @type {string} */ printed) => postMessage({ printed });

/** @param {string} request */
const answer = (request) =>
  JSON.parse(python.pyimport("publish.page.runner").answer(request, echo));

// The page sends one message at a time, and waits for its reply.
self.onmessage = async ({ data }) => {
  try {
    postMessage(data.group ? await install(data.group) : answer(data.request));
  } catch (error) {
    fail(error);
  }
};
