"""What `online` pays, over the greedy rule: each request gets what is cheapest now.

A cell is the ratio of the two mean costs on the same random streams. The siblings' requests are
uniform. Without the folder, the instances are generated.
"""

import argparse
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

import measure

NETWORKS = ("germany50", "ema", "ta2", "anaheim", "feeder", "power-grid", "winnipeg")
RULES = {"best": "`online`", "known": "`online -k`", "paper": "`online --method paper`"}
Instances = Mapping[str, Sequence[object]]


def shared_instances(folder: Path) -> tuple[Instances, Instances]:
    networks = {
        name: ["multicut", *(folder / "multicut" / name / f for f in ("edges.csv", "demands.csv"))]
        for name in NETWORKS
    }
    points = folder / "points"
    melbourne = [points / "site-optus-melbCBD.csv", points / "users-melbcbd-generated.csv", 200]
    return networks, {
        **{n: ["setcover", folder / f"setcover/{n}.txt"] for n in ("scp41", "scpb1", "scpe1")},
        **{n: ["facility", folder / "facility" / n] for n in ("cap131.txt", "MO1", "B1.1")},
        "Melbourne, 200 m": ["discs", *melbourne],
    }


def generated_instances(scratch: Path) -> tuple[Instances, Instances]:
    networks = {}
    for family in ("access", "grid", "geometric"):
        words: list[object] = ["generate", family, "-n", 400, "-o", scratch / f"{family}.csv"]
        subprocess.run([measure.PROGRAM, *map(str, words)], check=True, capture_output=True)
        networks[family] = ["multicut", scratch / f"{family}.csv", "random"]
    samples = measure.ROOT / "graphs"
    return networks, {
        "crews": ["setcover", samples / "crews.csv"],
        "depots": ["facility", samples / "depots.csv"],
    }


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
    parser = argparse.ArgumentParser(prog="./dev bench online", description=__doc__)
    layout = "holds multicut/, setcover/, facility/ and points/"
    parser.add_argument("folder", type=Path, nargs="?", default=measure.DATA, help=layout)
    parser.add_argument("--streams", type=int, default=16, help="of each length")
    parser.add_argument("--seed", type=int, default=1, help="of the streams")
    parser.add_argument("--rules", nargs="+", choices=RULES, default=list(RULES))
    parser.add_argument("--only", choices=["multicut", "siblings"])
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        networks, siblings = (
            shared_instances(args.folder)
            if args.folder.is_dir()
            else generated_instances(Path(scratch))
        )
        if args.only != "siblings":
            print_tables(networks, args)
        if args.only != "multicut":
            print_tables(siblings, args)


if __name__ == "__main__":
    main()
