"""What `online` pays, over the greedy rule: each request gets what is cheapest now.

A cell is the ratio of the two mean costs on the same random streams. The siblings' requests are
uniform. Without the folder, the instances are generated.
"""

import argparse
from collections.abc import Mapping, Sequence
from pathlib import Path

import measure

NETWORKS = ("germany50", "ema", "ta2", "anaheim", "feeder", "power-grid", "winnipeg")
SIBLINGS = {
    "setcover": ("scp41.txt", "scpb1.txt", "scpe1.txt"),
    "facility": ("cap131.txt", "MO1", "B1.1"),
}
RULES = {"best": "`online`", "known": "`online -k`", "paper": "`online --method paper`"}
Instances = Mapping[str, Sequence[object]]


def networks_in(data: Path) -> Instances:
    folder = measure.usual_folder("multicut", data)
    names = [name for name in NETWORKS if (folder / name).exists()] or [
        row["instance"] for row in measure.reference_rows(folder, ["small", "medium"])
    ]
    return {n: ["multicut", folder / n / "edges.csv", folder / n / "demands.csv"] for n in names}


def siblings_in(data: Path) -> Instances:
    instances: dict[str, Sequence[object]] = {
        file.name: [problem, file]
        for problem, names in SIBLINGS.items()
        for file in measure.sibling_files(data, problem, names)
    }
    if city := measure.melbourne(data):
        instances["Melbourne, 200 m"] = ["discs", *city, 200]
    return instances


def print_tables(instances: Instances, args: argparse.Namespace) -> None:
    def costs(rule: str, words: Sequence[object]) -> dict[int, float]:
        run = measure.measure(measure.HELPERS / "streams", *words, args.streams, args.seed, rule)
        return dict(zip(run.summary["lengths"], run.summary["costs"], strict=True))

    greedy = {name: costs("greedy", words) for name, words in instances.items()}
    for rule in args.rules:
        measure.print_header([RULES[rule], *map(str, next(iter(greedy.values())))])
        ratios: list[float] = []
        for name, words in instances.items():
            row = [cost / greedy[name][length] for length, cost in costs(rule, words).items()]
            measure.print_row([name, *(f"{ratio:.3f}" for ratio in row)])
            ratios += row
        print(f"\nGeometric mean {measure.geometric_mean(ratios):.3f}, at worst {max(ratios):.3f}.")


def main() -> None:
    parser = measure.data_parser("online", __doc__)
    parser.add_argument("--streams", type=int, default=16, help="of each length")
    parser.add_argument("--seed", type=int, default=1, help="of the streams")
    parser.add_argument("--rules", nargs="+", choices=RULES, default=list(RULES))
    parser.add_argument("--only", choices=["multicut", "siblings"])
    args = parser.parse_args()
    if args.only != "siblings":
        print_tables(networks_in(args.folder), args)
    if args.only != "multicut":
        print_tables(siblings_in(args.folder), args)


if __name__ == "__main__":
    main()
