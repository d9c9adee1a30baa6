"""What Python adds to the C++ calls, and the loops that users write today beside them."""

import argparse
import importlib
import math
import random
import time
import timeit
from collections.abc import Callable
from typing import Any

import measure

blindcut, igraph, nx, numpy, sparse = map(
    importlib.import_module, ("blindcut", "igraph", "networkx", "numpy", "scipy.sparse")
)


def seconds(task: Callable[[], object]) -> float:
    return min(timeit.repeat(task, number=1, repeat=3))


def weighted_grid(edges: int) -> Any:
    side, draw = math.isqrt(edges // 2) + 1, random.Random(1)
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))
    for _, _, data in graph.edges(data=True):
        data["cost"] = draw.randint(1, 100)
    return graph


def conversions(edges: int) -> None:
    graph = weighted_grid(edges)
    table = numpy.array(list(graph.edges(data="cost")))
    matrix = sparse.csr_array(nx.to_scipy_sparse_array(graph, weight="cost"))

    def one_pass() -> None:
        for _ in graph.edges(data="cost"):
            pass

    passing = seconds(one_pass)
    measure.print_header([f"{len(table):,} edges from", "seconds", "times one pass over `G.edges`"])
    for name, given in (("a NumPy array", table), ("a SciPy matrix", matrix), ("networkx", graph)):
        taken = seconds(lambda given=given: blindcut.read_graph(given, cost="cost"))  # type: ignore[misc]
        measure.print_row([name, f"{taken:.2f}", f"{taken / passing:.1f}"])


def loops(edges: int, count: int) -> None:
    graph, draw = weighted_grid(edges), random.Random(2)
    pairs = [tuple(draw.sample(range(len(graph)), 2)) for _ in range(count)]
    other = igraph.Graph.from_networkx(graph)
    tasks: dict[str, Callable[[], list[float]]] = {
        "`method='min-cuts'`": lambda: own_cuts(graph, pairs),
        "igraph's `st_mincut`": lambda: [other.st_mincut(*pair, "cost").value for pair in pairs],
        "networkx's `minimum_cut`": lambda: [
            nx.minimum_cut(graph, *pair, "cost")[0] for pair in pairs
        ],
    }
    measure.print_header(
        [f"{count} minimum cuts in {len(graph.edges):,} edges", "seconds", "times ours"]
    )
    results = []
    for name, task in tasks.items():
        start = time.perf_counter()
        results.append((task(), time.perf_counter() - start))
        if results[-1][0] != results[0][0]:
            raise SystemExit(f"{name} finds other cuts")
        measure.print_row([name, f"{results[-1][1]:.3f}", f"{results[-1][1] / results[0][1]:.0f}"])

    plan = blindcut.plan(graph, pairs, k=20, effort="fast")
    each = seconds(lambda: look_up(plan, pairs * 100))
    print(f"\nA listed look-up takes {each / count / 100 * 1e6:.1f} µs.")


def own_cuts(graph: Any, pairs: list[tuple[int, ...]]) -> list[float]:
    plan = blindcut.plan(graph, pairs, k=1, method="min-cuts", listed_only=True, threads=1)
    return [plan.cut(*pair).cost for pair in pairs]


def look_up(plan: Any, pairs: list[tuple[int, ...]]) -> None:
    for source, target in pairs:
        plan.cut(source, target)


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench python", description=__doc__)
    parser.add_argument("--edges", type=int, default=1_000_000, help="of the graph to convert")
    args = parser.parse_args()
    conversions(args.edges)
    loops(5000, 100)


if __name__ == "__main__":
    main()
