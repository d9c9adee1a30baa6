"""The study in docs/trees-vs-graphs.md: redraws its charts, and prints their figures."""

import argparse
import statistics
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import measure
from matplotlib import pyplot

SIZES = [25, 50, 100, 200, 400]
EXTRA = [0, 0.05, 0.1, 0.2, 0.4, 0.8]
NETWORKS = ["abilene", "germany50", "ta2", "ema", "anaheim"]
LENGTHS = [1, 3, 10, 30, 100]
SEEDS = [1, 2, 3]
# Okabe and Ito's colours, and a marker each.
LINES = {
    "min-cuts": ("separate minimum cuts", "#E69F00", "s"),
    "paper": ("the paper's plan", "#CC79A7", "^"),
    "best": ("the refined plan", "#0072B2", "o"),
    "tree-best": ("refined, on the spanning tree", "#009E73", "D"),
}

Rows = list[dict[str, Any]]
Panel = dict[float, Rows]


def compare(*words: object) -> Rows:
    return list(
        measure.blindcut("compare", *words, "--effort", "fast", "--samples", 30).summary["rows"]
    )


def generated(family: str, nodes: int, *options: object) -> Rows:
    """As many random pairs as nodes, and a fifth as many requests."""
    rows = []
    with tempfile.NamedTemporaryFile(suffix=".csv") as graph:
        for seed in SEEDS:
            measure.blindcut(
                "generate", family, "-n", nodes, *options, "--seed", seed, "-o", graph.name
            )
            rows += compare(graph.name, "--random-pairs", nodes, "-k", nodes // 5, "--seed", seed)
    return rows


def mean(rows: Rows, method: str, key: str = "ratio") -> float | None:
    values = [row[key] for row in rows if row["method"] == method and row[key] is not None]
    return statistics.fmean(values) if values else None


def print_figures(label: str, panels: dict[str, Panel]) -> None:
    measure.print_header([label, *LINES, "bound", "best, at most", "congestion"])
    for title, panel in panels.items():
        for x, rows in panel.items():
            cells = [mean(rows, method) for method in (*LINES, "bound")]
            cells += [mean(rows, "best", "ratio_high"), mean(rows, "paper", "congestion")]
            measure.print_row(
                [f"{title}, {x:g}", *(f"{cell:.2f}" if cell else "" for cell in cells)]
            )


def draw(
    file: Path, label: str, panels: dict[str, Panel], methods: Sequence[str], log: bool = True
) -> None:
    print_figures(label, panels)
    pyplot.rcParams.update({"svg.hashsalt": "blindcut", "svg.fonttype": "none", "font.size": 10})
    figure = pyplot.figure(figsize=(9, 3.4), layout="constrained")
    row = figure.subplots(1, len(panels), sharey=True, squeeze=False)[0]
    for axes, (title, panel) in zip(row, panels.items(), strict=True):
        for method in methods:
            name, colour, marker = LINES[method]
            ratios = [mean(rows, method) or mean(rows, "best") for rows in panel.values()]
            axes.plot(list(panel), ratios, label=name, color=colour, marker=marker, markersize=4)
        reach = [
            [mean(rows, "best", key) for rows in panel.values()] for key in ("ratio", "ratio_high")
        ]
        axes.fill_between(list(panel), *reach, color=LINES["best"][1], alpha=0.15, linewidth=0)
        axes.set(title=title, xscale="log" if log else "linear")
        axes.set_xticks(list(panel), [f"{x:g}" for x in panel])
        axes.minorticks_off()
        axes.grid(axis="y", alpha=0.3)
        axes.spines[["top", "right"]].set_visible(False)
    row[0].set_ylabel("cost over hindsight")
    row[0].set_ylim(bottom=0.98)
    row[len(row) // 2].set_xlabel(label)
    figure.legend(
        *row[0].get_legend_handles_labels(),
        loc="outside upper center",
        ncols=4,
        frameon=False,
        columnspacing=1,
    )
    figure.savefig(file, metadata={"Date": None, "Creator": None})


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench study", description=__doc__)
    parser.add_argument(
        "folder",
        type=Path,
        nargs="?",
        default=measure.DATA / "multicut",
        help="holds the real networks",
    )
    parser.add_argument("--charts", type=Path, default=measure.ROOT / "docs/pictures")
    args = parser.parse_args()
    args.charts.mkdir(exist_ok=True)

    sizes: dict[str, Panel] = {
        family: {nodes: generated(family, nodes) for nodes in SIZES}
        for family in ("tree", "grid", "expander")
    }
    draw(args.charts / "by-size.svg", "nodes", sizes, list(LINES)[:3])

    shares: Panel = {share: generated("near-tree", 150, "--extra", share) for share in EXTRA}
    draw(
        args.charts / "by-extra-edges.svg",
        "extra edges, as a share of the tree's",
        {"near-tree": shares},
        list(LINES),
        log=False,
    )

    if not args.folder.is_dir():
        print(f"{args.folder} is missing, so the real networks were left out")
        return
    real: dict[str, Panel] = {}
    for name in NETWORKS:
        rows = compare(
            *measure.instance_words(args.folder / name), "-k", ",".join(map(str, LENGTHS))
        )
        real[name] = {k: [row for row in rows if row["k"] == k] for k in LENGTHS}
    draw(args.charts / "real-networks.svg", "requests, k", real, list(LINES))


if __name__ == "__main__":
    main()
