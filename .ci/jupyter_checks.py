"""Runs the notebooks through real Jupyter and the 3D page in Chromium.

--save [PATTERN]  only runs the notebooks, and keeps their new outputs
--released        only runs the notebooks of each commit in .ci/releases, on this build
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import nbformat
from jupyter_client.manager import start_new_kernel
from nbclient import NotebookClient
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

ROOT = Path(__file__).resolve().parent.parent


def rotorkin(*args):
    return subprocess.run([ROOT / "rotorkin", *args], check=True, stdout=subprocess.PIPE, text=True).stdout


def git(*args):
    return subprocess.run(["git", *args], cwd=ROOT, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def run_notebook(notebook, name):
    NotebookClient(notebook, timeout=300, record_timing=False).execute()
    print("ran", name, flush=True)


def run_released_notebooks():
    releases = [line.split() for line in (ROOT / ".ci/releases").read_text().splitlines()]
    assert releases, ".ci/releases is empty"
    for commit, version in releases:
        paths = [path for path in git("ls-tree", "--name-only", commit, "notebooks/").splitlines() if path.endswith(".ipynb")]
        assert paths, f"{version} has no notebooks"
        for path in paths:
            run_notebook(nbformat.reads(git("show", f"{commit}:{path}"), as_version=4), f"{path} of {version}")


def run_notebooks(save, pattern):
    for path in sorted((ROOT / "notebooks").glob(pattern)):
        notebook = nbformat.read(path, as_version=4)
        run_notebook(notebook, path.name)
        if save:
            # A 3D view is two megabytes; its flat picture stands in for it.
            for output in (output for cell in notebook.cells for output in cell.get("outputs", [])):
                if output.get("data", {}).get("text/html", "").startswith("<iframe"):
                    del output.data["text/html"]
            nbformat.write(notebook, path)


def execute(client, code):
    messages = []
    reply = client.execute_interactive(code, output_hook=messages.append, timeout=60)
    return reply["content"], json.dumps([message["content"] for message in messages if message["msg_type"] != "execute_input"])


def check_kernel(starts):
    for start in range(starts):
        began = time.monotonic()
        manager, client = start_new_kernel(kernel_name="rotorkin")
        try:
            assert "e_{12}" in execute(client, "G3.E1.times(G3.E2)")[1]
            print(f"kernel start {start + 1}: first result after {time.monotonic() - began:.1f} s", flush=True)
            if start == 0:
                assert "42" in execute(client, "System.out.print(6 * 7);")[1]
                assert "load(" in client.complete("Robots.lo", reply=True, timeout=60)["content"]["matches"]
                client.execute("while (true) {}")
                time.sleep(2)
                manager.interrupt_kernel()
                assert client.get_shell_msg(timeout=60)["content"]["evalue"] == "interrupted"
                assert execute(client, "1 + 1")[0]["status"] == "ok"
        finally:
            client.stop_channels()
            manager.shutdown_kernel()


def check_view(folder):
    page = folder / "view.html"
    joints = "0.4,-1.2,1.3,-0.7,0.9,0.5"
    rotorkin("view", "ur5e", "--no-limits", "--q", joints, "--output", page)
    options = webdriver.ChromeOptions()
    for flag in ("--headless", "--disable-dev-shm-usage", "--enable-unsafe-swiftshader", "--window-size=1000,700"):
        options.add_argument(flag)
    if os.geteuid() == 0:  # Chromium has no sandbox for root
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options) as browser:

        def text(name):
            return browser.find_element(By.ID, name).text

        def picture():
            return browser.execute_async_script("requestAnimationFrame(() => setTimeout(() => arguments[0](document.querySelector('canvas').toDataURL())))")

        def assert_agrees_with_java(q, *task):
            pose, singular = (json.loads(rotorkin(*command, "ur5e", "--q", q, "--format", "json"))[0] for command in (("fk",), ("singular", *task)))
            assert all(abs(float(shown) - pose[axis]) < 1e-4 for shown, axis in zip(text("tip").split(","), "xyz")), text("tip")
            assert abs(float(text("sigma").split()[0]) - singular["sigma_min"]) < 1e-4, text("sigma")

        browser.get_log("performance")
        browser.get(page.as_uri())
        assert_agrees_with_java(joints)
        tip = text("tip")
        browser.find_element(By.ID, "next").click()
        assert (text("solution"), text("tip")) == ("solution 2 of 8", tip)
        browser.find_element(By.ID, "construction").click()
        before = picture()
        assert picture() == before
        sliders = browser.find_elements(By.CSS_SELECTOR, "#joints input")
        sliders[1].send_keys(Keys.PAGE_UP)
        assert picture() != before and text("tip") != tip
        assert_agrees_with_java(",".join(slider.get_attribute("value") for slider in sliders))
        assert not (errors := [entry for entry in browser.get_log("browser") if entry["level"] == "SEVERE"]), errors
        events = (json.loads(entry["message"])["message"] for entry in browser.get_log("performance"))
        requests = {event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"}
        assert requests - {"data:,"} == {page.as_uri()}, requests
        for task in (("--task", "axis", "--tool-axis", "x"), ("--task", "orientation")):
            rotorkin("view", "ur5e", "--no-limits", "--q", joints, *task, "--output", page)
            browser.get(page.as_uri())
            assert_agrees_with_java(joints, *task)
    print("the 3D page works", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as prefix:
        rotorkin("notebook", "--install-only", "--prefix", prefix)
        os.environ["JUPYTER_PATH"] = f"{prefix}/share/jupyter"
        if sys.argv[1:2] == ["--save"]:
            run_notebooks(True, "".join(sys.argv[2:3]) or "*.ipynb")
        elif sys.argv[1:] == ["--released"]:
            run_released_notebooks()
        else:
            check_view(Path(prefix))
            check_kernel(20)
            run_notebooks(False, "*.ipynb")
