"""The results of multicut."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from . import _native
from ._call import content_of, scratch_file
from ._errors import ArgumentError, UnknownNameError
from ._network import Network
from ._options import Node
from ._result import Result

_REMOVED = 2**32 - 1


class Cut(list[Any]):
    """What to remove for a request: a list of the graph's own edges, with `nodes` and `cost`.

    Under cut='nodes' the list is empty, and the cut is true if it has nodes.
    """

    __slots__ = ("cost", "nodes")

    def __init__(
        self, edges: Iterable[Any] = (), nodes: Iterable[Node] = (), cost: float = 0
    ) -> None:
        super().__init__(edges)
        self.nodes = list(nodes)
        self.cost = cost

    @property
    def edges(self) -> list[Any]:
        return list(self)

    def __bool__(self) -> bool:
        return len(self) + len(self.nodes) > 0

    def __repr__(self) -> str:
        return (
            f"Cut(edges={self.edges!r}, nodes={self.nodes!r})" if self.nodes else repr(self.edges)
        )


def cut_of(network: Network, links: Sequence[int], nodes: Sequence[int], cost: float) -> Cut:
    return Cut(network._own_edges(links), [network._nodes[node] for node in nodes], cost)


class _CutResult(Result):
    network: Network
    _file: bytes | None = None  # of a result that knows only a part of its network

    def _own_columns(self) -> Mapping[str, Callable[[str], Any]]:
        ends = self.network._own_values().__getitem__
        own: dict[str, Callable[[str], Any]]
        own = dict.fromkeys(("source", "target", "node", "request_source", "request_target"), ends)
        keys = self.network._keys
        if self.network._native.numbers_links:
            own["link"] = int if isinstance(keys, bool) else lambda link: keys[int(link)]
        return own


class Plan(_CutResult):
    """A cut for each pair, decided before any is requested.

    `expected_cost` is exact, for `k` requests; `k` is None under independent activation.
    `min_cuts_cost` is that of separate minimum cuts, if it was computed. `changed` is for a plan
    from an old one: the probability that a request gets another cut than before.
    """

    def __init__(
        self, native: _native.Plan, network: Network, changed: float | None = None
    ) -> None:
        self._native, self.network, self.changed = native, network, changed
        self.k, self.expected_cost, self.min_cuts_cost, self.stopped = native.figures()
        self._cuts: dict[int, Cut] = {}

    def cut(self, source: Any, target: Any) -> Cut:
        """What to remove for any two nodes or groups, listed or not."""
        ends = self.network._ends
        try:
            a, b = ends[source], ends[target]
        except UnknownNameError:
            if isinstance(source, set | frozenset) or isinstance(target, set | frozenset):
                raise UnknownNameError(
                    "a plan answers only for the sets that its demands or groups= gave"
                ) from None
            raise
        listed = self._native.listed_cut(a, b)
        if listed is None:
            if self._native.listed_only:
                raise UnknownNameError(
                    f"the plan is listed-only, and has no pair {(source, target)!r}"
                )
            return cut_of(self.network, *self._native.cut(a, b))
        known = self._cuts.get(listed)
        if known is None:
            known = self._cuts[listed] = cut_of(self.network, *self._native.cut(a, b))
        return Cut(known, known.nodes, known.cost)

    @property
    def demands(self) -> dict[tuple[Node, Node], float]:
        """The listed pairs, with their weights."""
        ends = self.network._ends.values
        return {(ends[a], ends[b]): weight for a, b, weight in self._native.demands().pairs()}

    def __repr__(self) -> str:
        requests = "independent requests" if self.k is None else f"k={self.k}"
        pairs = len(self._native.demands())
        cost = f"expected cost {self.expected_cost:g}"
        return f"<Plan: {pairs} pair{'s' * (pairs != 1)}, {requests}, {cost}>"

    def _view(self) -> _native.View:
        return self._native.view()

    def _save(self, path: str) -> None:
        if self._file is None:
            self._native.save(path)
        else:
            _native.write_file(path, self._file)

    def __reduce__(self) -> tuple[Any, ...]:
        with scratch_file() as path:
            self._save(path)
            figures = {
                name: getattr(self, name)
                for name in ("expected_cost", "stopped", "changed", "_file")
            }
            return _restored_plan, (content_of(path), self.network), figures


def _restored_plan(content: bytes, network: Network) -> Plan:
    with scratch_file(content) as path:
        saved = _native.load(path)[0]
    if saved is None:
        raise ArgumentError("this is not a plan")
    return Plan(saved.attach(network._native), network)


class Solution(_CutResult):
    """One multicut for all the pairs.

    `edges` and `nodes` are the graph's own. No multicut costs less than `lower_bound`.
    """

    cost: float
    lower_bound: float
    optimal: bool
    stopped: bool

    def __init__(self, native: _native.Solution, network: Network) -> None:
        self._native, self.network = native, network
        vars(self).update(native.figures())
        self.edges: list[Any] = network._own_edges(native.links())
        self.nodes: list[Node] = [network._nodes[node] for node in native.nodes()]

    @property
    def gap(self) -> float:
        """The share of the cost that the bound leaves open."""
        return 1 - self.lower_bound / self.cost if self.cost else 0.0

    @cached_property
    def parts(self) -> list[set[Node]]:
        """The sets of nodes that can still reach each other. A removed node is in none."""
        if not self.network._native.whole:
            raise ArgumentError(
                "a saved solution has no parts without its graph; use load(path, graph)"
            )
        parts: dict[int, set[Node]] = {}
        for node, part in zip(self.network._nodes, self._native.parts(), strict=True):
            if part != _REMOVED:
                parts.setdefault(part, set()).add(node)
        return list(parts.values())

    def __repr__(self) -> str:
        counts = [
            f"{len(items)} {kind}{'s' * (len(items) != 1)}"
            for kind, items in (("edge", self.edges), ("node", self.nodes))
            if items
        ]
        proof = "optimal" if self.optimal else f"lower bound {self.lower_bound:g}"
        return (
            f"<Solution: {' and '.join(counts) or 'nothing to cut'}, cost {self.cost:g}, {proof}>"
        )

    def _view(self) -> _native.View:
        return self._native.view()

    def _save(self, path: str) -> None:
        if self._file is None or path.lower().endswith(".csv"):
            self._native.save(path)
        else:
            _native.write_file(path, self._file)

    def __reduce__(self) -> tuple[Any, ...]:
        figures = self.cost, self.lower_bound, self.optimal, self.stopped
        lists = self._native.edges(), self._native.nodes()
        return _restored_solution, (self.network, *lists, *figures), {"_file": self._file}


def _restored_solution(network: Network, *fields: Any) -> Solution:
    return Solution(_native.Solution(network._native, *fields), network)
