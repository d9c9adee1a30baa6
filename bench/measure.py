"""What the benchmarks share: running a process, reading instance folders, printing tables."""

import argparse
import csv
import json
import math
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
PROGRAM = ROOT / "build/blindcut"
HELPERS = ROOT / "build/bench"
DATA = ROOT.parent / "shared/data"


@dataclass(frozen=True)
class Run:
    """One whole process, which printed one JSON object."""

    summary: dict[str, Any]
    seconds: float
    megabytes: float


def measure(*command: object) -> Run:
    # GNU time, because a child's peak memory as Python sees it is never below Python's own.
    with tempfile.NamedTemporaryFile("r") as peak:
        words = ["/usr/bin/time", "-f", "%M", "-o", peak.name, *map(str, command)]
        start = time.perf_counter()
        output = subprocess.run(words, stdout=subprocess.PIPE, check=True).stdout
        seconds = time.perf_counter() - start
        return Run(json.loads(output.splitlines()[-1]), seconds, int(peak.read()) / 1024)


def blindcut(*words: object) -> Run:
    return measure(PROGRAM, *words, "--json", "--quiet")


def instance_words(folder: Path) -> list[object]:
    return [folder / "edges.csv", "--demands", folder / "demands.csv"]


def usual_folder(name: str) -> Path:
    """The public instances, or else generated ones."""
    if (DATA / name).exists():
        return DATA / name
    folder = ROOT / "build/generated" / name
    if not (folder / "reference.tsv").exists():
        subprocess.run([sys.executable, ROOT / "bench/generated.py", folder], check=True)
    return folder


def folder_parser(name: str, description: str, usual: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"./dev bench {name}", description=description)
    layout = "holds NAME/edges.csv and NAME/demands.csv"
    parser.add_argument("folder", type=Path, nargs="?", default=usual_folder(usual), help=layout)
    parser.add_argument("--only", nargs="+", default=[], help="instances or classes")
    return parser


def reference_rows(folder: Path, only: Sequence[str]) -> list[dict[str, str]]:
    """The rows of the folder's reference.tsv, or else a bare row for each instance in it."""
    if (folder / "reference.tsv").exists():
        with (folder / "reference.tsv").open() as file:
            rows = list(csv.DictReader(file, delimiter="\t"))
    else:
        rows = [{"instance": path.parent.name} for path in sorted(folder.glob("*/edges.csv"))]
    rows = [row for row in rows if not only or {row["instance"], row.get("class")} & set(only)]
    if not rows:
        raise SystemExit(f"{folder}: no instances; each is a folder with edges.csv and demands.csv")
    return rows


def check(checker: Path | None, folder: Path, result: Path) -> None:
    if checker:
        subprocess.run(["python3", checker, folder, result], check=True, stdout=subprocess.DEVNULL)


def geometric_mean(values: Sequence[float]) -> float:
    return math.prod(values) ** (1 / len(values)) if values else math.nan


def print_row(cells: Iterable[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_header(cells: Sequence[str]) -> None:
    print()
    print_row(cells)
    print("|" + "---|" * len(cells))
