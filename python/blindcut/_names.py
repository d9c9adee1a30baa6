"""The user's own values, and the names that files and messages give them."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any

from ._call import suggestion
from ._errors import UnknownNameError


def names_for(values: Sequence[Hashable], taken: Iterable[str] = ()) -> list[str]:
    """Each value's `str`. Where two would be alike, a string keeps its own.

    >>> names_for([1, "1", (0, 1)])
    ['1 (int)', '1', '(0, 1)']
    """
    names = list(map(str, values))
    used = set(taken)
    if (
        "".join(names).isascii()
        and len(distinct := set(names)) == len(names)
        and used.isdisjoint(distinct)
    ):
        return names
    for at in sorted(range(len(names)), key=lambda at: not isinstance(values[at], str)):
        name = names[at].encode(errors="backslashreplace").decode()
        while name in used:
            name += f" ({type(values[at]).__name__})"
        names[at] = name
        used.add(name)
    return names


class Numbered:
    """Values by number, and numbers by value.

    Values that came from a file are its strings, and `by_name` lets 7 stand for "7" among them.
    """

    def __init__(self, kind: str, values: Sequence[Any], by_name: bool = False) -> None:
        self.kind, self.values, self.by_name = kind, values, by_name

    @cached_property
    def numbers(self) -> dict[Any, int]:
        return {value: at for at, value in enumerate(self.values)}

    def find(self, value: Any) -> int | None:
        try:
            found = self.numbers.get(value)
        except TypeError:
            return self.numbers.get(frozenset(value)) if isinstance(value, set) else None
        return self.numbers.get(str(value)) if found is None and self.by_name else found

    def __getitem__(self, value: Any) -> int:
        found = self.find(value)
        if found is not None:
            return found
        alike = [one for one in self.values if str(one) == str(value)]
        advice = (
            f"; did you mean {alike[0]!r}?" if alike else suggestion(value, self.values[:10_000])
        )
        raise UnknownNameError(f"unknown {self.kind} {value!r}{advice}")

    def __reduce__(self) -> tuple[Any, ...]:
        return Numbered, (self.kind, self.values, self.by_name)
