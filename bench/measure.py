"""What the benchmarks share: running a process, reading instance folders, printing tables."""

import argparse
import csv
import json
import math
import resource
import subprocess
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import generated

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
    processor_seconds: float = math.nan


def children_seconds() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def measure(*command: object) -> Run:
    # GNU time, because a child's peak memory as Python sees it is never below Python's own.
    with tempfile.NamedTemporaryFile("r") as peak:
        words = ["/usr/bin/time", "-f", "%M", "-o", peak.name, *map(str, command)]
        start, used = time.perf_counter(), children_seconds()
        output = subprocess.run(words, stdout=subprocess.PIPE, check=True).stdout
        seconds, used = time.perf_counter() - start, children_seconds() - used
        return Run(json.loads(output.splitlines()[-1]), seconds, int(peak.read()) / 1024, used)


def blindcut(*words: object, program: Path = PROGRAM) -> Run:
    return measure(program, *words, "--json", "--quiet")


def instance_words(folder: Path) -> list[object]:
    return [folder / "edges.csv", "--demands", folder / "demands.csv"]


def usual_folder(name: str, data: Path = DATA) -> Path:
    """The public instances, or else generated ones."""
    if (data / name).exists():
        return data / name
    folder = ROOT / "build/generated" / name
    if not folder.exists():
        generated.write_folder(folder)
    return folder


def read_table(file: Path) -> list[dict[str, str]]:
    with file.open() as rows:
        return list(csv.DictReader(rows, delimiter="\t"))


def sibling_files(data: Path, problem: str, wanted: Sequence[str]) -> list[Path]:
    """The wanted files of `setcover` or `facility`, or where there are none, all that it has."""
    folder = usual_folder(problem, data)
    listed = [row["file"] for row in read_table(folder / "SOURCES.tsv")]
    return [folder / name for name in [name for name in wanted if name in listed] or listed]


def melbourne(data: Path) -> list[Path]:
    """Its stations and users, if the folder has them."""
    names = ("site-optus-melbCBD.csv", "users-melbcbd-generated.csv")
    return [file for name in names if (file := data / "points" / name).exists()]


def data_parser(name: str, description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"./dev bench {name}", description=description)
    layout = "holds multicut/, points/, and setcover/ and facility/ with a SOURCES.tsv of files"
    parser.add_argument("folder", type=Path, nargs="?", default=DATA, help=layout)
    return parser


def add_release(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--release", type=Path, help="an earlier program, to run beside this one")


def folder_parser(name: str, description: str, usual: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"./dev bench {name}", description=description)
    layout = "holds NAME/edges.csv and NAME/demands.csv"
    parser.add_argument("folder", type=Path, nargs="?", default=usual_folder(usual), help=layout)
    parser.add_argument("--only", nargs="+", default=[], help="instances or classes")
    return parser


def reference_rows(folder: Path, only: Sequence[str]) -> list[dict[str, str]]:
    """The rows of the folder's reference.tsv, or else a bare row for each instance in it."""
    if (folder / "reference.tsv").exists():
        rows = read_table(folder / "reference.tsv")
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
