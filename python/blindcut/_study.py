"""What `evaluate` and `compare` find, for every problem."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from . import _native
from ._call import Call, path_text, whole
from ._options import Path
from ._result import data_frame, framed


class Hindsight(NamedTuple):
    """The expected optimum once the requests are known, from sampled scenarios."""

    mean: float
    mean_lower_bound: float
    standard_error: float
    samples: int
    exact: bool


@dataclass(frozen=True, repr=False)
class Evaluation:
    """How far a plan can be trusted. No plan has a lower expected cost than `plan_lower_bound`.

    That is proved. `confident_lower_bound` may be higher, and holds at 95% confidence.
    """

    expected_cost: float
    median: float
    percentile_95: float
    plan_lower_bound: float
    confident_lower_bound: float
    hindsight: Hindsight
    stopped: bool
    reconnected: float | None

    def __repr__(self) -> str:
        bounds = f"no plan below {self.plan_lower_bound:g}, hindsight {self.hindsight.mean:g}"
        return f"<Evaluation: expected cost {self.expected_cost:g}, {bounds}>"


def evaluation_of(native: _native.Evaluation) -> Evaluation:
    figures = native.figures()
    return Evaluation(**{**figures, "hindsight": Hindsight(*figures["hindsight"])})


class Standing(NamedTuple):
    """One method at one k. `ratio` is to hindsight, and the next two are its 95% interval."""

    graph: str
    k: int
    method: str
    cost: float
    ratio: float
    ratio_low: float
    ratio_high: float
    seconds: float


def lengths_of(k: Any) -> list[int]:
    return sorted(
        {whole("k", one) for one in ([] if k is None else k if isinstance(k, Iterable) else [k])}
    )


class Comparison:
    """The methods side by side. `left_out` says which rows do not apply, and why."""

    def __init__(self, native: _native.Comparison) -> None:
        self._report: _native.Comparison | str = native
        self.rows = [Standing(*row) for row in native.rows()]
        self.finding, self.left_out, self.stopped = (
            native.finding(),
            native.left_out(),
            native.stopped,
        )

    def table(self) -> Any:
        """The rows as a pandas data frame."""
        return data_frame(
            {name: [row[at] for row in self.rows] for at, name in enumerate(Standing._fields)}
        )

    def show(self, path: Path) -> None:
        """Writes the report as one HTML file."""
        _native.write_file(path_text(path), self._page().encode())

    def _page(self) -> str:
        if not isinstance(self._report, str):
            self._report = Call({}).run(self._report.page)
        return self._report

    def _repr_html_(self) -> str:
        return framed(self._page())

    def __repr__(self) -> str:
        return f"<Comparison: {self.finding}>"

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_report": self._page()}
