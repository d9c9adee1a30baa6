"""The verbs of multicut."""

from collections.abc import Iterable, Mapping
from typing import Any, Unpack

from . import _native
from ._call import Call, check_keywords, is_path
from ._cuts import Cut, Plan, Solution, cut_of
from ._demands import demands_of, gives_pairs, listed
from ._errors import ArgumentError, note
from ._load import load, own_ends, read_as_for
from ._network import Network, network_of
from ._options import Method, Options, Path
from ._study import Comparison, Evaluation, evaluation_of, lengths_of


def _prepare(
    graph: Any, demands: Any, options: Mapping[str, Any], **own: Any
) -> tuple[Network, _native.Demands, Call]:
    check_keywords(options, Options)
    call = Call({**options, **own})
    return *demands_of(network_of(graph, options), demands, options, call), call


def _as_plan(given: Plan | Path) -> Plan:
    found = load(given) if is_path(given) else given  # type: ignore[arg-type]
    if not isinstance(found, Plan):
        raise ArgumentError(f"{found!r} is not a multicut plan")
    return found


def _surviving_pairs(old: Plan, network: Network, call: Call) -> _native.Demands:
    own, pairs = own_ends(old.network, network), old._native.demands()
    if weights := pairs.node_weights():
        by_node = dict(zip(own, weights, strict=True))
        return call.run(
            network._native.all_pairs,
            [by_node.get(node, 0) for node in network._nodes],
            call.native,
        )
    rows = [(own[a], own[b], weight) for a, b, weight in pairs.pairs()]
    kept = [row for row in rows if row[0] is not None and row[1] is not None]
    if not kept:
        raise ArgumentError("none of the old plan's pairs is in this graph; give the demands")
    if len(kept) < len(rows):
        note(f"left out {len(rows) - len(kept)} of the old plan's pairs, whose nodes are gone")
    return listed(network, kept)[1]


def plan(
    graph: Any,
    demands: Any = None,
    k: int | None = None,
    *,
    independent: bool | None = None,
    method: Method | None = None,
    listed_only: bool | None = None,
    from_: Plan | Path | None = None,
    **options: Unpack[Options],
) -> Plan:
    """Decides a cut for each pair, so that those for `k` random requests together cost little.

    Two customers hang from one hub. For one request their own links are cheapest, and for many
    the trunk that they share:

    >>> links = [("core", "hub", 3), ("hub", "north", 2), ("hub", "south", 2)]
    >>> pairs = {("core", "north"): 1, ("core", "south"): 1}
    >>> blindcut.plan(links, pairs, k=1).cut("core", "north")
    [('hub', 'north')]
    >>> blindcut.plan(links, pairs, k=10).cut("core", "north")
    [('core', 'hub')]

    With `independent=True` in place of `k`, each weight is that pair's own probability. With
    `from_`, what still serves of an old plan is kept, and its k, pairs and options are the
    defaults.
    """
    own = {"k": k, "independent": independent, "method": method, "listed_only": listed_only}
    if from_ is None:
        if k is None and not independent:
            raise ArgumentError("give k, the number of requests to expect, or independent=True")
        network, pairs, call = _prepare(graph, demands, options, **own)
        return Plan(call.run(_native.plan, network._native, pairs, call.native), network)

    check_keywords(options, Options)
    old = _as_plan(from_)
    start = old._native.call()
    if k is not None or independent:
        start.k, start.independent = None, False
    call = Call({**options, **own}, start)
    network = read_as_for(old.network, old._native.call(), graph, options)
    if gives_pairs(demands, options):
        network, pairs = demands_of(network, demands, options, call)
    else:
        pairs = _surviving_pairs(old, network, call)
    made, changed = call.run(_native.replan, network._native, pairs, old._native, call.native)
    return Plan(made, network, changed)


def solve(
    graph: Any, demands: Any = None, *, exact: bool = False, **options: Unpack[Options]
) -> Solution:
    """Separates all the pairs at once, cheaply, with a lower bound. A set of nodes is a group.

    >>> links = [("a", "x"), ("b", "x"), ("x", "y"), ("y", "c")]
    >>> found = blindcut.solve(links, [({"a", "b"}, "c")], cut="nodes", node_cost={"x": 5})
    >>> found.nodes, found.cost, found.optimal
    (['y'], 1.0, True)

    With `exact=True` it goes on until it has a proof, or `time_limit` is up.
    """
    network, pairs, call = _prepare(graph, demands, options, exact=exact)
    return Solution(call.run(_native.solve, network._native, pairs, call.native), network)


def evaluate(
    plan: Plan | Path,
    graph: Any = None,
    demands: Any = None,
    k: int | None = None,
    *,
    independent: bool = False,
    samples: int | None = None,
    **options: Unpack[Options],
) -> Evaluation:
    """Checks a plan, and measures it against hindsight and a bound on every plan.

    By default that is on its own graph, and for its own pairs and k.

    >>> found = blindcut.plan([(1, 2, 4), (2, 3, 5)], [(1, 3)], k=2)
    >>> blindcut.evaluate(found, samples=2)
    <Evaluation: expected cost 4, no plan below 4, hindsight 4>
    """
    check_keywords(options, Options)
    call = Call({**options, "k": k, "independent": independent, "samples": samples})
    old = _as_plan(plan)
    network = (
        old.network
        if graph is None
        else read_as_for(old.network, old._native.call(), graph, options)
    )
    if not network._native.whole:
        raise ArgumentError("the plan is listed-only, and holds no network; give the graph too")
    pairs, before = None, network
    if gives_pairs(demands, options):
        network, pairs = demands_of(network, demands, options, call)
    is_same = graph is None and network is before
    native = old._native if is_same else call.run(old._native.attach, network._native)
    return evaluation_of(call.run(native.evaluate, pairs, call.native))


def compare(
    graph: Any,
    demands: Any = None,
    k: int | Iterable[int] | None = None,
    *,
    samples: int | None = None,
    **options: Unpack[Options],
) -> Comparison:
    """Sets the methods side by side, at each `k`; by default over a range that suits.

    >>> found = blindcut.compare([(1, 2, 4), (2, 3, 5)], [(1, 3)], k=[2], samples=2)
    >>> {row.method: row.cost for row in found.rows}["best"]
    4.0
    """
    network, pairs, call = _prepare(graph, demands, options, samples=samples)
    return Comparison(call.run(_native.compare, network._native, pairs, lengths_of(k), call.native))


class Online:
    """Separates pairs one by one, at once and for good. `k` is about how many will come.

    >>> online = blindcut.Online([("a", "b", 1), ("b", "c", 2)], [("a", "c")])
    >>> online.request("a", "c"), online.request("a", "b"), online.cost
    ([('a', 'b')], [], 1.0)
    """

    def __init__(
        self,
        graph: Any,
        demands: Any = None,
        *,
        k: int | None = None,
        method: Method | None = None,
        **options: Unpack[Options],
    ) -> None:
        self.network, pairs, call = _prepare(graph, demands, options, k=k, method=method)
        self._native = call.run(_native.Online.make, self.network._native, pairs, call.native)
        self.cost = 0.0

    def request(self, source: Any, target: Any) -> Cut:
        """What to remove now. `cost` adds up all that has been removed."""
        ends = self.network._ends
        found = cut_of(self.network, *self._native.request(ends[source], ends[target]))
        self.cost += found.cost
        return found

    def __repr__(self) -> str:
        return f"<Online: cost {self.cost:g} so far>"
