"""The gap that the default `solve` leaves with thousands of pairs, beside an earlier program's.

The gap is a share of the cost. The means are over the instances on which the earlier program, or
without one ours, leaves more than 10%; a gap below 1% counts as 1% there, so that a single proof
does not decide them. Times are processor seconds on one thread.
"""

import tempfile
from pathlib import Path

import measure
from measure import Run


def solve(program: Path, folder: Path, *options: object) -> Run:
    with tempfile.NamedTemporaryFile(suffix=".json") as result:
        words = ["solve", *measure.instance_words(folder), "-o", result.name, *options]
        return measure.blindcut(*words, "--threads", 1, program=program)


def cells(run: Run) -> list[str]:
    cost, bound, gap = (run.summary[key] for key in ("cost", "lower_bound", "gap"))
    return [f"{cost:.7g}", f"{bound:.7g}", f"{gap:.1%}", f"{run.processor_seconds:.1f} s"]


def main() -> None:
    parser = measure.folder_parser("solve_bounds", __doc__, "multicut")
    measure.add_release(parser)
    args = parser.parse_args()
    programs = [measure.PROGRAM, *([args.release] if args.release else [])]
    earlier = ["earlier cost", "its bound", "its gap", "its time"] if args.release else []
    measure.print_header(["instance", "cost", "bound", "gap", "time", *earlier])
    rows = measure.reference_rows(args.folder, args.only)
    wide = []
    for name in dict.fromkeys(row["instance"] for row in rows if row.get("class") != "small"):
        runs = [solve(program, args.folder / name) for program in programs]
        least = min(run.summary["cost"] for run in runs)
        if any(run.summary["lower_bound"] > least * (1 + 1e-9) for run in runs):
            raise SystemExit(f"{name}: a bound is above a cut")
        measure.print_row([name, *(cell for run in runs for cell in cells(run))])
        if runs[-1].summary["gap"] > 0.1:
            wide.append(runs)
    means = []
    for column in zip(*wide, strict=True):
        gap = measure.geometric_mean([max(run.summary["gap"], 0.01) for run in column])
        seconds = measure.geometric_mean([run.processor_seconds for run in column])
        means += ["", "", f"{gap:.1%}", f"{seconds:.1f} s"]
    if wide:
        measure.print_row([f"geometric mean of {len(wide)}", *means])


if __name__ == "__main__":
    main()
