"""The pairs of a call, in all the ways that they can be given."""

import math
from array import array
from collections.abc import Iterable, Mapping
from typing import Any

from . import _native
from ._call import Call, is_path, number, path_text, suggestion, whole
from ._errors import ArgumentError, note
from ._links import end_columns, is_frame, is_from, split_row
from ._network import Network, with_rules

_USUAL_WEIGHTS = ("weight", "probability", "demand", "traffic", "count", "volume", "flow", "trips")


def _frame_rows(frame: Any, wanted: Any) -> Iterable[Any]:
    first, second = end_columns(frame)
    others = [column for column in frame.columns if column not in (first, second)]
    usual = [one for word in _USUAL_WEIGHTS for one in others if str(one).lower() == word]
    if wanted not in (None, "unit", *others):
        raise ArgumentError(f"the demands have no column {wanted!r}{suggestion(wanted, others)}")
    if wanted is None and others and not usual:
        note(f"each pair weighs 1; weight= can select one of {others}")
    column = [] if wanted == "unit" else usual[:1] if wanted is None else [wanted]
    return zip(*(list(frame[one]) for one in (first, second, *column)), strict=True)


def _rows(demands: Any, wanted: Any) -> list[tuple[Any, Any, Any]]:
    if is_frame(demands):
        demands = _frame_rows(demands, wanted)
    elif hasattr(demands, "items"):
        demands = (
            (*split_row(pair, "a key", "weight")[:2], weight) for pair, weight in demands.items()
        )
    elif is_from(demands, "numpy"):
        demands = demands.tolist()
    rows = [split_row(row, "a demand", "weight") for row in demands]
    return [(source, target, 1) for source, target, _ in rows] if wanted == "unit" else rows


def _with_sets(network: Network, ends: Iterable[Any]) -> Network:
    sets = {
        frozenset(end): None
        for end in ends
        if isinstance(end, set | frozenset) and network._ends.find(end) is None
    }
    return with_rules(network, {}, sets) if sets else network


def listed(network: Network, demands: Any, weight: Any = None) -> tuple[Network, _native.Demands]:
    rows = _rows(demands, weight)
    network = _with_sets(network, (end for row in rows for end in row[:2]))
    sources, targets = (array("I", [network._ends[row[side]] for row in rows]) for side in (0, 1))
    weights = array(
        "d",
        [
            number(f"the weight of {row[:2]!r}", row[2]) if type(row[2]) is not int else row[2]
            for row in rows
        ],
    )
    loops = [row for row, a, b in zip(rows, sources, targets, strict=True) if a == b]
    if loops:
        note(f"dropped {len(loops)} pairs of a node with itself, such as {loops[0][:2]!r}")
    return network, network._native.demands(sources, targets, weights)


def _unlisted(network: Network, options: Mapping[str, Any], call: Call) -> _native.Demands:
    native, nodes = network._native, len(network._nodes)
    if options.get("random_pairs") is not None:
        return call.run(
            native.random_pairs, whole("random_pairs", options["random_pairs"]), call.native
        )
    if not network._weights and not options.get("all_pairs"):
        if own := native.own_demands():
            return own
        if network._groups:
            return call.run(native.among, range(nodes, nodes + len(network._groups)))
        count = math.comb(nodes, 2) * (1 + network.directed)
        note(f"no pairs were given, so all {count} count alike")
    return call.run(native.all_pairs, network._weights, call.native)


def gives_pairs(demands: Any, options: Mapping[str, Any]) -> list[str]:
    ways = [
        name
        for name in ("terminals", "random_pairs", "node_weight")
        if options.get(name) is not None
    ]
    ways += ["all_pairs"] if options.get("all_pairs") and "node_weight" not in ways else []
    return ways + ([] if demands is None else ["demands"])


def demands_of(
    network: Network, demands: Any, options: Mapping[str, Any], call: Call
) -> tuple[Network, _native.Demands]:
    """The network comes back with the groups that the pairs have brought."""
    if len(ways := gives_pairs(demands, options)) > 1:
        raise ArgumentError(f"{' and '.join(ways)} both give the pairs; leave one out")
    terminals = options.get("terminals")
    if is_path(demands):
        found = call.run(network._native.read_demands, path_text(demands), call.native)
    elif demands is not None:
        network, found = listed(network, demands, options.get("weight"))
    elif is_path(terminals):
        native, found = call.run(network._native.read_terminals, path_text(terminals), call.native)
        further = [name for name, _ in native.rules()[3][len(network._groups) :]]
        network = network._with(native, [*network._groups, *further])
    elif terminals is not None:
        network = _with_sets(network, ends := list(terminals))
        found = call.run(network._native.among, [network._ends[end] for end in ends])
    else:
        found = _unlisted(network, options, call)
    if not len(found):
        raise ArgumentError("there is no pair to separate")
    return network, found
