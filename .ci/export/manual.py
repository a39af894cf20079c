"""Runs the manual's C, JavaScript and Python in an empty folder, after each page's commands.

A block of C or JavaScript begins with the command that builds or runs it. What follows an arrow must be printed.
"""

import os
import re
import shlex
import sys
import tempfile
from pathlib import Path

from commands import ROOT, run


def blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```", page, re.DOTALL)


def expect(output, source):
    assert output.decode().splitlines() == re.findall("→ (.*)", source), f"{output.decode()} is not what this says:\n{source}"


def check(path, folder):
    page = path.read_text()
    for name in ("rotorkin", "cli", "docs"):
        (folder / name).symlink_to(ROOT / name)
    for line in "".join(blocks(page, "sh")).splitlines():
        run(*shlex.split(line), folder=folder)
    for source in blocks(page, "c") + blocks(page, "js"):
        command = shlex.split(source.splitlines()[0].removeprefix("//"))
        (folder / next(word for word in command if word.startswith("main."))).write_text(source)
        output = run(*command, folder=folder)
        expect(run("./a.out", folder=folder) if command[0] == "gcc" else output, source)
    if source := "".join(blocks(page, "python")):
        expect(run(sys.executable, "-c", source, folder=folder), source)


def main():
    os.environ["CLASSPATH"] = "/usr/share/java/org.jpype.jar"
    pages = [path for path in sorted((ROOT / "docs").glob("*.md")) if re.search("```(c|js|python)\n", path.read_text())]
    assert pages
    for path in pages:
        with tempfile.TemporaryDirectory() as folder:
            check(path, Path(folder))
        print("ran the code of", path.name, flush=True)


if __name__ == "__main__":
    main()
