"""How time and memory grow with the input, on generated graphs with far-apart pairs."""

import argparse
import random
import tempfile
from pathlib import Path

import families
import measure
from measure import Run

PARTS = ["growth", "ring", "all-pairs", "release"]


def make(folder: Path, family: str, edges: int) -> None:
    """A tenth as many pairs as edges, drawn uniformly, and so mostly far apart."""
    draw = random.Random(1)
    links = list(families.BY_NAME[family](edges, draw))
    nodes = links[-1][0]
    pairs = [(draw.randrange(nodes), draw.randrange(nodes)) for _ in range(edges // 10)]
    families.write(folder / "edges.csv", "cost", links, draw)
    families.write(folder / "demands.csv", "weight", pairs, draw)


def plan(folder: Path, *options: object, program: Path = measure.PROGRAM) -> Run:
    words = ["plan", *measure.instance_words(folder), "-k", 1000, "-o", folder / "plan.json"]
    return measure.blindcut(*words, *options, program=program)


def growth(folder: Path, names: list[str], effort: str, edges: int) -> None:
    measure.print_header([f"`{effort}`", "seconds", "times a tenth's", "MB", "times a tenth's"])
    for family in names:
        runs = []
        for size in (edges // 10, edges):
            make(folder, family, size)
            runs.append(plan(folder, "--listed-only", "--effort", effort))
        small, large = runs
        figures = [large.seconds, large.seconds / small.seconds, large.megabytes]
        figures += [large.megabytes / small.megabytes]
        measure.print_row([family, *(f"{x:.1f}" for x in figures)])


def all_pairs(folder: Path, edges: int) -> None:
    measure.print_header(["all pairs of", "seconds", "MB", "the file's MB"])
    graph, result, draw = folder / "edges.csv", folder / "plan.json", random.Random(1)
    for size in (2000, 2 * edges):
        families.write(graph, "cost", families.grid(size, draw), draw)
        run = measure.blindcut(
            "plan", graph, "--all-pairs", "-k", 1000, "--effort", "fast", "-o", result
        )
        cells = [f"{x:.1f}" for x in (run.seconds, run.megabytes, result.stat().st_size / 1e6)]
        measure.print_row([f"{run.summary['nodes']:,} nodes", *cells])


def beside_release(folder: Path, release: Path, edges: int) -> None:
    """Release 1.0 plans for the listed pairs only, and has no option that says so."""
    make(folder, "grid", edges)
    measure.print_header([f"a grid of {edges:,} edges", "reading", "`fast`", "memory", "cost"])
    for name, program, options in (
        ("`--listed-only`", measure.PROGRAM, ["--listed-only"]),
        ("for any pair", measure.PROGRAM, []),
        ("the earlier program", release, []),
    ):
        reads = [measure.blindcut("info", folder / "edges.csv", program=program) for _ in range(3)]
        run = plan(folder, "--effort", "fast", *options, program=program)
        cells = [f"{min(read.seconds for read in reads):.1f} s", f"{run.seconds:.0f} s"]
        cells += [f"{run.megabytes:,.0f} MB", f"{run.summary['expected_cost']:.0f}"]
        measure.print_row([name, *cells])


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench scale", description=__doc__)
    parser.add_argument("--edges", type=int, default=1_000_000, help="of the larger graphs")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    measure.add_release(parser)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if "growth" in args.parts:
            growth(folder, ["grid", "scale-free", "path"], "fast", args.edges)
        if "ring" in args.parts:
            growth(folder, ["ring"], "normal", args.edges)
        if "all-pairs" in args.parts:
            all_pairs(folder, args.edges)
        if "release" in args.parts and args.release:
            beside_release(folder, args.release, 10 * args.edges)


if __name__ == "__main__":
    main()
