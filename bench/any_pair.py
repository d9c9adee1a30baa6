"""Plans that answer any pair: from a short log, for all pairs by a sample, and their look-ups.

Each figure is a ratio from this run: to a plan made from the true traffic, to a plan that lists
all pairs, and to one minimum cut with LEMON for the same pairs.
"""

import csv
import itertools
import random
import tempfile
from pathlib import Path

import measure

LOGS = {"germany50": 300, "winnipeg": 1000, "chicago": 5000}
LOGS |= {"grid-small": 1000, "scale-free-small": 1000, "rings-small": 1000}
LISTABLE = ["access-rings", "winnipeg", "grid-medium"]


def rows_of(path: Path) -> list[list[str]]:
    with path.open() as file:
        return list(csv.reader(file))[1:]


def write_pairs(path: Path, pairs: list[tuple[str, str]]) -> Path:
    with path.open("w") as file:
        csv.writer(file).writerows([("source", "target"), *pairs])
    return path


def nodes_of(folder: Path) -> list[str]:
    return sorted({node for row in rows_of(folder / "edges.csv") for node in row[:2]})


def from_a_log(folder: Path, k: str, requests: int, scratch: Path) -> list[object]:
    truth, plan = measure.instance_words(folder), scratch / "plan.json"
    best = measure.blindcut("plan", *truth, "-k", k, "-o", plan).summary["expected_cost"]
    traffic = rows_of(folder / "demands.csv")
    ratios = []
    for seed in range(3):
        drawn = random.Random(seed).choices(traffic, [float(row[2]) for row in traffic], k=requests)
        log = write_pairs(scratch / "log.csv", [(row[0], row[1]) for row in drawn])
        measure.blindcut("plan", truth[0], "--demands", log, "-k", k, "-o", plan)
        tested = measure.blindcut("evaluate", plan, *truth, "--time-limit", 0)
        ratios.append(tested.summary["expected_cost"] / best)
    return [requests, f"{min(ratios):.3f} to {max(ratios):.3f}"]


def by_a_sample(folder: Path, k: str, scratch: Path) -> list[object]:
    plan = ["plan", folder / "edges.csv", "-k", k, "-o", scratch / "plan.json"]
    listed = write_pairs(scratch / "all.csv", list(itertools.combinations(nodes_of(folder), 2)))
    whole = measure.blindcut(*plan, "--demands", listed)
    sampled = measure.blindcut(*plan, "--all-pairs")
    cost = sampled.summary["expected_cost"] / whole.summary["expected_cost"]
    return [f"{whole.summary['pairs']:,}", f"{cost:.3f}", f"{sampled.seconds / whole.seconds:.2f}"]


def unlisted(folder: Path, k: str, scratch: Path) -> list[object]:
    plan = scratch / "plan.json"
    measure.blindcut(
        "plan", *measure.instance_words(folder), "-k", k, "-o", plan, "--effort", "fast"
    )
    draw, nodes = random.Random(1), nodes_of(folder)
    pairs = write_pairs(
        scratch / "pairs.csv", [(a, b) for a, b in (draw.sample(nodes, 2) for _ in range(2000))]
    )
    ours = measure.measure(measure.HELPERS / "unlisted", plan, pairs).summary
    return [f"{ours['median'] * 1e6:.1f} µs", f"{ours['lemon_median'] / ours['median']:,.0f}"]


def main() -> None:
    parser = measure.folder_parser("any_pair", __doc__, "multicut")
    parser.add_argument("--parts", nargs="+", default=["logs", "samples", "lookups"])
    args = parser.parse_args()
    rows = measure.reference_rows(args.folder, args.only)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for part, header in {
            "logs": ["requests in the log", "cost over a plan from the true traffic"],
            "samples": ["pairs", "cost over the listed plan's", "time over its"],
            "lookups": ["median look-up", "times faster than a minimum cut"],
        }.items():
            if part not in args.parts:
                continue
            measure.print_header(["instance", "k", *header])
            for row in rows:
                instance, k = row["instance"], row.get("k", "100")
                folder, cells = args.folder / instance, None
                if part == "logs" and (instance in LOGS or "class" not in row):
                    cells = from_a_log(folder, k, LOGS.get(instance, 1000), scratch)
                if part == "samples" and instance in LISTABLE:
                    cells = by_a_sample(folder, k, scratch)
                if part == "lookups" and row.get("class", "large") == "large":
                    cells = unlisted(folder, k, scratch)
                if cells:
                    measure.print_row([instance, k, *cells])


if __name__ == "__main__":
    main()
