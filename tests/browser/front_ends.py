"""A Jupyter server with a copy of the book, and its two front ends with their default settings."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from itertools import count

import nbformat
from playwright.sync_api import expect
from support import ROOT

FRONT_ENDS = ["lab", "notebook"]
# The server may come from another environment, to try other versions. The kernel is always ours.
SERVER_PYTHON = os.environ.get("NSMAC_JUPYTER_PYTHON", sys.executable)
KERNEL = {
    "argv": [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"],
    "display_name": "Python 3 (ipykernel)",
    "language": "python",
}
NO_NEWS = {"fetchNews": "false", "checkForUpdates": False}  # they come from another host
NEWS_SETTINGS = "config/lab/user-settings/@jupyterlab/apputils-extension/notification"
HAS_IDLE_KERNEL = """() =>
  window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle"
"""


class Jupyter:
    """Notebooks are named by their paths under ``book``. The book's own are trusted."""

    def __init__(self, home):
        self.home = home
        self.book = home / "book"
        self.url = self.token = None
        self._workspaces = count()
        kinds = ("config", "data", "runtime")
        self._folders = {f"JUPYTER_{kind.upper()}_DIR": str(home / kind) for kind in kinds}

    def start(self, *arguments):
        # Our own kernel and settings come before those of the server's environment.
        environment = os.environ | self._folders | {"JUPYTER_PREFER_ENV_PATH": "0"}
        return subprocess.Popen([SERVER_PYTHON, "-m", *arguments], env=environment, cwd=self.home)

    def trust(self, *paths):
        assert self.start("jupyter", "trust", *map(str, paths)).wait() == 0

    def add(self, name, notebook, trusted=True):
        """Store a notebook, or a copy of the book's notebook with that name. Return ``name``."""
        if isinstance(notebook, str):
            notebook = nbformat.read(self.book / notebook, as_version=4)
        notebook.metadata["copy"] = name  # trust goes by content, so each copy must differ
        notebook.metadata["kernelspec"] = {"name": "python3", "display_name": "Python 3"}
        path = self.book / name
        path.parent.mkdir(exist_ok=True)
        nbformat.write(notebook, path)
        if trusted:
            self.trust(path)
        return name

    def open(self, page, name, front_end="lab"):
        """Show a file alone in a window. Windows that show the same name share a kernel."""
        if front_end == "lab":
            workspace = f"{os.getpid()}-{next(self._workspaces)}"
            path = f"lab/workspaces/{workspace}/tree/book/{name}"
        else:
            path = f"tree/book/{name}"
        page.goto(f"{self.url}{path}?token={self.token}")
        expect(page.locator(".jp-Document").first).to_be_visible()

    def stop_kernels(self, context):
        headers = {"Authorization": f"token {self.token}"}
        for session in context.request.get(f"{self.url}api/sessions", headers=headers).json():
            context.request.delete(f"{self.url}api/sessions/{session['id']}", headers=headers)


def wait_for_kernel(page):
    """Jupyter skips the cells that are run while it has no kernel."""
    page.wait_for_function(HAS_IDLE_KERNEL, timeout=120_000)


def run_all(page):
    """Choose Run All Cells. This returns before they have run."""
    wait_for_kernel(page)
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()


def save(page):
    with page.expect_response(lambda reply: reply.request.method == "PUT" and "ipynb" in reply.url):
        page.locator('.jp-NotebookPanel-toolbar [data-command="docmanager:save"]').first.click()


def _write_json(path, content):
    path.parent.mkdir(parents=True)
    path.write_text(json.dumps(content))


@contextmanager
def serving(home):
    """Run the server in an empty folder."""
    jupyter = Jupyter(home)
    shutil.copytree(ROOT / "book", jupyter.book)
    _write_json(home / f"{NEWS_SETTINGS}.jupyterlab-settings", NO_NEWS)
    _write_json(home / "data/kernels/python3/kernel.json", KERNEL)
    jupyter.trust(*jupyter.book.glob("*.ipynb"))
    server = jupyter.start(
        "jupyterlab",
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        "--LabApp.extension_manager=readonly",
        "--LabApp.expose_app_in_browser=True",
        "--JupyterNotebookApp.expose_app_in_browser=True",
    )
    try:
        deadline = time.monotonic() + 60
        while not list(home.glob("runtime/jpserver-*-open.html")):
            assert server.poll() is None and time.monotonic() < deadline, "Jupyter did not start"
            time.sleep(0.2)
        info = json.loads(next(home.glob("runtime/jpserver-*.json")).read_text())
        jupyter.url = info["url"]
        jupyter.token = info["token"]
        yield jupyter
    finally:
        server.terminate()
        server.wait()
