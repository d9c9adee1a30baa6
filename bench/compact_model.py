"""Minimum multicut as a user would hand it to a MIP solver.

usage: compact_model.py highs|scip FOLDER SECONDS

Each edge has a binary variable, and each source a distance from itself to every node, which an
uncut edge cannot change. Prints the result as JSON; its time leaves out building the model.
"""

import csv
import json
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path


def rows_of(path: Path) -> list[list[str]]:
    with path.open() as file:
        return list(csv.reader(file))[1:]


def write_model(folder: Path, model: Path) -> None:
    number: dict[str, int] = defaultdict(lambda: len(number))
    edges = [(number[a], number[b], cost) for a, b, cost in rows_of(folder / "edges.csv")]
    targets = defaultdict(set)
    for near, other, *_ in rows_of(folder / "demands.csv"):
        targets[number[near]].add(number[other])
    with model.open("w") as out:
        out.write("Minimize\n")
        out.writelines(f" + {cost} x{at}\n" for at, (_, _, cost) in enumerate(edges))
        out.write("Subject To\n")
        for source in targets:
            for at, (a, b, _) in enumerate(edges):
                out.write(f" x{at} + d{source}_{a} - d{source}_{b} >= 0\n")
                out.write(f" x{at} - d{source}_{a} + d{source}_{b} >= 0\n")
        out.write("Bounds\n")
        for source, far in targets.items():
            for node in range(len(number)):
                out.write(f" {int(node in far)} <= d{source}_{node} <= {int(node != source)}\n")
        out.write("Binary\n")
        out.writelines(f" x{at}\n" for at in range(len(edges)))
        out.write("End\n")


def with_highs(model: Path, limit: float) -> tuple[float, float, bool, float]:
    import highspy

    solver = highspy.Highs()
    for option, value in {
        "output_flag": False,
        "time_limit": limit,
        "mip_rel_gap": 1e-9,
        "threads": 1,
    }.items():
        solver.setOptionValue(option, value)
    solver.readModel(str(model))
    start = time.perf_counter()
    solver.run()
    proved = solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    found = solver.getInfo()
    return found.objective_function_value, found.mip_dual_bound, proved, time.perf_counter() - start


def with_scip(model: Path, limit: float) -> tuple[float, float, bool, float]:
    import pyscipopt

    solver = pyscipopt.Model()
    solver.hideOutput()
    solver.readProblem(str(model))
    solver.setParam("limits/time", limit)
    start = time.perf_counter()
    solver.optimize()
    proved = solver.getStatus() == "optimal"
    return solver.getPrimalbound(), solver.getDualbound(), proved, time.perf_counter() - start


def main() -> None:
    solver, folder, seconds = sys.argv[1:]
    with tempfile.TemporaryDirectory() as scratch:
        model = Path(scratch) / "multicut.lp"
        write_model(Path(folder), model)
        found = {"highs": with_highs, "scip": with_scip}[solver](model, float(seconds))
    print(json.dumps(dict(zip(["cost", "lower_bound", "optimal", "seconds"], found, strict=True))))


if __name__ == "__main__":
    main()
