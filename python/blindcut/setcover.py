"""Weighted set cover. An instance is a path, a dict of sets that cost 1 each, or `from_sets`.

>>> crews = blindcut.setcover.from_sets(
...     {"van": ["splice", "trace"], "mast": ["climb"], "all": ["splice", "trace", "climb"]},
...     costs={"van": 2, "mast": 2, "all": 3},
... )
>>> blindcut.setcover.solve(crews).chosen
['all']
>>> blindcut.setcover.plan(crews, k=1).choice("climb")
'mast'
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Unpack

from . import _native
from ._call import Call, check_keywords, is_path, number, path_text
from ._errors import ArgumentError
from ._names import names_for
from ._options import FileOptions, Path
from ._siblings import Instance, Verbs, by_name

__all__ = ["Online", "compare", "evaluate", "from_sets", "plan", "read", "solve"]


def from_sets(
    sets: Mapping[Any, Iterable[Hashable]] | Iterable[Iterable[Hashable]],
    costs: Mapping[Any, float] | Sequence[float] | None = None,
) -> Instance:
    """Sets by name, or in a list. Without `costs` each costs 1."""
    named = by_name(sets)
    prices = dict.fromkeys(named, 1) if costs is None else by_name(costs)
    for name in named.keys() - prices.keys():
        raise ArgumentError(f"the set {name!r} has no cost")
    numbers: dict[Hashable, int] = {}
    # A Python set's order changes from run to run, and results should not.
    lists = (
        sorted(one, key=repr) if isinstance(one, set | frozenset) else one for one in named.values()
    )
    members = [[numbers.setdefault(element, len(numbers)) for element in one] for one in lists]
    amounts = [number(f"the cost of {name!r}", prices[name]) for name in named]
    names = names_for(list(named)), names_for(list(numbers))
    return Instance(
        "setcover", _native.Instance.sets(*names, amounts, members), list(named), list(numbers)
    )


def _read(path: Path, options: Mapping[str, Any]) -> Instance:
    call = Call(options)
    return Instance("setcover", call.run(_native.Instance.read_sets, path_text(path), call.native))


def read(path: Path, **options: Unpack[FileOptions]) -> Instance:
    """Reads OR-Library's formats, or a table."""
    check_keywords(options, FileOptions)
    return _read(path, options)


def _convert(given: Any, demands: Any, options: Mapping[str, Any]) -> tuple[Instance, Any]:
    if isinstance(given, Instance):
        return given, demands
    return _read(given, options) if is_path(given) else from_sets(given), demands


_verbs = Verbs("setcover", _convert)
plan, solve, evaluate, compare, Online = (
    _verbs.plan,
    _verbs.solve,
    _verbs.evaluate,
    _verbs.compare,
    _verbs.online,
)
