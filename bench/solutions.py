"""`solve` and `solve --exact`, beside HiGHS and SCIP on the compact model.

Costs are ratios to the folder's best_known, or else to the exact run's. Our times are of the whole
process on two threads. The peers run side by side, on a thread each, and are timed while solving;
one that has no proof shows its gap instead.
"""

import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import measure
from measure import Run

PEERS = ["highs", "scip"]


def outcome(run: Run, seconds: float) -> str:
    gap = 1 - max(run.summary["lower_bound"], 0) / max(run.summary["cost"], 1e-300)
    return f"{seconds:.2f} s" if run.summary["optimal"] else f"gap {gap:.1%}"


def peer_cells(folder: Path, limit: float, exact: Run) -> list[str]:
    script = Path(__file__).with_name("compact_model.py")
    with ThreadPoolExecutor(len(PEERS)) as pool:
        runs = list(
            pool.map(
                lambda name: measure.measure(sys.executable, script, name, folder, limit), PEERS
            )
        )
    ours = exact.summary
    for theirs in (run.summary for run in runs):
        if max(theirs["lower_bound"], ours["lower_bound"]) > min(theirs["cost"], ours["cost"]) * (
            1 + 1e-6
        ):
            raise SystemExit(f"{folder}: {theirs} contradicts {ours}")
    proofs = [run.summary["seconds"] for run in runs if run.summary["optimal"]]
    lead = f"{'' if proofs else '> '}{min(proofs, default=limit) / exact.seconds:.0f}"
    return [
        *(outcome(run, run.summary["seconds"]) for run in runs),
        lead if ours["optimal"] else "",
    ]


def main() -> None:
    parser = measure.folder_parser("solutions", __doc__, "offline")
    parser.add_argument("--seconds", type=float, default=60, help="the limit for each proof")
    parser.add_argument("--no-peers", action="store_true")
    parser.add_argument("--check", type=Path, help="a script that takes an instance and a solution")
    args = parser.parse_args()
    peers = [] if args.no_peers else ["HiGHS", "SCIP", "times faster"]
    measure.print_header(
        ["instance", "default cost", "its time", "exact cost", "its proof", *peers]
    )
    for row in measure.reference_rows(args.folder, args.only):
        folder = args.folder / row["instance"]
        runs = []
        with tempfile.NamedTemporaryFile(suffix=".json") as result:
            words = ["solve", *measure.instance_words(folder), "--threads", 2, "-o", result.name]
            for options in ([], ["--exact", "--time-limit", args.seconds]):
                runs.append(measure.blindcut(*words, *options))
                measure.check(args.check, folder, Path(result.name))
        usual, exact = runs
        best = float(row.get("best_known", exact.summary["cost"]))
        cells = [f"{usual.summary['cost'] / best:.4f}", f"{usual.seconds:.2f} s"]
        cells += [f"{exact.summary['cost'] / best:.4f}", outcome(exact, exact.seconds)]
        measure.print_row(
            [row["instance"], *cells, *(peer_cells(folder, args.seconds, exact) if peers else [])]
        )


if __name__ == "__main__":
    main()
