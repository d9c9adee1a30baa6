"""Graphs as people hold them, turned into numbered nodes and links.

None of their libraries is imported unless the graph is one of its objects.
"""

import math
from array import array
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from . import _native
from ._call import number, suggestion
from ._errors import ArgumentError, note

_USUAL_COSTS = ("cost", "weight", "capacity")
_USUAL_ENDS = (("source", "target"), ("from", "to"), ("origin", "destination"), ("src", "dst"))


@dataclass
class Links:
    nodes: Sequence[Any]
    sources: Any
    targets: Any
    costs: Any
    directed: bool = False

    #: Each link's key in a multigraph, or True if a link is known by its number.
    keys: Sequence[Any] | bool = False

    #: Gives an attribute for each node, with None where it is missing.
    attribute: Callable[[str], Sequence[Any]] = field(default=lambda _: [])


def is_from(value: object, library: str) -> bool:
    return any(kind.__module__.partition(".")[0] == library for kind in type(value).__mro__)


def is_frame(value: object) -> bool:
    return hasattr(value, "columns") and hasattr(value, "__getitem__")


def cost_attribute(offered: Iterable[Any], wanted: Hashable, kind: str = "edge attribute") -> Any:
    """The attribute with the costs, or None for 1 each."""
    names = list(offered)
    if wanted == "unit":
        return None
    if wanted is not None:
        if wanted not in names:
            others = suggestion(wanted, names) or f"; give cost='unit', or one of {names}"
            raise ArgumentError(f"there is no {kind} {wanted!r}{others}")
        return wanted
    usual = [name for word in _USUAL_COSTS for name in names if str(name).lower() == word]
    if names and (len(usual) != 1):
        taken = f"costs come from {usual[0]!r}" if usual else "each edge costs 1"
        passed = [name for name in names if name not in usual[:1]]
        note(f"{taken}; cost= can select one of {passed}")
    return usual[0] if usual else None


def _checked(links: Links, values: Sequence[Any], attribute: Any) -> Links:
    try:
        links.costs = array("d", values)
        if not math.isnan(sum(links.costs)):
            return links
    except (TypeError, OverflowError):
        pass
    links.costs = array("d")
    for at, value in enumerate(values):
        ends = links.nodes[links.sources[at]], links.nodes[links.targets[at]]
        if value is None or (isinstance(value, float) and math.isnan(value)):
            if ends[0] != ends[1]:
                raise ArgumentError(
                    f"the edge {ends!r} has no {attribute!r}; give it one, or give cost='unit'"
                )
            value = 0
        links.costs.append(number(f"the cost of the edge {ends!r}", value))
    return links


def _of_networkx(graph: Any, cost: Hashable) -> Links:
    nodes = list(graph)
    numbers = dict(zip(nodes, range(len(nodes)), strict=True))
    directed = graph.is_directed()
    *ends, rows = _native.walk_adjacency(graph.adjacency(), numbers, directed)
    sources, targets = (array("I", one) for one in ends)
    keys = []
    if graph.is_multigraph():
        sources, targets = (
            array("I", [end for end, parallel in zip(one, rows, strict=True) for _ in parallel])
            for one in (sources, targets)
        )
        keys = [key for parallel in rows for key in parallel]
        rows = [data for parallel in rows for data in parallel.values()]
    links = Links(nodes, sources, targets, None, directed, keys or False)
    of_nodes = [data for _, data in graph.nodes(data=True)]
    known: set[Any] = set().union(*filter(None, of_nodes))
    links.attribute = lambda name: [data.get(name) for data in of_nodes] if name in known else []
    is_known = cost == "unit" or (rows and cost in rows[0])
    offered = [cost] if is_known or not rows else sorted(set().union(*rows), key=str)
    name = cost_attribute(offered, cost) if rows else None
    return _checked(
        links, [1] * len(rows) if name is None else [row.get(name) for row in rows], name
    )


def _of_igraph(graph: Any, cost: Hashable) -> Links:
    known = graph.vs.attributes()
    nodes = graph.vs["name"] if "name" in known else range(graph.vcount())
    if len(set(nodes)) < len(nodes):
        note("two vertices have the same name, so the nodes are the vertex ids")
        nodes = range(graph.vcount())
    ends = graph.get_edgelist()
    sources, targets = (array("I", [pair[side] for pair in ends]) for side in (0, 1))
    links = Links(nodes, sources, targets, None, graph.is_directed(), True)
    links.attribute = lambda name: graph.vs[name] if name in known else []
    name = cost_attribute(graph.es.attributes(), cost)
    return _checked(links, [1] * len(ends) if name is None else graph.es[name], name)


def _of_matrix(matrix: Any, cost: Hashable, directed: bool, twice: bool) -> Links:
    import numpy
    from scipy import sparse

    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1] or matrix.dtype.kind == "c":
        raise ArgumentError(f"a matrix of costs is square and real, and this is {matrix!r}")
    rows = sparse.csr_matrix(matrix, dtype=numpy.float64, copy=True)
    rows.sum_duplicates()
    rows.eliminate_zeros()
    if not directed and not twice:
        if (rows != rows.T).nnz == 0:
            rows = sparse.triu(rows)
        elif sparse.triu(rows, 1).nnz and sparse.tril(rows, -1).nnz:
            note("the matrix is not symmetric, so opposite entries add up; see directed=True")
    entries = rows.tocoo()
    costs = numpy.ones(entries.nnz) if cost == "unit" else entries.data
    ends = (numpy.ascontiguousarray(one, numpy.uint32) for one in (entries.row, entries.col))
    return Links(range(matrix.shape[0]), next(ends), next(ends), numpy.ascontiguousarray(costs))


def _of_columns(first: Any, second: Any, costs: Any, name: Any) -> Links:
    """Nodes are numbered as they first appear, as in a file."""
    import numpy

    first, second = numpy.asarray(first), numpy.asarray(second)
    is_numeric = costs is None or numpy.asarray(costs).dtype.kind in "iufb"
    amounts = numpy.ones(len(first)) if costs is None else numpy.asarray(costs)
    if (
        not (
            first.dtype.kind == second.dtype.kind
            and first.dtype.kind in "iu"
            and is_numeric
            and len(first)
        )
        or numpy.isnan(amounts).any()
    ):
        return _of_rows(zip(first.tolist(), second.tolist(), amounts.tolist(), strict=True), name)
    ends = numpy.column_stack([first, second]).ravel()
    if ends.min() >= 0 and ends.max() <= 4 * len(ends):
        values, places = numpy.arange(int(ends.max()) + 1), ends
    else:
        values, places = numpy.unique(ends, return_inverse=True)
    seen_at = numpy.full(len(values), len(ends))
    numpy.minimum.at(seen_at, places, numpy.arange(len(ends)))
    order = numpy.argsort(seen_at)[: numpy.count_nonzero(seen_at < len(ends))]
    numbers = numpy.zeros(len(values), numpy.uint32)
    numbers[order] = numpy.arange(len(order))
    ends = numbers[places]
    return Links(
        values[order].tolist(),
        ends[::2].copy(),
        ends[1::2].copy(),
        numpy.array(amounts, numpy.float64),
    )


def end_columns(frame: Any, ends: Any = None) -> tuple[Any, Any]:
    columns = list(frame.columns)
    if ends is not None:
        for column in ends:
            if column not in columns:
                raise ArgumentError(f"there is no column {column!r}{suggestion(column, columns)}")
        return ends[0], ends[1]
    by_word = {str(column).lower(): column for column in columns}
    for first, second in _USUAL_ENDS:
        if first in by_word and second in by_word:
            return by_word[first], by_word[second]
    if len(columns) < 2:
        raise ArgumentError("a data frame needs two columns for the ends")
    if len(columns) > 2:
        note(f"the ends are the columns {columns[0]!r} and {columns[1]!r}")
    return columns[0], columns[1]


def _of_frame(frame: Any, cost: Hashable, ends: Any) -> Links:
    first, second = end_columns(frame, ends)
    others = [column for column in frame.columns if column not in (first, second)]
    name = cost_attribute(others, cost, "column")
    return _of_columns(frame[first], frame[second], None if name is None else frame[name], name)


def _of_array(table: Any, cost: Hashable) -> Links:
    if table.ndim != 2 or table.shape[1] not in (2, 3):
        raise ArgumentError(
            f"an array of edges has two or three columns, not the shape {table.shape}; "
            "give an adjacency matrix as scipy.sparse.csr_array(matrix)"
        )
    ends = table[:, :2]
    if ends.dtype.kind == "f" and (abs(ends) < 2**53).all() and (ends == ends.round()).all():
        ends = ends.astype("int64")
    costs = table[:, 2] if table.shape[1] == 3 and cost != "unit" else None
    return _of_columns(ends[:, 0], ends[:, 1], costs, "cost")


def split_row(row: Any, kind: str, amount: str) -> tuple[Any, Any, Any]:
    try:
        parts = () if isinstance(row, str | bytes | Mapping) else tuple(row)
    except TypeError:
        parts = ()
    if len(parts) not in (2, 3):
        raise ArgumentError(f"{kind} is (u, v) or (u, v, {amount}), not {row!r}")
    return parts[0], parts[1], parts[2] if len(parts) == 3 else 1


def _of_rows(rows: Iterable[Any], cost: Hashable) -> Links:
    numbers: dict[Any, int] = {}
    sources, targets = array("I"), array("I")
    values = []
    for row in rows:
        source, target, value = split_row(row, "an edge", "cost")
        try:
            if source is None or target is None or source != source or target != target:
                raise TypeError
            sources.append(numbers.setdefault(source, len(numbers)))
            targets.append(numbers.setdefault(target, len(numbers)))
        except (TypeError, ValueError):
            raise ArgumentError(
                f"an end of the edge {row!r} is missing, or is not hashable"
            ) from None
        values.append(value)
    if cost == "unit":
        values = [1] * len(values)
    elif values and all(isinstance(value, Mapping) for value in values):
        cost = cost_attribute(sorted(set().union(*values), key=str), cost)
        values = [1 if cost is None else value.get(cost) for value in values]
    return _checked(Links(list(numbers), sources, targets, None), values, cost or "cost")


def links_of(graph: Any, options: Mapping[str, Any]) -> Links:
    cost, directed = options.get("cost"), options.get("directed")
    if is_from(graph, "networkx") and hasattr(graph, "adjacency"):
        links = _of_networkx(graph, cost)
    elif is_from(graph, "igraph"):
        links = _of_igraph(graph, cost)
    else:
        if is_from(graph, "scipy"):
            links = _of_matrix(graph, cost, bool(directed), options.get("mirrored") == "twice")
        elif is_frame(graph):
            links = _of_frame(graph, cost, options.get("ends"))
        elif is_from(graph, "numpy"):
            import numpy

            links = _of_array(numpy.asarray(graph), cost)
        elif isinstance(graph, Mapping):
            links = _of_rows(
                ((*split_row(ends, "a key", "key")[:2], value) for ends, value in graph.items()),
                cost,
            )
        elif isinstance(graph, Iterable):
            links = _of_rows(graph, cost)
        else:
            raise TypeError(
                f"cannot take {type(graph).__name__} as a graph; give a networkx or igraph graph, "
                "a sparse matrix, a data frame, edges or a path"
            )
        links.directed = bool(directed)
        return links
    if directed and not links.directed:
        raise ArgumentError(
            "the graph has no directions; make it a directed graph, or leave out directed=True"
        )
    links.directed = links.directed and directed is not False
    return links
