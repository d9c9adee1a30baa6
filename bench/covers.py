"""`setcover solve` on covers of many sets, beside the heuristic of Caprara, Fischetti and Toth.

That peer, cft, cannot be installed from a package, so its costs come from the folder's
reference.tsv. Times are the processor's, on one thread. Without the folder, a banded cover is
generated, and nothing stands beside it.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import measure


def solved(program: Path, file: Path, effort: str, scratch: Path) -> list[str]:
    words = ["--effort", effort, "--threads", 1, "-o", scratch / "cover.json"]
    run = measure.blindcut("setcover", "solve", file, *words, program=program)
    return [f"{run.summary['cost']:g}", f"{run.processor_seconds:.1f} s"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench covers", description=__doc__)
    layout = "holds reference.tsv and its files; one without an ending is a script that prints one"
    parser.add_argument(
        "folder", type=Path, nargs="?", default=measure.usual_folder("wide-covers"), help=layout
    )
    measure.add_release(parser)
    args = parser.parse_args()
    runs = {"default": (measure.PROGRAM, "normal"), "thorough": (measure.PROGRAM, "thorough")}
    if args.release:
        runs["release"] = (args.release, "normal")
    peer = ["best_known", "cft_in_that_time", "cft_cost", "cft_cpu_seconds"]
    measure.print_header(["instance", *(cell for name in runs for cell in (name, "time")), *peer])
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for row in measure.read_table(args.folder / "reference.tsv"):
            file = args.folder / row["file"]
            if not file.suffix:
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
