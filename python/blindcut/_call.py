"""One call into the library: its options, its notes, its progress and Ctrl-C."""

import difflib
import enum
import operator
import os
import tempfile
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Future, wait
from contextlib import contextmanager
from typing import Any, TypeVar

from . import _native
from ._errors import ArgumentError, in_python_words, note
from ._options import Progress

Result = TypeVar("Result")

_POLL_SECONDS = 0.05
_GRACE_SECONDS = 0.5
_WORDS: dict[str, type[enum.Enum]] = {
    "effort": _native.Effort,
    "method": _native.Method,
    "cut": _native.Removable,
    "names": _native.NodeNames,
    "mirrored": _native.Mirrored,
    "decimal": _native.Decimal,
}
_COUNTS = {
    "k": (1, 64),
    "samples": (2, 32),
    "seed": (0, 64),
    "threads": (1, 32),
}  # the least, and the bits
_TEXTS = ("format", "cost", "weight", "sheet", "node_cost", "node_weight", "group")
_SWITCHES = ("independent", "exact", "listed_only", "directed", "removable_ends")


def is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def path_text(path: Any) -> str:
    text = os.fsdecode(path)
    if "\0" in text:
        raise ArgumentError(f"the path {text!r} has a null character")
    return text


def whole(name: str, value: Any, least: int = 1, bits: int = 63) -> int:
    try:
        number = (
            int(value) if isinstance(value, float) and value.is_integer() else operator.index(value)
        )
    except TypeError:
        number = least - 1
    if not least <= number < 2**bits:
        raise ArgumentError(f"{name} cannot be {value!r}; give a whole number of at least {least}")
    return number


def number(what: str, value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        raise ArgumentError(f"{what} is {value!r}, which is not a number") from None


def suggestion(name: object, known: Any) -> str:
    close = difflib.get_close_matches(str(name), [str(one) for one in known], n=1)
    return f"; did you mean {close[0]!r}?" if close else ""


def check_keywords(options: Mapping[str, object], allowed: Any) -> None:
    for name in options.keys() - allowed.__annotations__.keys():
        raise TypeError(f"unexpected keyword {name!r}{suggestion(name, allowed.__annotations__)}")


class Call:
    """Options that are None keep their defaults, which are those of `start` if it is given."""

    def __init__(self, options: Mapping[str, Any], start: _native.Call | None = None) -> None:
        self.native = start or _native.Call()
        self.progress: Callable[[Progress], object] | None = options.get("progress")
        for name, value in options.items():
            if value is not None:
                self._set(name, value)

    def _set(self, name: str, value: Any) -> None:
        if name in _WORDS:
            words = {word.replace("_", "-"): one for word, one in _WORDS[name].__members__.items()}
            word = str(value).replace("_", "-")
            if word not in words:
                offered = ", ".join(repr(one) for one in words if one != "detect")
                raise ArgumentError(f"{name} cannot be {value!r}; give one of {offered}")
            setattr(self.native, name, words[word])
        elif name in _COUNTS:
            setattr(self.native, name, whole(name, value, *_COUNTS[name]))
        elif name in ("time_limit", "radius", "distance_price"):
            setattr(self.native, name, number(name, value))
        elif name in _SWITCHES:
            setattr(self.native, name, bool(value))
        elif name in _TEXTS and isinstance(value, str | int):
            setattr(self.native, name, str(value))
        elif name in ("node_table", "clients") and is_path(value):
            setattr(self.native, name, path_text(value))
        elif name == "ends":
            if not isinstance(value, tuple | list) or len(value) != 2:
                raise ArgumentError(f"ends cannot be {value!r}; give two columns")
            self.native.ends = [str(column) for column in value]

    def run(self, task: Callable[..., Result], *arguments: Any) -> Result:
        """Runs `task` on another thread, so that this one can take signals and call back.

        After Ctrl-C or an exception of the callback, the work is told to stop. It may take a
        moment longer to wind down, which it does in the background.
        """
        outcome: Future[Result] = Future()

        def work() -> None:
            try:
                outcome.set_result(task(*arguments))
            except BaseException as error:
                outcome.set_exception(error)

        try:
            threading.Thread(target=work, name="blindcut").start()
            while True:
                done = wait([outcome], _POLL_SECONDS).done
                for text in self.native.take_notes():
                    note(in_python_words(text))
                if self.progress and (report := self.native.take_progress()):
                    self.progress(Progress(*report))
                if done:
                    break
        except BaseException:
            self.native.stop()
            wait([outcome], _GRACE_SECONDS)
            raise
        return outcome.result()


@contextmanager
def scratch_file(content: bytes = b"") -> Iterator[str]:
    """The library reads and writes results as files."""
    with tempfile.TemporaryDirectory(prefix="blindcut-", ignore_cleanup_errors=True) as folder:
        path = os.path.join(folder, "result.json")
        with open(path, "wb") as file:
            file.write(content)
        yield path


def content_of(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read()
