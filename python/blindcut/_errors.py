"""What the package raises and warns of."""

import os
import re
import sys
import warnings


class Error(Exception):
    """The base of all errors of Blindcut."""


class ArgumentError(Error, ValueError):
    """A value is wrong: a negative cost, k = 0, a pair that nothing can separate."""


class UnknownNameError(ArgumentError, KeyError):
    """A node, group or element is not there."""

    __str__ = Exception.__str__


class InputError(Error, ValueError):
    """A file cannot be understood. The message names it and the line."""


class MissingFileError(InputError, FileNotFoundError):
    """A file is not there."""


class CheckError(Error, ValueError):
    """A plan or solution is well formed, but wrong for this instance."""


class WriteError(Error, OSError):
    """The system failed to write a result, as with a full disk."""


class Note(UserWarning):
    """A decision that touched the input, such as the attribute that gave the costs."""


_FLAGS = {"directed", "removable-ends", "listed-only", "independent", "exact", "all-pairs"}
_VALUES = "edges|nodes|both|unit|id|label|once|twice|point|comma|thorough"


def _keyword(found: re.Match[str]) -> str:
    name = found[1].replace("-", "_")
    if found[2]:
        return f"{name}={found[2].strip().strip(chr(39))!r}"
    return f"{name}=True" if found[1] in _FLAGS else f"{name}="


def in_python_words(message: str) -> str:
    """The library's messages name the program's options, which are keywords here.

    >>> in_python_words("give --cut both --removable-ends, or --cost 'km'")
    "give cut='both' removable_ends=True, or cost='km'"
    """
    return re.sub(rf"(?<![\w'/-])--([a-z][a-z-]+)( (?:{_VALUES})\b| '[^']*')?", _keyword, message)


def from_library(kind: str, message: str) -> Error:
    if kind == "input" and "no such file" in message:
        return MissingFileError(message)
    classes = {"input": InputError, "check": CheckError, "system": WriteError}
    error: Error = classes.get(kind, ArgumentError)(in_python_words(message))
    return error


def note(message: str) -> None:
    """Warns at the user's own line."""
    level, frame, package = 1, sys._getframe(), os.path.dirname(__file__)
    while frame.f_back and os.path.dirname(frame.f_code.co_filename) == package:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, Note, stacklevel=level)
