"""One-way links, removable nodes and groups: plans beside a loop of LEMON's flows, proofs beside
HiGHS on path rows, and how `--effort fast` grows.

Each instance folder also has a file `options`. Our times are of the whole process on two threads.
The peers run on one thread, and only their flows or solves are timed.
"""

import argparse
import math
import random
import sys
import tempfile
from pathlib import Path

import families
import measure


def options_of(folder: Path) -> list[object]:
    words = (folder / "options").read_text().split()
    return [folder / word if word.endswith(".csv") else word for word in words]


def run_on(folder: Path, checker: Path | None, *words: object) -> measure.Run:
    with tempfile.NamedTemporaryFile(suffix=".json") as result:
        given = [*measure.instance_words(folder), *options_of(folder)]
        run = measure.blindcut(*words, *given, "--threads", 2, "-o", result.name)
        measure.check(checker, folder, Path(result.name))
        return run


def plans(args: argparse.Namespace, rows: list[dict[str, str]]) -> None:
    measure.print_header(
        [
            "instance",
            "k",
            "`min-cuts`",
            "default",
            "its time",
            "LEMON's loop",
            "`min-cuts` is faster by",
        ]
    )
    ratios = []
    for row in rows:
        folder, k = args.folder / row["instance"], row.get("k", 50)
        separate = run_on(folder, args.check, "plan", "-k", k, "--method", "min-cuts")
        usual = run_on(folder, args.check, "plan", "-k", k)
        loop = measure.measure(measure.HELPERS / "split_loop", folder, *options_of(folder)).summary
        single = run_on(folder, None, "plan", "-k", 1, "--method", "min-cuts").summary
        if not math.isclose(single["expected_cost"], loop["mean_cut"], rel_tol=1e-6):
            raise SystemExit(f"{folder}: {loop} contradicts {single}")
        best = float(row.get("best_known", separate.summary["expected_cost"]))
        ratios.append(usual.summary["expected_cost"] / best)
        cells = [f"{separate.summary['expected_cost'] / best:.3f}", f"{ratios[-1]:.4f}"]
        cells += [f"{usual.seconds:.1f} s", f"{loop['seconds']:.2f} s"]
        measure.print_row([row["instance"], k, *cells, f"{loop['seconds'] / separate.seconds:.1f}"])
    measure.print_row(
        ["geometric mean", "", "", f"{measure.geometric_mean(ratios):.4f}", "", "", ""]
    )


def proofs(args: argparse.Namespace, rows: list[dict[str, str]]) -> None:
    measure.print_header(["instance", "cost", "our proof", "HiGHS", "times sooner"])
    script = Path(__file__).with_name("path_model.py")
    for row in rows:
        folder = args.folder / row.get("offline", row["instance"])
        ours = run_on(folder, args.check, "solve", "--exact", "--time-limit", args.seconds)
        theirs = measure.measure(sys.executable, script, folder, args.seconds).summary
        cost = ours.summary["cost"]
        if theirs["lower_bound"] > cost * (1 + 1e-6) or (
            theirs["optimal"] and ours.summary["lower_bound"] > theirs["lower_bound"] * (1 + 1e-6)
        ):
            raise SystemExit(f"{folder}: {theirs} contradicts {ours.summary}")
        more = "" if theirs["optimal"] else "> "
        cells = [f"{ours.seconds:.2f} s", f"{more}{theirs['seconds']:.2f} s"]
        cells += [f"{more}{theirs['seconds'] / ours.seconds:.1f}"]
        if not ours.summary["optimal"]:
            cells = [f"gap {1 - ours.summary['lower_bound'] / cost:.1%}", cells[1], ""]
        measure.print_row([folder.name, f"{cost:.7g}", *cells])


def make(folder: Path, family: str, size: int) -> None:
    """Links point either way at random, and a request for each hundred has ends of its own."""
    draw = random.Random(1)
    links = list(families.BY_NAME[family](size * 4 // 5, draw))
    nodes = links[-1][0]
    links = [link if draw.random() < 0.5 else link[::-1] for link in links]
    links += [(b, a) for a, b in draw.sample(links, size - len(links))]
    neighbours: dict[int, set[int]] = {node: set() for node in range(nodes + 1)}
    for a, b in links:
        neighbours[a].add(b)
        neighbours[b].add(a)
    ends: dict[int, None] = {}
    for node in draw.sample(range(nodes), nodes):
        if len(ends) < size // 50 and not any(other in ends for other in neighbours[node]):
            ends[node] = None
    order = list(ends)
    families.write(folder / "edges.csv", "cost", links, draw)
    families.write(
        folder / "demands.csv", "weight", zip(order[::2], order[1::2], strict=False), draw
    )


def growth(args: argparse.Namespace) -> None:
    measure.print_header(["family", "options", "seconds", "times a tenth's", "MB"])
    with tempfile.TemporaryDirectory() as scratch:
        for family in ("grid", "scale-free"):
            folders = [Path(scratch) / f"{family}-{part}" for part in (10, 1)]
            for folder, size in zip(folders, (args.links // 10, args.links), strict=True):
                folder.mkdir()
                make(folder, family, size)
            for options in ("--directed", "--directed --cut nodes", "--cut nodes"):
                runs = []
                for folder in folders:
                    (folder / "options").write_text(options)
                    runs.append(run_on(folder, None, "plan", "-k", 1000, "--effort", "fast"))
                small, large = runs
                figures = [f"{large.seconds:.1f}", f"{large.seconds / small.seconds:.1f}"]
                measure.print_row([family, f"`{options}`", *figures, f"{large.megabytes:.0f}"])


def main() -> None:
    parser = measure.folder_parser("variants", __doc__, "variants")
    parts = ["plans", "proofs", "growth"]
    parser.add_argument("--parts", nargs="+", choices=parts, default=parts)
    parser.add_argument("--seconds", type=float, default=60, help="the limit for each proof")
    parser.add_argument(
        "--links", type=int, default=1_000_000, help="of the larger generated graphs"
    )
    parser.add_argument("--check", type=Path, help="a script that takes an instance and a result")
    args = parser.parse_args()
    for name, part in (("plans", plans), ("proofs", proofs)):
        if name in args.parts:
            part(args, measure.reference_rows(args.folder, args.only))
    if "growth" in args.parts:
        growth(args)


if __name__ == "__main__":
    main()
