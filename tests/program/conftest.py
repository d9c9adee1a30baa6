import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests/data"
SHARED = ROOT.parent / "shared"
PROGRAM = os.environ.get("BLINDCUT", str(ROOT / "build/blindcut"))
BACKBONE = [ROOT / "graphs/backbone.csv", "--demands", ROOT / "graphs/backbone-traffic.csv"]

AWKWARD_NAMES = ["</script>", "=1+1", 'a"b', "<img src=x>", "{{data}}", "back\\N", "&amp;", "Süd"]

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the public data is not here")


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*args, status=0, stdin="", **options):
    done = subprocess.run(
        [PROGRAM, *map(str, args)], input=stdin, capture_output=True, encoding="utf-8", **options
    )
    assert done.returncode == status, done.stderr
    return done


def summary(*args, **options):
    return json.loads(run(*args, "--json", **options).stdout)


def instance(folder):
    return [folder / "edges.csv", "--demands", folder / "demands.csv"]


def variant(folder):
    """An instance whose file `options` asks for directions, removable nodes or groups."""
    options = (folder / "options").read_text().split()
    return instance(folder) + [folder / word if "." in word else word for word in options]


def table(path):
    """The rows of a tab-separated file; one empty row if it is missing, so that its test skips."""
    if not path.exists():
        return [{}]
    with path.open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


def load(path):
    return json.loads(Path(path).read_text())


def write(path, text):
    Path(path).write_text(text)
    return path


def awkward_graph():
    """A ring with chords, whose nodes have names that could be taken for markup."""
    names = AWKWARD_NAMES
    links = [(names[at - step], names[at], 1 + at * step) for step in (1, 3) for at in range(8)]
    with open("awkward.csv", "w") as file:
        csv.writer(file).writerows([("source", "target", "cost"), *links])
    return "awkward.csv"


def check_independently(folder, result):
    subprocess.run([sys.executable, SHARED / "check_plan", folder, result], check=True)
