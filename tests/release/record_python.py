"""Records what a release's Python package offers: record_python.py RELEASE_FOLDER

The tests ask today's package the same questions, with these functions.
"""

import inspect
import json
import sys
import typing
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, Literal

import blindcut
import record

Lists = dict[str, list[str]]
NEEDS = "needs "


def results() -> dict[str, object]:
    """One of each thing that calls return. Most of their attributes exist only on an object."""
    links, pairs = [("a", "b", 1), ("b", "c", 2)], [("a", "c")]
    sets = blindcut.setcover.from_sets({"all": ["a", "b"]})
    plan = blindcut.plan(links, pairs, k=2, effort="fast")
    evaluation = blindcut.evaluate(plan, samples=2, effort="fast")
    comparison = blindcut.compare(links, pairs, k=2, samples=2, effort="fast")
    decomposition = blindcut.steps.decompose(links)
    return {
        "read_graph()": blindcut.read_graph(links),
        "plan()": plan,
        "plan().cut()": plan.cut("a", "c"),
        "solve()": blindcut.solve(links, pairs),
        "Online()": blindcut.Online(links, pairs, effort="fast"),
        "evaluate()": evaluation,
        "evaluate().hindsight": evaluation.hindsight,
        "compare()": comparison,
        "compare().rows[]": comparison.rows[0],
        "Progress()": blindcut.Progress("", 0, None),
        "setcover.from_sets()": sets,
        "setcover.plan()": blindcut.setcover.plan(sets, k=2, effort="fast"),
        "setcover.solve()": blindcut.setcover.solve(sets),
        "setcover.Online()": blindcut.setcover.Online(sets, effort="fast"),
        "steps.decompose()": decomposition,
        "steps.decompose().trees[]": decomposition.trees[0],
        "steps.reduce()": blindcut.steps.reduce(decomposition.trees[0], pairs),
    }


def keyword(name: str, annotation: Any) -> Iterator[str]:
    """As `effort=`, and `effort=fast` for each value that its type lists."""
    yield f"{name}="
    for option in (annotation, *typing.get_args(annotation)):
        if typing.get_origin(option) is Literal:
            yield from (f"{name}={value}" for value in typing.get_args(option))


def parameters(function: Callable[..., object]) -> Iterator[str]:
    for place, (name, one) in enumerate(inspect.signature(function).parameters.items()):
        if one.kind is one.VAR_KEYWORD:
            (options,) = typing.get_args(one.annotation)
            for key, annotation in typing.get_type_hints(options).items():
                yield from keyword(key, annotation)
            continue
        if one.kind is not one.KEYWORD_ONLY:
            yield f"{place}: {name}"
        if one.kind is not one.POSITIONAL_ONLY:
            yield from keyword(name, one.annotation)
        if one.default is one.empty:
            yield NEEDS + name


def bases(kind: type) -> Iterator[str]:
    """The classes that a program can test for, or catch."""
    public = [*blindcut.__all__, *blindcut.steps.__all__]
    for base in kind.__mro__[:-1]:
        if base.__module__ == "builtins" or base.__name__ in public:
            yield f"is {base.__name__}"


def offered(place: str, thing: Any) -> Lists:
    if inspect.isroutine(thing) or thing is blindcut.Online:
        return {place: sorted(parameters(thing))}
    if inspect.isclass(thing):
        return {place: sorted(bases(thing))}
    if inspect.ismodule(thing):
        names = sorted(thing.__all__)
        found, below = {place: names}, [name for name in names if not name.startswith("_")]
    else:
        inherited = dir(next(base for base in type(thing).__mro__ if base.__module__ == "builtins"))
        names = [name for name in dir(thing) if not name.startswith("_") and name not in inherited]
        order = [f"{at}: {name}" for at, name in enumerate(getattr(thing, "_fields", ()))]
        found = {place: sorted([*names, *order, *bases(type(thing))])}
        below = [name for name in names if inspect.ismethod(getattr(thing, name))]
    for name in below:
        found |= offered(f"{place}.{name}", getattr(thing, name))
    return found


def names() -> Lists:
    """For each module, function, class and result: what a program may rely on."""
    found = offered("blindcut", blindcut)
    for call, result in results().items():
        found |= offered(f"blindcut.{call}", result)
    return found


def broken(path: Path, today: Lists) -> list[tuple[str, str]]:
    """What the record has and today lacks, and the arguments that only today needs."""
    lost = [(place, name) for place, name in record.lost(path, today) if not name.startswith(NEEDS)]
    return lost + [
        (place, name)
        for place, recorded in json.loads(path.read_text()).items()
        for name in today.get(place, [])
        if name.startswith(NEEDS) and name not in recorded
    ]


if __name__ == "__main__":
    record.save(Path(sys.argv[1], "python.json"), names())
