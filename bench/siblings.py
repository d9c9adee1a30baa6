"""Set cover and facility location against published optima, and beside OR-Tools' set_cover.

Costs are ratios to best_known. Greedy is timed without reading, as the fastest of five. OR-Tools
then gets the time that our whole `solve` process took, and again nothing for reading: it clears a
tenth of its best cover, and completes it by greedy and steepest descent, over and over.
"""

import random
import tempfile
import time
from pathlib import Path
from typing import Any

import generated
import measure
from ortools.set_cover.python import set_cover


def timed_greedy(model: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    state = set_cover.SetCoverInvariant(model)
    set_cover.GreedySolutionGenerator(state).next_solution()
    return time.perf_counter() - start, state


def improved(state: Any, seconds: float) -> float:
    level = set_cover.consistency_level.FREE_AND_UNCOVERED
    end = time.perf_counter() + seconds
    best, cover = state.cost(), list(state.export_solution_as_proto().subset)
    draw = random.Random(1)
    while time.perf_counter() < end:
        state.clear()
        for subset in draw.sample(cover, len(cover) * 9 // 10):
            state.select(subset, level)
        set_cover.GreedySolutionGenerator(state).next_solution()
        set_cover.SteepestSearch(state).next_solution()
        if state.cost() <= best:
            best, cover = state.cost(), list(state.export_solution_as_proto().subset)
    return float(best)


def peer_cells(file: Path, best: float, seconds: float) -> list[str]:
    read = set_cover.read_orlib_rail if file.name.startswith("rail") else set_cover.read_orlib_scp
    model = read(str(file))
    model.create_sparse_row_view()
    theirs, state = min((timed_greedy(model) for _ in range(5)), key=lambda run: run[0])
    ours = measure.measure(measure.HELPERS / "greedy", file).summary["seconds"]
    return [f"{improved(state, seconds) / best:.4f}", f"{ours / theirs:.2f}"]


def print_instances(problem: str, folder: Path, scratch: Path) -> None:
    peers = (
        ["OR-Tools in that time", "greedy's time over OR-Tools'"] if problem == "setcover" else []
    )
    measure.print_header([problem, "plan, k = 1e6", "`--exact`", "`solve`", "its time", *peers])
    for row in measure.read_table(folder / "SOURCES.tsv"):
        file = folder / row["file"]
        words = [file, "-o", scratch / "result.json"]
        plan = measure.blindcut(problem, "plan", *words, "-k", 10**6).summary
        exact = measure.blindcut(problem, "solve", *words, "--exact", "--time-limit", 15)
        solve = measure.blindcut(problem, "solve", *words)
        best = float(row.get("best_known", exact.summary["cost"]))
        cells = [f"{plan['expected_cost'] / best:.4f}"]
        cells += [
            f"{exact.seconds:.1f} s"
            if exact.summary["optimal"]
            else f"gap {exact.summary['gap']:.1%}"
        ]
        cells += [f"{solve.summary['cost'] / best:.4f}", f"{solve.seconds:.2f} s"]
        measure.print_row(
            [file.name, *cells, *(peer_cells(file, best, solve.seconds) if peers else [])]
        )


def print_growth(scratch: Path, release: Path | None) -> None:
    earlier = ["time over the earlier program's", "cost over its"] if release else []
    measure.print_header(["memberships", "`plan -k 1000`", "memory", "bytes for each", *earlier])
    words = ["setcover", "plan", scratch / "sets.txt", "-k", 1000, "-o", scratch / "plan.json"]
    for memberships in (10**6, 10**7):
        generated.write_sets(scratch / "sets.txt", memberships // 50, memberships // 20, 50)
        run = measure.blindcut(*words)
        cells = [f"{run.seconds:.1f} s", f"{run.megabytes:.0f} MB"]
        cells += [f"{run.megabytes * 2**20 / memberships:.0f}"]
        if release:
            old = measure.blindcut(*words, program=release)
            cost = run.summary["expected_cost"] / old.summary["expected_cost"]
            cells += [f"{run.seconds / old.seconds:.2f}", f"{cost:.3f}"]
        measure.print_row([f"{memberships:,}", *cells])


def print_places(scratch: Path) -> None:
    words = [*generated.write_towns(scratch, 10_000, 100_000), "-k", 20_000]
    run = measure.blindcut("facility", "plan", *words, "-o", scratch / "plan.json")
    measure.print_header(["sites", "clients", "`plan -k 20000`", "memory"])
    measure.print_row(["10,000", "100,000", f"{run.seconds:.0f} s", f"{run.megabytes:.0f} MB"])


def main() -> None:
    parser = measure.data_parser("siblings", __doc__)
    parts = ["setcover", "facility", "growth", "places"]
    parser.add_argument("--parts", nargs="+", choices=parts, default=parts)
    measure.add_release(parser)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for part in args.parts:
            if part == "growth":
                print_growth(Path(scratch), args.release)
            elif part == "places":
                print_places(Path(scratch))
            else:
                print_instances(part, measure.usual_folder(part, args.folder), Path(scratch))


if __name__ == "__main__":
    main()
