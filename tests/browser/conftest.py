import os
import re
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from front_ends import serving
from playwright.sync_api import expect, sync_playwright
from support import ROOT

expect.set_options(timeout=120_000)  # Python may have to load first, on a busy machine

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def browser():
    """Use $CHROMIUM, or Chromium on the PATH, or else the one that Playwright installed.

    The headless shell comes first: the full browser spends seconds on each window's toolbar.
    """
    installed = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    path = os.environ.get("CHROMIUM") or installed
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


class Handler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        """Keep the test output clean."""


@pytest.fixture(scope="session")
def site():
    """Serve the built book under a sub-path, as GitHub Pages does."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=ROOT / "_build"))
    Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}/html/"
    server.shutdown()


@pytest.fixture
def visit(browser):
    """Open pages. The test fails on a console error, a failed load or a request to another host."""
    faults, contexts = [], []

    def refuse(route):
        faults.append(f"request to {route.request.url}")
        route.abort()

    def open_page(url, width=1280, missing=None, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": 800}, **options))
        page = contexts[-1].new_page()
        contexts[-1].route(re.compile(r"^(?!http://127\.0\.0\.1:|file:|blob:)"), refuse)
        if missing:
            contexts[-1].route(missing, lambda route: route.fulfill(status=404))
        else:
            page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(url)
        page.evaluate("async () => { await window.MathJax?.startup?.promise; }")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture(scope="session")
def jupyter(tmp_path_factory):
    """One server for JupyterLab and Notebook 7; see ``front_ends.py``."""
    with serving(tmp_path_factory.mktemp("jupyter")) as server:
        yield server


@pytest.fixture
def window(browser, jupyter):
    """An empty window for ``jupyter.open``. Its kernels end with the test."""
    context = browser.new_context(viewport={"width": 1300, "height": 1000})
    yield context.new_page()
    jupyter.stop_kernels(context)
    context.close()
