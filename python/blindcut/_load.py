"""Saved results, the program's and the package's alike."""

from collections.abc import Mapping
from typing import Any, Unpack

from . import _native
from ._call import Call, check_keywords, content_of, is_path, path_text
from ._choices import result_of
from ._cuts import Plan, Solution
from ._errors import ArgumentError, note
from ._links import is_from
from ._network import Network, network_of, with_rules
from ._options import GraphOptions, Path


def read_as_for(
    before: Network, recorded: _native.Call, graph: Any, options: Mapping[str, Any]
) -> Network:
    """Where the keywords say nothing, an earlier result's hold, with its groups and node costs."""
    cut, removable_ends, costs, members, _ = before._native.rules()
    usual: dict[str, Any] = {"cut": cut.name, "removable_ends": removable_ends}
    if not isinstance(graph, Network):
        usual["cost"] = recorded.cost or None
        if before.directed or is_from(graph, "networkx") or is_from(graph, "igraph"):
            usual["directed"] = before.directed
    if is_path(graph):
        usual |= {name: getattr(recorded, name).name for name in ("names", "mirrored", "decimal")}
        usual |= {"ends": recorded.ends, "sheet": recorded.sheet}
    given = {name: value for name, value in options.items() if value is not None}
    network = network_of(graph, usual | given)

    further: dict[str, Any] = {}
    own = own_ends(before, network)
    if not network._groups and members:
        kept = ([own[node] for node in nodes if own[node] is not None] for _, nodes in members)
        further["groups"] = {
            name: nodes for name, nodes in zip(before._groups, kept, strict=True) if nodes
        }
    now = network._native.rules()
    if (
        now[0] != _native.Removable.edges
        and set(now[2]) <= {1}
        and "node_cost" not in given
        and set(costs) - {1}
    ):
        note("the node costs are those of the earlier result")
        further["node_cost"] = {
            node: cost for node, cost in zip(own, costs, strict=False) if node is not None
        }
    return with_rules(network, further) if further else network


def own_ends(old: Network, new: Network) -> list[Any]:
    """For each old node and group the new one, or None. They are matched by their names."""
    own = new._own_values()
    return [own.get(name) for name in old._own_values()]


def load(path: Path, graph: Any = None, **options: Unpack[GraphOptions]) -> Any:
    """Opens a plan or solution of any problem.

    A file knows nodes only by their names. With `graph`, a multicut is checked against that, and
    comes back in its own nodes and edges.
    """
    check_keywords(options, GraphOptions)
    text, call = path_text(path), Call({})
    plan, solution, view = call.run(_native.load, text)
    if view is not None:
        if graph is not None:
            raise ArgumentError("a sibling's result takes no graph")
        return result_of(view, content_of(text))
    if plan is not None:
        found = Plan(plan, Network(plan.network()))
        if graph is None:
            found._file = content_of(text) if plan.listed_only else None
            return found
        network = read_as_for(found.network, plan.call(), graph, options)
        return Plan(call.run(plan.attach, network._native), network)
    assert solution is not None
    cut = Solution(solution, Network(solution.network()))
    if graph is None:
        cut._file = content_of(text)
        return cut
    network = read_as_for(cut.network, solution.call(), graph, options)
    return Solution(call.run(solution.attach, network._native), network)
