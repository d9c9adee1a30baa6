"""`setcover solve` on covers of many sets, beside the heuristic of Caprara, Fischetti and Toth.

That peer, cft, cannot be installed from a package, so its costs come from the folder's
reference.tsv. Times are the processor's, on one thread. Without the folder, a banded cover is
generated, and nothing stands beside it.
"""

import argparse
import csv
import random
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import measure


def write_banded(file: Path) -> None:
    draw, elements, sets = random.Random(2), 1000, 100_000
    with file.open("w") as out:
        print(elements, sets, file=out)
        for _ in range(sets):
            start = draw.randrange(elements)
            members = {(start + at) % elements + 1 for at in draw.sample(range(100), 10)}
            kept = sorted(members)[: draw.randint(2, 10)]
            print(1 + len(kept) // 5, len(kept), *kept, file=out)


def solved(program: Path, file: Path, effort: str, scratch: Path) -> list[str]:
    def seconds() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    start = seconds()
    words = ["--effort", effort, "--threads", 1, "-o", scratch / "cover.json", "--json", "--quiet"]
    cost = measure.measure(program, "setcover", "solve", file, *words).summary["cost"]
    return [f"{cost:g}", f"{seconds() - start:.1f} s"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench covers", description=__doc__)
    layout = "holds reference.tsv and its files; one without an ending is a script that prints one"
    parser.add_argument(
        "folder", type=Path, nargs="?", default=measure.DATA / "wide-covers", help=layout
    )
    parser.add_argument("--release", type=Path, help="an earlier program, to run beside this one")
    args = parser.parse_args()
    runs = {"default": (measure.PROGRAM, "normal"), "thorough": (measure.PROGRAM, "thorough")}
    if args.release:
        runs["release"] = (args.release, "normal")
    peer = ["best_known", "cft_in_that_time", "cft_cost", "cft_cpu_seconds"]
    measure.print_header(["instance", *(cell for name in runs for cell in (name, "time")), *peer])
    with tempfile.TemporaryDirectory() as name:
        scratch, rows = Path(name), [{"file": "banded"}]
        if args.folder.is_dir():
            with (args.folder / "reference.tsv").open() as table:
                rows = list(csv.DictReader(table, delimiter="\t"))
        for row in rows:
            file = args.folder / row["file"]
            if not file.exists():
                write_banded(file := scratch / "cover.rail")
            elif not file.suffix:
                with (scratch / "cover.rail").open("w") as out:
                    subprocess.run([sys.executable, file], stdout=out, check=True)
                file = scratch / "cover.rail"
            cells = [
                cell
                for program, effort in runs.values()
                for cell in solved(program, file, effort, scratch)
            ]
            measure.print_row([row["file"], *cells, *(row.get(key, "") for key in peer)])


if __name__ == "__main__":
    main()
