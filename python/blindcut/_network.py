"""A graph as the library holds it, with the way back to the user's own nodes and edges."""

import math
from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Unpack

from . import _native
from ._call import Call, check_keywords, is_path, number, path_text
from ._errors import ArgumentError, note
from ._links import is_frame, links_of
from ._names import Numbered, names_for
from ._options import GraphOptions, Node, Path

Attribute = Callable[[str], Sequence[Any]]
_AXES = (("x", "y"), ("lon", "lat"), ("longitude", "latitude"), ("Longitude", "Latitude"))
_FILE_KEYWORDS = ("format", "cost", "ends", "names", "mirrored", "directed")


class Network:
    """A graph that has been read. Every verb takes it, so it is converted only once.

    >>> network = blindcut.read_graph([("a", "b", 2), ("b", "c", 1)])
    >>> network
    <Network: 3 nodes, 2 edges>
    >>> blindcut.solve(network, [("a", "c")]).edges
    [('b', 'c')]
    """

    def __init__(
        self,
        native: _native.Network,
        nodes: Sequence[Any] | None = None,
        keys: Sequence[Any] | bool = False,
        groups: Sequence[Any] | None = None,
    ) -> None:
        self._native, self._keys, self._from_file = native, keys, nodes is None
        self._nodes = native.names() if nodes is None else nodes
        self._groups = [name for name, _ in native.rules()[3]] if groups is None else groups
        ends = [*self._nodes, *self._groups] if self._groups else self._nodes
        self._ends = Numbered("node or group" if self._groups else "node", ends, self._from_file)
        self._weights: list[float] = native.node_weights()
        self._attribute: Attribute = lambda _: []

    @property
    def nodes(self) -> list[Node]:
        return list(self._nodes)

    @property
    def edges(self) -> list[Any]:
        """The user's own, parallel ones apart."""
        return self._own_edges(range(self._native.link_count))

    @property
    def directed(self) -> bool:
        return self._native.directed

    def __repr__(self) -> str:
        links = f"{self._native.link_count} {'directed ' if self.directed else ''}edges"
        return f"<Network: {len(self._nodes)} nodes, {links}>"

    def _own_edges(self, links: Sequence[int]) -> list[Any]:
        if self._keys is True:
            return list(links)
        nodes = self._nodes
        ends = [(nodes[a], nodes[b]) for a, b in self._native.link_ends(links)]
        if not self._keys:
            return ends
        return [(*pair, self._keys[link]) for pair, link in zip(ends, links, strict=True)]

    def _own_values(self) -> dict[str, Any]:
        """Each node and group, by its name in files."""
        names = self._native.names() + [name for name, _ in self._native.rules()[3]]
        return dict(zip(names, self._ends.values, strict=True))

    def _with(self, native: _native.Network, groups: Sequence[Any]) -> "Network":
        made = Network(native, None if self._from_file else self._nodes, self._keys, groups)
        made._weights, made._attribute = self._weights, self._attribute
        return made

    def __reduce__(self) -> tuple[Any, ...]:
        native = self._native
        table = None if native.numbers_links else (*native.table_lists(), native.whole)
        own = None if self._from_file else self._nodes, self._keys, self._groups
        return _restored, (
            native.names(),
            native.edge_lists(),
            native.directed,
            native.rules(),
            table,
            own,
        )


def _restored(
    names: list[str], lists: Any, directed: bool, rules: Any, table: Any, own: Any
) -> Network:
    sources, targets, costs, two_way = lists
    buffers = array("I", sources), array("I", targets), array("d", costs)
    native = _native.Network.make(names, *buffers, directed, two_way).with_rules(*rules)
    return Network(native.with_table(*table) if table else native, *own)


def _is_missing(value: Any) -> bool:
    return value is None or (isinstance(value, float) and math.isnan(value)) or str(value) == "<NA>"


def _with_table(network: Network, table: Any) -> tuple[Attribute, Attribute]:
    """The attributes with the table's columns before them, and the table's alone, as lists."""
    if not is_frame(table):
        raise ArgumentError(
            "beside a graph in memory, node_table is a data frame; read it with pandas"
        )
    column = next(
        (one for one in table.columns if str(one).lower() in ("node", "name", "id")), None
    )
    rows = [network._ends[node] for node in (table.index if column is None else table[column])]

    def lists(name: str) -> Sequence[Any]:
        values: list[list[Any]] = [[] for _ in network._nodes]
        for node, value in zip(rows, table[name] if name in table.columns else [], strict=False):
            values[node] += [] if _is_missing(value) else [value]
        return values

    def attribute(name: str) -> Sequence[Any]:
        own = network._attribute(name) or [None] * len(network._nodes)
        return [
            given[-1] if given else other for given, other in zip(lists(name), own, strict=True)
        ]

    return attribute, lists


def _amounts(
    network: Network, attribute: Attribute, given: Any, usual: float, keyword: str
) -> list[float]:
    name = "cost" if given is None else given
    if hasattr(given, "items"):
        values: list[Any] = [None] * len(network._nodes)
        for node, value in given.items():
            values[_member(network, node)] = value
    else:
        values = [] if name == "unit" else list(attribute(name))
    missing = [
        node for node, value in zip(network._nodes, values, strict=False) if _is_missing(value)
    ]
    if len(missing) == len(values):
        if isinstance(given, str) and given != "unit":
            raise ArgumentError(f"no node has the attribute {given!r} that {keyword} names")
        return [usual] * len(network._nodes)
    if missing and isinstance(name, str):
        note(f"took {usual:g} for {len(missing)} nodes without {name!r}, such as {missing[0]!r}")
    return [
        usual if _is_missing(value) else number(f"{keyword} of {node!r}", value)
        for node, value in zip(network._nodes, values, strict=True)
    ]


def _member(network: Network, node: Node) -> int:
    found = network._ends[node]
    if found >= len(network._nodes):
        raise ArgumentError(f"{node!r} is a group, where a node is needed")
    return found


def _places(network: Network, attribute: Attribute, given: Any) -> list[tuple[float, float] | None]:
    candidates: Iterable[Sequence[Any]] = (
        [[given.get(node) for node in network._nodes]]
        if given is not None
        else (
            attribute("pos") if axes is None else list(zip(*map(attribute, axes), strict=False))
            for axes in (None, *_AXES)
        )
    )

    def place(value: Any) -> tuple[float, float] | None:
        try:
            x, y = float(value[0]), float(value[1])
        except (TypeError, ValueError, LookupError, OverflowError):
            return None
        return (x, y) if abs(x) + abs(y) < 1e100 and not isinstance(value, str) else None

    for values in candidates:
        if any(places := [None if value is None else place(value) for value in values]):
            return places
    return []


def with_rules(
    network: Network, options: Mapping[str, Any], sets: Iterable[frozenset[Any]] = ()
) -> Network:
    """Applies the keywords about nodes. Each of `sets` becomes a group as well."""
    cut, ends, costs, members, _ = network._native.rules()
    wanted = Call(options).native
    cut = cut if options.get("cut") is None else wanted.cut
    ends = ends if options.get("removable_ends") is None else wanted.removable_ends
    attribute, lists = network._attribute, None
    if options.get("node_table") is not None:
        attribute, lists = _with_table(network, options["node_table"])
    if cut == _native.Removable.edges and options.get("node_cost") is not None:
        raise ArgumentError(
            "node_cost does nothing while only edges are cut; add cut='nodes' or cut='both'"
        )
    if cut != _native.Removable.edges and (
        not costs or lists or options.get("node_cost") is not None
    ):
        costs = _amounts(network, attribute, options.get("node_cost"), 1, "node_cost")

    groups = {name: list(nodes) for name, (_, nodes) in zip(network._groups, members, strict=True)}
    column = options.get("group")
    listed = lists(column or "group") if lists else []
    if column and not any(listed):
        listed = [one if isinstance(one, list | set) else [one] for one in attribute(column)]
    for node, names in enumerate(listed):
        for name in names:
            if not _is_missing(name):
                groups.setdefault(name, []).append(node)
    if column and not groups:
        raise ArgumentError(f"no node has the attribute {column!r} that group names")
    for name, nodes in (options.get("groups") or {}).items():
        groups[name] = [_member(network, node) for node in nodes]
    for name in groups.keys() - set(network._groups):
        if network._ends.find(name) is not None:
            raise ArgumentError(f"{name!r} is both a node and a group; rename the group")
    for nodes in sets:
        groups[nodes] = [_member(network, node) for node in nodes]

    def label(name: Any) -> Any:
        return (
            "{" + ", ".join(sorted(map(str, name))) + "}" if isinstance(name, frozenset) else name
        )

    names = names_for([label(name) for name in groups], network._native.names()) if groups else []
    given = options.get("positions")
    places = (
        _places(network, attribute, given)
        if given is not None or lists or options.get("_is_new")
        else []
    )
    native = network._native
    if groups or places or cut != _native.Removable.edges or ends or options.get("cut"):
        native = native.with_rules(
            cut, ends, costs, list(zip(names, groups.values(), strict=True)), places
        )
    made = (
        network
        if native is network._native and options.get("node_weight") is None
        else network._with(native, list(groups))
    )
    if options.get("node_weight") is not None:
        made._weights = _amounts(network, attribute, options["node_weight"], 0, "node_weight")
    return made


def network_of(graph: Any, options: Mapping[str, Any]) -> Network:
    if isinstance(graph, Network):
        for name in _FILE_KEYWORDS:
            if options.get(name) is not None and (name, options[name]) != (
                "directed",
                graph.directed,
            ):
                raise ArgumentError(f"the graph has been read already; give {name}= to read_graph")
        return with_rules(graph, options)
    if is_path(graph):
        table = options.get("node_table")
        in_files = {
            name: value
            for name, value in options.items()
            if name not in ("node_cost", "node_weight", "group") or table is None or is_path(table)
        }
        call = Call(in_files)
        network = Network(call.run(_native.Network.read, path_text(graph), call.native))
        if not network._weights and isinstance(in_files.get("node_weight"), str):
            raise ArgumentError(
                f"no node has the attribute {options['node_weight']!r} that node_weight names"
            )
        if options.get("node_cost") is not None and options.get("cut") in (None, "edges"):
            return with_rules(network, {"node_cost": options["node_cost"]})
        return with_rules(
            network,
            {name: value for name, value in options.items() if not is_path(in_files.get(name))},
        )
    Call(options)  # checks the values
    links = links_of(graph, options)
    lists = links.sources, links.targets, links.costs
    native = _native.Network.make(names_for(links.nodes), *lists, links.directed, [])
    network = Network(native, links.nodes, links.keys, [])
    network._attribute = links.attribute
    return with_rules(network, {**options, "_is_new": True})


def read_graph(graph: Any, **options: Unpack[GraphOptions]) -> Network:
    """Reads a file of any format that the program knows, or converts a graph in memory."""
    check_keywords(options, GraphOptions)
    return network_of(graph, options)


def read_demands(
    path: Path, graph: Any, **options: Unpack[GraphOptions]
) -> dict[tuple[Node, Node], float]:
    """The pairs of a list, a log of requests or a traffic matrix, in the graph's own nodes."""
    check_keywords(options, GraphOptions)
    network, call = network_of(graph, options), Call(options)
    demands = call.run(network._native.read_demands, path_text(path), call.native)
    ends = network._ends.values
    return {(ends[source], ends[target]): weight for source, target, weight in demands.pairs()}
