"""What the siblings' `evaluate` proves: `plan_lower_bound` over the cost of the default plan.

Each cell has that ratio, and the processor's time for `evaluate --samples 2`. The row of towns is
generated, with so many links that only a selection is kept; without the folder, so are all.
"""

import argparse
import random
import resource
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import measure

LENGTHS = (10, 100, 1000)
SETS = ("scp41.txt", "scpd1.txt", "scpe1.txt", "scpnrg1.txt", "scpcyc07.txt", "rail507")
FACILITIES = ("cap131.txt", "capa.txt", "MO1", "B1.1", "332GapAS.txt", "gs250a-1")
Instance = tuple[str, str, list[object]]  # its name, its problem, and how to read it


def shared_instances(folder: Path) -> list[Instance]:
    points = folder / "points"
    users = points / "users-melbcbd-generated.csv"
    melbourne = [points / "site-optus-melbCBD.csv", "--radius", 200, "--demands", users]
    instances: list[Instance] = []
    for problem, names in (("setcover", SETS), ("facility", FACILITIES)):
        instances += [(name, problem, [folder / problem / name]) for name in names]
    return [
        *instances,
        ("melbourne", "discs", melbourne),
        ("munich", "discs", [points / "munich.csv"]),
    ]


def generated_instances(scratch: Path) -> list[Instance]:
    draw = random.Random(1)
    with (scratch / "sets.txt").open("w") as out:
        print(200, 1000, *(draw.randint(1, 100) for _ in range(1000)), sep="\n", file=out)
        for _ in range(200):
            print(20, *draw.sample(range(1, 1001), 20), file=out)
    samples = measure.ROOT / "graphs"
    return [
        ("random", "setcover", [scratch / "sets.txt"]),
        ("depots", "facility", [samples / "depots.csv"]),
        ("masts", "discs", [samples / "masts.csv"]),
    ]


def write_towns(scratch: Path, sites: int, clients: int) -> list[object]:
    """Sites and clients in 200 towns, spread over an area like that of central Europe."""
    draw = random.Random(1)
    towns = [(draw.uniform(43, 54), draw.uniform(-3, 20), draw.uniform(0.1, 1)) for _ in range(200)]
    for name, count, heading, amounts in (
        ("sites", sites, "opening_cost", (2000, 6000)),
        ("clients", clients, "weight", (1, 9)),
    ):
        with (scratch / f"{name}.csv").open("w") as out:
            print("lat", "lon", heading, sep=",", file=out)
            for north, east, spread in draw.choices(towns, k=count):
                place = draw.gauss(north, spread), draw.gauss(east, spread)
                print(*place, draw.randint(*amounts), sep=",", file=out)
    return [scratch / "sites.csv", "--clients", scratch / "clients.csv"]


def bound_cell(program: Path, instance: Instance, k: int, plans: Path) -> str:
    def seconds() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    name, problem, words = instance
    plan, usual = plans / f"{name}-{k}.json", ["--threads", 1, "--json", "--quiet"]
    if not plan.exists():
        measure.measure(program, problem, "plan", *words, "-k", k, "-o", plan, *usual)
    start = seconds()
    again = words if "--clients" in words else words[:1]
    found = measure.measure(program, problem, "evaluate", plan, *again, "--samples", 2, *usual)
    ratio = found.summary["plan_lower_bound"] / found.summary["expected_cost"]
    return f"{ratio:.3f}, {seconds() - start:.0f} s"


def main(words: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(prog="./dev bench sibling_bounds", description=__doc__)
    layout = "holds setcover/, facility/ and points/"
    parser.add_argument("folder", type=Path, nargs="?", default=measure.DATA, help=layout)
    parser.add_argument("--only", nargs="+", default=[], help="instances")
    parser.add_argument("--program", type=Path, default=measure.PROGRAM)
    parser.add_argument("--plans", type=Path, help="a folder in which plans are kept between runs")
    args = parser.parse_args(words)
    measure.print_header(["instance", *(f"k = {k}" for k in LENGTHS)])
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        instances = (
            shared_instances(args.folder) if args.folder.is_dir() else generated_instances(scratch)
        )
        instances.append(("towns", "facility", write_towns(scratch, 3000, 10_000)))
        for instance in instances:
            if not args.only or instance[0] in args.only:
                cells = [
                    bound_cell(args.program, instance, k, args.plans or scratch) for k in LENGTHS
                ]
                measure.print_row([instance[0], *cells])


if __name__ == "__main__":
    main(sys.argv[1:])
