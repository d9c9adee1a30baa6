"""Multiway cut: `solve` beside alpha-expansion (gco-wrapper), in processor seconds on one thread.

Our times are of the whole process, reading included; the peer is timed only while it solves. To see
when we reach the peer's cost, `solve` runs under longer and longer time limits. VieCut's column is
from the folder's reference.tsv. Without the folder, instances are generated.
"""

import csv
import time
from pathlib import Path

import gco
import measure
import numpy as np
import solve_bounds
from measure import Run

Edges = list[tuple[str, str, float]]


def read_rows(path: Path) -> Edges:
    with path.open() as file:
        return [(a, b, float(cost)) for a, b, cost in list(csv.reader(file))[1:]]


def expansion(folder: Path) -> tuple[float, float]:
    """The peer's cost and time. It takes whole costs only."""
    edges = read_rows(folder / "edges.csv")
    place: dict[str, int] = {}
    ends = np.sort([[place.setdefault(end, len(place)) for end in edge[:2]] for edge in edges])
    costs = np.array([edge[2] for edge in edges])
    terminals = dict.fromkeys(end for pair in read_rows(folder / "demands.csv") for end in pair[:2])
    unary = np.zeros((len(place), len(terminals)), np.intc)
    for label, name in enumerate(terminals):
        unary[place[name]] = costs[(ends == place[name]).any(axis=1)].sum() + 1
        unary[place[name], label] = 0
    potts = 1 - np.eye(len(terminals), dtype=np.intc)
    start = time.process_time()
    labels = gco.cut_general_graph(ends, costs.astype(np.intc), unary, potts, down_weight_factor=1)
    seconds = time.process_time() - start
    return float(costs[labels[ends[:, 0]] != labels[ends[:, 1]]].sum()), seconds


def solve(folder: Path, *options: object) -> Run:
    return solve_bounds.solve(measure.PROGRAM, folder, *options)


def seconds_to_reach(folder: Path, cost: float, limit: float) -> float | None:
    while True:
        run = solve(folder, "--time-limit", limit)
        if run.summary["cost"] <= cost:
            return run.processor_seconds
        if not run.summary["stopped"]:
            return None
        limit *= 1.3


def print_instance(folder: Path, row: dict[str, str], limit: float) -> None:
    def outcome(run: Run) -> str:
        return (
            f"{run.processor_seconds:.2f} s"
            if run.summary["optimal"]
            else f"gap {run.summary['gap']:.1%}"
        )

    peer_cost, peer_seconds = expansion(folder)
    usual = solve(folder)
    reached = seconds_to_reach(folder, peer_cost, peer_seconds / 4)
    proof = outcome(solve(folder, "--exact", "--time-limit", limit))
    viecut = row.get("viecut_proof_cpu_seconds")
    cells = [f"{peer_cost:.0f}", f"{peer_seconds:.2f} s", f"{usual.summary['cost']:.0f}"]
    cells += [f"{reached:.2f} s" if reached else "never", outcome(usual), proof]
    measure.print_row([row["instance"], *cells, f"{viecut} s" if viecut else ""])


def main() -> None:
    parser = measure.folder_parser("multiway", __doc__, "multiway")
    parser.add_argument("--seconds", type=float, default=60, help="the limit for each proof")
    args = parser.parse_args()
    columns = ["gco's cost", "its time", "our cost", "our time to gco's", "our proof", "`--exact`"]
    measure.print_header(["instance", *columns, "VieCut's proof"])
    for row in measure.reference_rows(args.folder, args.only):
        print_instance(args.folder / row["instance"], row, args.seconds)


if __name__ == "__main__":
    main()
