"""The results of set cover, facility location and disc cover."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property
from typing import Any

from . import _native
from ._call import number, scratch_file
from ._errors import ArgumentError
from ._names import Numbered
from ._result import Result

_NOTHING = 2**32 - 1
OwnValues = tuple[Mapping[str, Any], Mapping[str, Any]]  # choices and elements, by their names


def point_of(place: Any) -> tuple[float, float]:
    try:
        x, y = place
    except (TypeError, ValueError):
        raise ArgumentError(f"a position is (x, y), not {place!r}") from None
    return number("a coordinate", x), number("a coordinate", y)


class _ChoiceResult(Result):
    stopped: bool

    def __init__(self, view: _native.View, content: bytes, own: OwnValues | None) -> None:
        self._shown, self._content, self._own = view, content, own
        self.problem, choices, elements, assigned, chosen = view.choice_lists()
        vars(self).update(view.figures())
        self._choices = [self._value(0, name) for name in choices]
        self._elements = Numbered(
            "element", [self._value(1, name) for name in elements], own is None
        )
        self._assigned: Sequence[int] = assigned
        used = sorted(set(assigned) - {_NOTHING}) if chosen is None else chosen

        #: The sets, facilities or stations that are used.
        self.chosen: list[Hashable] = [self._choices[at] for at in used]

    def _value(self, side: int, name: str) -> Any:
        return self._own[side].get(name, name) if self._own else name

    @cached_property
    def assignment(self) -> dict[Hashable, Hashable]:
        """For each element, client or point that is served, what serves it."""
        pairs = zip(self._elements.values, self._assigned, strict=False)
        return {element: self._choices[at] for element, at in pairs if at != _NOTHING}

    def _view(self) -> _native.View:
        return self._shown

    def _own_columns(self) -> Mapping[str, Callable[[str], Any]]:
        return {
            "choice": lambda name: self._value(0, name),
            "element": lambda name: self._value(1, name),
        }

    def _save(self, path: str) -> None:
        _native.write_file(path, self._content)

    def __reduce__(self) -> tuple[Any, ...]:
        return (
            _restored,
            (self._content, self._own),
            {"assignment": self.assignment, "stopped": self.stopped},
        )


class ChoicePlan(_ChoiceResult):
    """A set, facility or station for each element. `k` is None if the plan has no one k."""

    k: int | None
    expected_cost: float

    def choice(self, element: Any) -> Hashable:
        """What serves an element or client; for discs a named point, or any position (x, y)."""
        if (
            self.problem == "discs"
            and self._elements.find(element) is None
            and not isinstance(element, str)
        ):
            station: Hashable = self._choices[self._locator.station(point_of(element))]
            return station
        at = self._assigned[self._elements[element]]
        if at == _NOTHING:
            raise ArgumentError(f"no station covers {element!r}")
        found: Hashable = self._choices[at]
        return found

    @cached_property
    def _locator(self) -> _native.Locator:
        with scratch_file(self._content) as path:
            return _native.Locator.load(path)

    def __repr__(self) -> str:
        cost = f"expected cost {self.expected_cost:g}"
        return f"<ChoicePlan: {self.problem}, {len(self.chosen)} in use, {cost}>"


class ChoiceSolution(_ChoiceResult):
    """What serves all the demands. No solution costs less than `lower_bound`."""

    cost: float
    lower_bound: float
    optimal: bool

    @property
    def gap(self) -> float:
        """The share of the cost that the bound leaves open."""
        return 1 - self.lower_bound / self.cost if self.cost else 0.0

    def __repr__(self) -> str:
        proof = "optimal" if self.optimal else f"lower bound {self.lower_bound:g}"
        chosen = f"{len(self.chosen)} chosen"
        return f"<ChoiceSolution: {self.problem}, {chosen}, cost {self.cost:g}, {proof}>"


def result_of(
    view: _native.View, content: bytes, own: OwnValues | None = None
) -> ChoicePlan | ChoiceSolution:
    return (ChoiceSolution if "cost" in view.figures() else ChoicePlan)(view, content, own)


def _restored(content: bytes, own: OwnValues | None) -> ChoicePlan | ChoiceSolution:
    with scratch_file(content) as path:
        view = _native.load(path)[2]
    if view is None:
        raise ArgumentError("this is not a sibling's result")
    return result_of(view, content, own)
