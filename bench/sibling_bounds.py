"""What the siblings' `evaluate` proves: `plan_lower_bound` over the cost of the default plan.

Each cell has that ratio, the time of `evaluate --samples 2`, and in brackets what an earlier
program proves. The row of towns is generated, with so many links that only a selection is kept.
"""

import tempfile
from collections.abc import Sequence
from pathlib import Path

import generated
import measure

LENGTHS = (10, 100, 1000)
SETS = ("scp41.txt", "scpd1.txt", "scpe1.txt", "scpnrg1.txt", "scpcyc07.txt", "rail507")
FACILITIES = ("cap131.txt", "capa.txt", "MO1", "B1.1", "332GapAS.txt", "gs250a-1")
Instance = tuple[str, str, list[object]]  # its name, its problem, and how to read it


def instances_in(folder: Path) -> list[Instance]:
    instances: list[Instance] = []
    for problem, names in (("setcover", SETS), ("facility", FACILITIES)):
        files = measure.sibling_files(folder, problem, names)
        instances += [(file.name, problem, [file]) for file in files]
    if city := measure.melbourne(folder):
        instances.append(("melbourne", "discs", [city[0], "--radius", 200, "--demands", city[1]]))
        instances.append(("munich", "discs", [folder / "points/munich.csv"]))
    return instances


def bound_cells(instance: Instance, k: int, programs: Sequence[Path], plan: Path) -> list[str]:
    _, problem, words = instance
    measure.blindcut(problem, "plan", *words, "-k", k, "-o", plan)
    again = words if "--clients" in words else words[:1]
    cells: list[str] = []
    for program in programs[: 1 if "--clients" in words else None]:
        run = measure.blindcut(problem, "evaluate", plan, *again, "--samples", 2, program=program)
        ratio = run.summary["plan_lower_bound"] / run.summary["expected_cost"]
        cells.append(f"({ratio:.3f})" if cells else f"{ratio:.3f} in {run.seconds:.0f} s")
    return cells


def main() -> None:
    parser = measure.data_parser("sibling_bounds", __doc__)
    parser.add_argument("--only", nargs="+", default=[], help="instances")
    measure.add_release(parser)
    args = parser.parse_args()
    programs = [measure.PROGRAM, *([args.release] if args.release else [])]
    measure.print_header(["instance", *(f"k = {k}" for k in LENGTHS)])
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        towns: Instance = ("towns", "facility", generated.write_towns(scratch, 3000, 10_000))
        for instance in [*instances_in(args.folder), towns]:
            if not args.only or instance[0] in args.only:
                cells = [bound_cells(instance, k, programs, scratch / "plan.json") for k in LENGTHS]
                measure.print_row([instance[0], *map(" ".join, cells)])


if __name__ == "__main__":
    main()
