"""The verbs that set cover, facility location and disc cover share."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, Unpack

from . import _native
from ._call import Call, check_keywords, content_of, is_path, number, path_text, scratch_file
from ._choices import ChoicePlan, ChoiceSolution, OwnValues, point_of
from ._errors import ArgumentError, note
from ._load import load
from ._names import Numbered, names_for
from ._options import FileOptions, Method, Path
from ._study import Comparison, Evaluation, evaluation_of, lengths_of


class Instance:
    """An instance of a sibling problem that has been read. Every verb of that problem takes it."""

    def __init__(
        self,
        problem: str,
        native: _native.Instance,
        choices: Sequence[Any] | None = None,
        elements: Sequence[Any] = (),
    ) -> None:
        self.problem, self._native = problem, native
        self._own: OwnValues | None = None
        choice_names, element_names, uncovered = native.names()
        self.choices: list[Hashable] = list(choice_names if choices is None else choices)
        self.elements: list[Hashable] = list(element_names)
        if choices is not None:
            own = dict(zip(names_for(elements), elements, strict=True))
            self._own = dict(zip(choice_names, choices, strict=True)), own
            self.elements = [own[name] for name in element_names]
        self._numbers = Numbered(
            "client" if problem == "facility" else "element", self.elements, choices is None
        )
        if uncovered:
            note(
                f"left out {len(uncovered)} points that no station covers, such as {uncovered[0]!r}"
            )

    def __repr__(self) -> str:
        counts = f"{len(self.choices)} choices, {len(self._native.weights())} elements"
        return f"<Instance: {self.problem}, {counts}>"

    def _demands(self, demands: Any, call: Call) -> tuple[list[float], list[int]]:
        """The weights, and the elements that are listed."""
        weights = self._native.weights()
        if demands is None:
            return weights, list(range(len(weights)))
        if is_path(demands):
            return call.run(self._native.read_weights, path_text(demands), call.native)
        weights, listed = [0.0] * len(weights), []
        for element, weight in (
            demands.items() if hasattr(demands, "items") else ((one, 1) for one in demands)
        ):
            listed.append(self._numbers[element])
            weights[listed[-1]] += number(f"the weight of {element!r}", weight)
        return weights, listed


class ChoiceOnline:
    """Serves requests one by one, at once and for good. `cost` adds up what they have cost."""

    def __init__(self, instance: Instance, native: _native.ChoiceStream) -> None:
        self._instance, self._native, self.cost = instance, native, 0.0

    def request(self, element: Any) -> Hashable:
        """What to buy or connect to now, or None. For discs, `element` is a position (x, y)."""
        instance = self._instance
        where = (
            (0, point_of(element))
            if instance.problem == "discs"
            else (instance._numbers[element], (0.0, 0.0))
        )
        choice, cost = self._native.request(*where)
        self.cost += cost
        return None if choice is None else instance.choices[choice]


class Verbs:
    """`convert(given, demands, options)` gives an instance, and the demands still to apply."""

    def __init__(
        self, problem: str, convert: Callable[[Any, Any, Mapping[str, Any]], tuple[Instance, Any]]
    ) -> None:
        self._problem, self._convert = problem, convert

    def _prepare(
        self, given: Any, demands: Any, options: Mapping[str, Any], **own: Any
    ) -> tuple[Instance, list[float], list[int], Call]:
        check_keywords(options, FileOptions)
        call = Call({**options, **own})
        instance, demands = self._convert(
            given, demands, {**options, "independent": own.get("independent")}
        )
        if instance.problem != self._problem:
            raise ArgumentError(
                f"this is an instance of {instance.problem}, not of {self._problem}"
            )
        return instance, *instance._demands(demands, call), call

    def plan(
        self,
        instance: Any,
        demands: Any = None,
        k: int | None = None,
        *,
        independent: bool = False,
        method: Method | None = None,
        **options: Unpack[FileOptions],
    ) -> ChoicePlan:
        """Decides what serves each element, so that `k` random requests together cost little.

        `demands` are weights by element, a log of requests or a path; without them all are alike.
        """
        made, weights, _, call = self._prepare(
            instance, demands, options, k=k, independent=independent, method=method
        )
        with scratch_file() as path:
            view = call.run(made._native.plan, weights, path, call.native)
            return ChoicePlan(view, content_of(path), made._own)

    def solve(
        self,
        instance: Any,
        demands: Any = None,
        *,
        exact: bool = False,
        **options: Unpack[FileOptions],
    ) -> ChoiceSolution:
        """Serves all the demands at once, with a lower bound; with `exact`, up to a proof."""
        made, _, listed, call = self._prepare(instance, demands, options, exact=exact)
        with scratch_file() as path:
            view = call.run(made._native.solve, listed, path, call.native)
            return ChoiceSolution(view, content_of(path), made._own)

    def evaluate(
        self,
        plan: ChoicePlan | Path,
        instance: Any,
        demands: Any = None,
        k: int | None = None,
        *,
        independent: bool = False,
        samples: int | None = None,
        **options: Unpack[FileOptions],
    ) -> Evaluation:
        """Checks a plan, and measures it against hindsight and a bound on every plan."""
        saved = plan if isinstance(plan, ChoicePlan) else load(plan)
        if not isinstance(saved, ChoicePlan):
            raise ArgumentError(f"{saved!r} is not a plan for {self._problem}")
        if demands is not None and self._problem == "discs":
            raise ArgumentError("a plan for discs is evaluated on its own points")
        made, weights, _, call = self._prepare(
            instance, demands, options, k=k, independent=independent, samples=samples
        )
        with scratch_file(saved._content) as path:
            other = None if demands is None else weights
            return evaluation_of(call.run(made._native.evaluate, path, other, call.native))

    def compare(
        self,
        instance: Any,
        demands: Any = None,
        k: int | Iterable[int] | None = None,
        *,
        samples: int | None = None,
        **options: Unpack[FileOptions],
    ) -> Comparison:
        """Sets the methods side by side, at each `k`."""
        made, weights, _, call = self._prepare(instance, demands, options, samples=samples)
        return Comparison(call.run(made._native.compare, weights, lengths_of(k), call.native))

    def online(
        self,
        instance: Any,
        demands: Any = None,
        *,
        k: int | None = None,
        method: Method | None = None,
        **options: Unpack[FileOptions],
    ) -> ChoiceOnline:
        """Serves requests one by one. `k` is about how many will come."""
        made, weights, _, call = self._prepare(instance, demands, options, k=k, method=method)
        return ChoiceOnline(made, call.run(made._native.online, weights, call.native))


def place_row(name: Any, row: Any, least: int, most: int, shape: str) -> list[float]:
    """The numbers of a place, padded with ones."""
    try:
        values = [] if isinstance(row, str) else list(row)
    except TypeError:
        values = []
    if not least <= len(values) <= most:
        raise ArgumentError(f"{name!r} is {row!r}; give {shape}")
    return [number(f"a figure of {name!r}", value) for value in values] + [1.0] * (
        most - len(values)
    )


def by_name(given: Any) -> dict[Any, Any]:
    """A list is taken as numbered from 0."""
    return dict(given.items() if hasattr(given, "items") else enumerate(given))
