"""The keywords, which are the program's options."""

import os
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias, TypedDict

Node: TypeAlias = Hashable
Path: TypeAlias = str | os.PathLike[str]
Method: TypeAlias = Literal["best", "paper", "min-cuts", "cheapest", "exact-cover", "nets"]


class Progress(NamedTuple):
    """Where a long call stands."""

    stage: str
    fraction: float
    best_cost: float | None


class Work(TypedDict, total=False):
    """How a long call may use the machine."""

    effort: Literal["fast", "normal", "thorough"]
    seed: int
    threads: int | None
    time_limit: float | None
    progress: Callable[[Progress], object] | None


class Reading(TypedDict, total=False):
    """Overrides for what would be detected in a file or data frame."""

    format: str | None
    weight: Hashable
    decimal: Literal["point", "comma"] | None
    sheet: str | int | None


class GraphOptions(Reading, total=False):
    """What a graph means."""

    cost: Hashable
    ends: tuple[Hashable, Hashable] | None
    names: Literal["id", "label"] | None
    mirrored: Literal["once", "twice"] | None
    directed: bool | None
    cut: Literal["edges", "nodes", "both"] | None
    removable_ends: bool | None
    node_table: Any
    node_cost: str | Mapping[Any, float] | None
    node_weight: str | Mapping[Any, float] | None
    group: str | None
    groups: Mapping[Any, Iterable[Node]] | None
    positions: Mapping[Any, Sequence[float]] | None


class Pairs(TypedDict, total=False):
    """Ways to give pairs, in place of `demands`."""

    terminals: Iterable[Node] | Path | None
    all_pairs: bool
    random_pairs: int | None


class Options(GraphOptions, Pairs, Work, total=False):
    """The keywords of the multicut verbs."""


class FileOptions(Reading, Work, total=False):
    """The keywords of the siblings' verbs."""

    cost: str | None
