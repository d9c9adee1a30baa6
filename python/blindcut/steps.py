"""The paper's reduction step by step, for those who bring a mapping of their own.

>>> links = [("core", "hub", 3), ("hub", "north", 2), ("hub", "south", 2)]
>>> tree = blindcut.steps.decompose(links).trees[0]
>>> cover = blindcut.steps.reduce(tree, [("core", "north"), ("core", "south")])
>>> cheapest = [min(cover.sets_with(pair), key=cover.costs.__getitem__) for pair in range(2)]
>>> mapped = blindcut.steps.map_back(cover, cheapest, k=10)
>>> round(mapped.expected_cost, 2), blindcut.steps.refine(mapped).expected_cost
(4.0, 3.0)
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Unpack

from . import _native
from ._call import Call, check_keywords, whole
from ._cuts import Plan
from ._demands import demands_of
from ._errors import ArgumentError
from ._network import Network, network_of
from ._options import Node, Options, Work

__all__ = [
    "Cover",
    "Decomposition",
    "Tree",
    "decompose",
    "map_back",
    "reduce",
    "refine",
    "universal_mapping",
]


class Tree:
    """Nested clusters of the nodes, numbered depth first. Cluster 0 is the whole graph.

    `costs` has for each cluster the cost of the edges that leave it.
    """

    def __init__(self, native: _native.Tree, network: Network) -> None:
        self._native, self.network = native, network
        parents, self._ends, self.costs, self._homes = native.lists()
        self.parents: list[int | None] = [None, *parents[1:]]

    def members(self, cluster: int) -> set[Node]:
        homes = zip(self.network._nodes, self._homes, strict=True)
        return {node for node, home in homes if cluster <= home < self._ends[cluster]}

    def __repr__(self) -> str:
        return f"<Tree: {len(self.costs)} clusters>"


@dataclass(frozen=True)
class Decomposition:
    """Räcke's trees, with weights that add up to 1, and their measured congestion."""

    trees: list[Tree]
    weights: list[float]
    congestion: float


class Cover:
    """Multicut on a tree as set cover: the elements are `pairs`, and the sets the clusters."""

    def __init__(self, tree: Tree, native: _native.Demands) -> None:
        self.tree, self._native, self.costs = tree, native, tree.costs
        nodes, rows = tree.network._ends.values, native.pairs()
        self.pairs: list[tuple[Node, Node]] = [(nodes[a], nodes[b]) for a, b, _ in rows]
        self.weights = [weight for _, _, weight in rows]

    @cached_property
    def sets(self) -> list[list[int]]:
        """For each cluster, the places in `pairs` of those that it separates."""
        return Call({}).run(self.tree._native.sets, self._native)

    @cached_property
    def _sets_with(self) -> list[list[int]]:
        found: list[list[int]] = [[] for _ in self.pairs]
        for cluster, pairs in enumerate(self.sets):
            for pair in pairs:
                found[pair].append(cluster)
        return found

    def sets_with(self, pair: int) -> list[int]:
        """The clusters that separate the pair at this place."""
        return list(self._sets_with[pair])

    def __repr__(self) -> str:
        return f"<Cover: {len(self.pairs)} pairs, {len(self.costs)} sets>"


def decompose(graph: Any, trees: int = 32, **options: Unpack[Options]) -> Decomposition:
    """Trees that stand in for an undirected graph. A forest is its own single tree."""
    check_keywords(options, Options)
    network, call = network_of(graph, options), Call(options)
    found, weights, congestion = call.run(
        _native.decompose, network._native, whole("trees", trees), call.native
    )
    return Decomposition([Tree(tree, network) for tree in found], weights, congestion)


def reduce(tree: Tree, demands: Any = None, **options: Unpack[Options]) -> Cover:
    """The set cover instance of some pairs on a tree."""
    check_keywords(options, Options)
    network, pairs = demands_of(tree.network, demands, options, Call(options))
    if network is not tree.network:
        raise ArgumentError("trees do not serve groups")
    return Cover(tree, pairs)


def universal_mapping(
    cover: Cover, k: int | None = None, *, independent: bool = False
) -> list[int]:
    """The paper's own mapping: a cluster for each pair."""
    call = Call({"k": k, "independent": independent})
    return call.run(cover.tree._native.universal_mapping, cover._native, call.native)


def map_back(
    cover: Cover, mapping: Iterable[int], k: int | None = None, *, independent: bool = False
) -> Plan:
    """A verified plan on the graph, which costs no more than `mapping` does on the tree."""
    call, network = (
        Call({"k": k, "independent": independent, "method": "paper"}),
        cover.tree.network,
    )
    clusters = [whole("a cluster", cluster, 0, 32) for cluster in mapping]
    return Plan(
        call.run(
            cover.tree._native.map_back, network._native, cover._native, clusters, call.native
        ),
        network,
    )


def refine(plan: Plan, **options: Unpack[Work]) -> Plan:
    """Local search from any plan. The result costs no more."""
    check_keywords(options, Work)
    if not plan.network._native.whole:
        raise ArgumentError("the plan is listed-only, and holds no network; use load(path, graph)")
    call = Call(options, plan._native.call())
    return Plan(call.run(_native.refine, plan._native, call.native), plan.network)
