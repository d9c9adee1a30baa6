"""Covering points with stations. An instance is a path, or comes from `from_stations` or `read`.

>>> masts = blindcut.discs.from_stations(
...     {"hill": (0, 0, 5), "town": (4, 0, 2), "far": (20, 0, 2)}, points=[(1, 1), (4, 1)]
... )
>>> blindcut.discs.solve(masts).chosen
['hill']
>>> blindcut.discs.plan(masts, k=5).choice((20, 1))
'far'
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Unpack

from . import _native
from ._call import Call, check_keywords, is_path, path_text, whole
from ._errors import ArgumentError
from ._names import names_for
from ._options import FileOptions, Path
from ._siblings import Instance, Verbs, by_name, place_row

__all__ = ["Online", "compare", "evaluate", "from_stations", "plan", "read", "solve"]

_USUAL_MESH = 10_000


def from_stations(
    stations: Mapping[Any, Sequence[float]] | Iterable[Sequence[float]],
    points: Mapping[Any, Sequence[float]] | Iterable[Sequence[float]] = (),
    mesh: int = _USUAL_MESH,
    globe: bool = False,
) -> Instance:
    """Stations are (x, y, radius) or (x, y, radius, cost), and points (x, y) or (x, y, weight).

    Without points, a mesh of about `mesh` stands for the covered region. On the `globe` x is the
    longitude, and a radius is in metres.
    """
    own_stations, own_points = by_name(stations), by_name(points)
    rows = [
        place_row(*one, 3, 4, "(x, y, radius) or (x, y, radius, cost)")
        for one in own_stations.items()
    ]
    places = [place_row(*one, 2, 3, "(x, y) or (x, y, weight)") for one in own_points.items()]
    of_points = names_for(list(own_points)), [row[:2] for row in places], [row[2] for row in places]
    of_stations = names_for(list(own_stations)), rows
    native = Call({}).run(
        _native.Instance.discs, *of_stations, *of_points, whole("mesh", mesh), bool(globe)
    )
    return Instance("discs", native, list(own_stations), list(own_points))


def _read(path: Path, points: Path | None, mesh: int, options: Mapping[str, Any]) -> Instance:
    call, paths = Call(options), (path_text(path), path_text(points or ""))
    return Instance(
        "discs", call.run(_native.Instance.read_discs, *paths, whole("mesh", mesh), call.native)
    )


def read(
    path: Path,
    points: Path | None = None,
    mesh: int = _USUAL_MESH,
    radius: float | None = None,
    **options: Unpack[FileOptions],
) -> Instance:
    """Reads a table of stations, and one of points or else makes a mesh."""
    check_keywords(options, FileOptions)
    return _read(path, points, mesh, {**options, "radius": radius})


def _convert(given: Any, demands: Any, options: Mapping[str, Any]) -> tuple[Instance, Any]:
    """Here the demands are the points, which belong to the instance."""
    if isinstance(given, Instance) and demands is None:
        return given, None
    if isinstance(given, Instance) or (demands is not None and is_path(given) != is_path(demands)):
        raise ArgumentError(
            "give the stations and the points together, both as paths or both in memory"
        )
    if is_path(given):
        return _read(given, demands, _USUAL_MESH, options), None
    return from_stations(given, () if demands is None else demands), None


_verbs = Verbs("discs", _convert)
plan, solve, evaluate, compare, Online = (
    _verbs.plan,
    _verbs.solve,
    _verbs.evaluate,
    _verbs.compare,
    _verbs.online,
)
