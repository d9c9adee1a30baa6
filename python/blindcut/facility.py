"""Facility location. An instance is a path, or comes from `from_links`, `from_places` or `read`.

>>> depots = blindcut.facility.from_places(
...     sites={"west": (0, 0, 10), "east": (10, 0, 10)},
...     clients={"mill": (1, 0), "port": (9, 0)},
...     distance_price=2,
... )
>>> found = blindcut.facility.solve(depots)
>>> found.assignment, found.cost
({'mill': 'west', 'port': 'east'}, 24.0)
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Unpack

from . import _native
from ._call import Call, check_keywords, is_path, number, path_text
from ._links import split_row
from ._names import Numbered, names_for
from ._options import FileOptions, Path
from ._siblings import Instance, Verbs, by_name, place_row

__all__ = ["Online", "compare", "evaluate", "from_links", "from_places", "plan", "read", "solve"]


def from_links(
    opening_costs: Mapping[Any, float] | Sequence[float],
    links: Mapping[tuple[Any, Any], float] | Iterable[tuple[Hashable, Hashable, float]],
) -> Instance:
    """`links` has the cost of connecting each (facility, client) that can be connected."""
    costs = by_name(opening_costs)
    facilities = Numbered("facility", list(costs))
    clients: dict[Hashable, int] = {}
    rows = []
    for row in (
        [(*pair, cost) for pair, cost in links.items()] if isinstance(links, Mapping) else links
    ):
        facility, client, cost = split_row(row, "a link", "cost")
        fee = number(f"the cost of the link {(facility, client)!r}", cost)
        rows.append((facilities[facility], clients.setdefault(client, len(clients)), fee))
    amounts = [number(f"the opening cost of {name!r}", cost) for name, cost in costs.items()]
    native = _native.Instance.links(names_for(list(costs)), names_for(list(clients)), amounts, rows)
    return Instance("facility", native, list(costs), list(clients))


def from_places(
    sites: Mapping[Any, Sequence[float]] | Iterable[Sequence[float]],
    clients: Mapping[Any, Sequence[float]] | Iterable[Sequence[float]],
    distance_price: float = 1,
    globe: bool = False,
) -> Instance:
    """Sites are (x, y, opening cost), and clients (x, y).

    On the `globe` x is the longitude, and `distance_price` is for a kilometre.
    """
    own_sites, own_clients = by_name(sites), by_name(clients)
    rows = [place_row(*site, 3, 3, "(x, y, opening cost)") for site in own_sites.items()]
    places = [place_row(*client, 2, 2, "(x, y)") for client in own_clients.items()]
    names = names_for(list(own_sites)), names_for(list(own_clients))
    lists = [row[2] for row in rows], [row[:2] for row in rows], places
    price = number("distance_price", distance_price)
    native = Call({}).run(_native.Instance.places, *names, *lists, price, bool(globe))
    return Instance("facility", native, list(own_sites), list(own_clients))


def _read(path: Path, options: Mapping[str, Any]) -> Instance:
    call = Call(options)
    return Instance(
        "facility", call.run(_native.Instance.read_facilities, path_text(path), call.native)
    )


def read(
    path: Path,
    clients: Path | None = None,
    distance_price: float | None = None,
    **options: Unpack[FileOptions],
) -> Instance:
    """Reads OR-Library's or UflLib's format or a table of links; with `clients`, one of sites."""
    check_keywords(options, FileOptions)
    return _read(path, {**options, "clients": clients, "distance_price": distance_price})


def _convert(given: Any, demands: Any, options: Mapping[str, Any]) -> tuple[Instance, Any]:
    if not isinstance(given, Instance) and not is_path(given):
        raise TypeError("give a path, or an instance from from_links, from_places or read")
    return given if isinstance(given, Instance) else _read(given, options), demands


_verbs = Verbs("facility", _convert)
plan, solve, evaluate, compare, Online = (
    _verbs.plan,
    _verbs.solve,
    _verbs.evaluate,
    _verbs.compare,
    _verbs.online,
)
