"""What the checks of exported code share."""

import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
ROBOTS = ROOT.parent / "shared/robots"
STRICT = ["-Wall", "-Wextra", "-Werror"]


def run(*command, feed=None, folder=None):
    result = subprocess.run([str(word) for word in command], input=feed, cwd=folder, capture_output=True)
    assert result.returncode == 0, f"{command[:3]} failed:\n{(result.stdout[-1000:] + result.stderr[:3000]).decode(errors='replace')}"
    return result.stdout


def rotorkin(*arguments, feed=""):
    return run(ROOT / "rotorkin", *arguments, feed=feed.encode()).decode()


def chain(name):
    """A real arm's file, base and tip."""
    rows = (line.split("\t") for line in (ROBOTS / "index.tsv").read_text().splitlines())
    return next((ROBOTS / "urdf" / f"{name}.urdf", row[1], row[2]) for row in rows if row[0] == name)
