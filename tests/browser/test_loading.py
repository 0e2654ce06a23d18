"""However the runtime fails to load, the reader is told, and can try again without reloading."""

import json
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Semaphore, Thread

import pytest
from playwright.sync_api import expect
from support import BUILT

GROUPS = json.loads((BUILT / "_static" / "runtime" / "files.json").read_text())
STALLS = ["silent", "stalled"]
FAULTS = ["missing", "cut off", "short", "corrupt", "a web page", *STALLS]
TOLD = "Only the stored examples work"
PAGE = "book/05-matrix-product.html"
PIECES = 5


class Handler(SimpleHTTPRequestHandler):
    """Serves the site, with the server's ``fault`` in the file that is its ``victim``."""

    def log_message(self, *_):
        """Keep the test output clean."""

    def guess_type(self, path):
        """Get the media type of every file of the runtime wrong, which must do no harm."""
        return "text/plain" if "/runtime/" in path else super().guess_type(path)

    def do_GET(self):
        path = self.path.partition("?")[0]
        self.server.asked.append(path)
        with suppress(ConnectionError):
            if path.endswith(f"/{self.server.victim}"):
                self.spoil((BUILT / path[1:]).read_bytes(), self.server.fault)
            else:
                super().do_GET()

    def begin(self, length, kind="text/javascript"):
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", length)
        self.send_header("Cache-Control", "max-age=600")  # as GitHub Pages does
        self.end_headers()

    def spoil(self, body, fault):
        half = len(body) // 2
        replacements = {
            "short": body[:half],
            "corrupt": body[:half] + bytes(64) + body[half + 64 :],
            "a web page": b"<html>Sign in to this network</html>",
        }
        if fault == "missing":
            self.send_error(404)
        elif fault in replacements:
            self.begin(len(replacements[fault]))
            self.wfile.write(replacements[fault])
        elif fault == "wrong type":
            self.begin(len(body), "text/plain")
            self.wfile.write(body)
        elif fault == "slow":
            self.begin(len(body))
            for k in range(PIECES):
                self.server.pieces.acquire(timeout=60)
                self.wfile.write(body[len(body) * k // PIECES : len(body) * (k + 1) // PIECES])
        elif fault != "silent":
            self.begin(len(body))
            self.wfile.write(body[:half])
        if fault in STALLS:
            self.server.stalling.set()
            self.server.over.wait()


class Server(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), partial(Handler, directory=BUILT))
        self.stalling, self.over, self.pieces = Event(), Event(), Semaphore(0)
        self.asked = []
        self.spoil(None, None)

    def downloads(self):
        """Name the files of the runtime that were asked for, with repeats."""
        return [path.rpartition("/")[2] for path in self.asked if "/runtime/" in path]

    def spoil(self, victim, fault):
        self.victim, self.fault = victim, fault
        self.stalling.clear()


@pytest.fixture
def server():
    server = Server()
    Thread(target=server.serve_forever, daemon=True).start()
    yield server
    server.over.set()
    server.shutdown()
    server.server_close()


@pytest.fixture
def open_page(browser, server):
    """Open a chapter with a clock that the test can move on, and with the browser's own cache."""
    context, errors = browser.new_context(), []

    def opened(path=PAGE):
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.clock.install()
        page.goto(f"http://127.0.0.1:{server.server_port}/{path}", wait_until="domcontentloaded")
        return page

    yield opened
    context.close()
    assert errors == []


class Reader:
    """Asks for Python, in the explorer or in the first cell that is in view."""

    def __init__(self, page, server):
        self.page, self.server = page, server
        self.explorer = page.locator("#explorer-cylinder")
        self.cell = page.locator(".cell:has(.nsmac-run:visible)").first

    def show(self):
        self.explorer.evaluate("""(root) => {
          root.querySelector("input").value = "0, 1, 0, 1, 2";
          root.querySelector("form").requestSubmit();
        }""")
        return self.explorer

    def run(self):
        self.cell.locator(".nsmac-run").dispatch_event("click")
        return self.cell

    def write(self, source):
        self.cell.locator(".nsmac-edit").click()
        self.cell.locator(".nsmac-editor").fill(source)

    def is_told(self, ask, victim, fault):
        self.server.spoil(victim, fault)
        place = ask()
        if fault in STALLS:
            assert self.server.stalling.wait(30)
            while place.get_attribute("data-state") == "working":
                self.page.clock.run_for(11_000)
        expect(place).to_have_attribute("data-state", "error")
        expect(place).to_contain_text(TOLD)
        expect(place.locator("progress")).to_have_count(0)
        self.server.spoil(None, None)
        return place.inner_text()


DOWNLOAD = """([group, name]) => {
  window.outcome = undefined;
  import(`../_static/live/downloads.js?${name}`).then(async ({ download, distrust }) => {
    distrust();
    const arrival = download(group, new AbortController().signal, () => {});
    window.outcome = await arrival.then(() => "arrived", (error) => error.message);
  });
}"""


def test_every_file_with_every_fault(open_page, server):
    """Each file has its own copy of the downloader, since that keeps what has arrived."""
    page = open_page("_static/notices.txt")
    page.add_script_tag(url="live/boot.js")
    files = [(group, name) for group, names in GROUPS.items() for name in names]
    for group, name in [("markdown", "files.json"), *files]:
        for fault in [*FAULTS, None]:
            server.spoil(name if fault else None, fault)
            page.evaluate(DOWNLOAD, [group, name])
            if fault in STALLS:
                assert server.stalling.wait(30)
            while not (outcome := page.evaluate("window.outcome")):
                if fault in STALLS:
                    page.clock.run_for(11_000)
            if fault in STALLS:
                assert "nothing came for 10 seconds" in outcome
            else:
                assert outcome.startswith(name) if fault else outcome == "arrived"


def test_the_reader_is_told_and_tries_again(open_page, server):
    server.spoil("cells.js", "missing")
    reader = Reader(open_page(), server)
    retry = reader.page.locator(".cell_input button:visible", has_text="Try again").first
    expect(retry).to_be_visible()
    server.spoil(None, None)
    retry.click()

    for fault in ["wrong type", "silent"]:
        reader.is_told(reader.show, "runtime.js", fault)
    reader.is_told(reader.run, "interpreter.js", "cut off")
    for ask, fault in [(reader.show, "stalled"), (reader.run, "silent"), (reader.show, "cut off")]:
        reader.is_told(ask, "pyodide.asm.wasm", fault)
    assert "pyodide.asm.wasm" in reader.is_told(reader.run, "pyodide.asm.wasm", "corrupt")

    server.spoil("pyodide.asm.wasm", "silent")
    reader.run()
    assert server.stalling.wait(30)
    reader.cell.locator(".nsmac-stop").dispatch_event("click")
    expect(reader.cell).to_contain_text("Stopped.")

    # Slow is not stalled: in all this takes far longer than the page's patience.
    server.spoil("pyodide.asm.wasm", "slow")
    reader.page.clock.pause_at(reader.page.evaluate("Date.now() / 1000 + 60"))
    bar = reader.show().locator("progress")
    for k in range(1, PIECES):
        before = bar.evaluate("(bar) => bar.value")
        server.pieces.release()
        while bar.evaluate("(bar) => bar.value") <= before:
            assert reader.explorer.get_attribute("data-state") == "working", k
        reader.page.clock.run_for(4_000)
    server.pieces.release()
    reader.page.clock.resume()
    expect(reader.explorer).to_contain_text("Sum of 1 of 90")

    server.spoil("editor.js", "corrupt")
    reader.cell.locator(".nsmac-edit").click()
    expect(reader.cell).to_contain_text("The editor did not load (editor.js: it arrived damaged)")
    server.spoil(None, None)
    reader.write("import mpmath\nprint(mpmath.mpf(1) / 4)")
    expect(reader.cell).not_to_contain_text("The editor did not load")
    sympy = next(name for name in GROUPS["sympy"] if name.startswith("sympy"))
    assert sympy in reader.is_told(reader.run, sympy, "short")
    expect(reader.run().locator(".cell_output")).to_have_text("0.25")


# This is the page's own module, called directly in order to await the end.
WARM = """async () => {
  const { version } = document.querySelector("script[data-version]").dataset;
  await (await import(`../_static/live/runtime.js?v=${version}&attempt=0`)).warm();
}"""


def test_a_request_joins_a_warm_up(open_page, server):
    reader = Reader(open_page(), server)
    reader.page.evaluate("MathJax.startup.promise")
    assert server.downloads() == []

    server.spoil("files.json", "missing")
    reader.page.evaluate(WARM)
    assert server.downloads() == ["files.json"]
    expect(reader.page.locator("article")).not_to_contain_text(TOLD, use_inner_text=True)

    server.asked.clear()
    server.spoil("pyodide.asm.wasm", "slow")
    reader.page.clock.pause_at(reader.page.evaluate("Date.now() / 1000 + 60"))
    with reader.page.expect_request("**/pyodide.asm.wasm"):
        assert reader.page.evaluate("[nsmac.warm(), nsmac.warm()]") == [None, None]
    expect(reader.page.locator("progress")).to_have_count(0)
    expect(reader.show().locator("progress")).to_be_visible()
    server.pieces.release(PIECES)
    reader.page.clock.resume()
    expect(reader.explorer).to_contain_text("Sum of 1 of 90")
    expect(reader.page.locator("progress")).to_have_count(0)
    assert sorted(server.downloads()) == sorted(["files.json", *GROUPS["core"]])
    assert len(reader.page.workers) == 1


def test_a_browser_that_cannot_start_python(open_page, server):
    """A policy that forbids WebAssembly is a failure that Pyodide itself does not report."""
    page = open_page()
    page.evaluate("""() => document.head.append(Object.assign(document.createElement("meta"), {
      httpEquiv: "Content-Security-Policy", content: "script-src 'self' blob:",
    }))""")
    expect(Reader(page, server).show().get_by_role("alert")).to_contain_text(TOLD)
