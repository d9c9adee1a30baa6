"""What all results can do: give tables, draw themselves, and go to files."""

import html
import os
from collections.abc import Callable, Mapping
from typing import Any

from . import _native
from ._call import Call, path_text
from ._errors import ArgumentError
from ._options import Path

_FORMS = {
    ".csv": "csv",
    ".geojson": "geojson",
    ".graphml": "graphml",
    ".html": "html",
    ".htm": "html",
}


def data_frame(columns: Mapping[str, list[Any]]) -> Any:
    try:
        import pandas
    except ImportError as error:
        raise ImportError(
            "a table needs pandas; without it, show('table.csv') writes one"
        ) from error

    def column(values: list[Any]) -> Any:
        has_gaps = None in values and all(type(value) is int or value is None for value in values)
        return pandas.Series(values, dtype="Int64" if has_gaps else None if values else object)

    return pandas.DataFrame({name: column(values) for name, values in columns.items()})


def framed(page: str) -> str:
    """A notebook shows the page in a frame, which keeps their styles and scripts apart."""
    style = "width: 100%; height: 46em; border: 0"
    return f'<iframe title="Blindcut" style="{style}" srcdoc="{html.escape(page)}"></iframe>'


class Result:
    """A plan or solution of any problem."""

    def _view(self) -> _native.View:
        raise NotImplementedError

    def _own_columns(self) -> Mapping[str, Callable[[str], Any]]:
        """For each column of names, the way back to the user's own values."""
        raise NotImplementedError

    def _save(self, path: str) -> None:
        raise NotImplementedError

    def save(self, path: Path) -> None:
        """Writes the program's own file. It takes its name only once it is complete."""
        Call({}).run(self._save, path_text(path))

    def table(self, name: str = "") -> Any:
        """A table of `blindcut show` as a pandas data frame, by default the usual one.

        Multicut has 'edges', 'pairs' and 'nodes', and the siblings 'assignments' and 'choices'.
        """
        columns = self._view().table(name)
        for column, own in self._own_columns().items():
            if column in columns:
                columns[column] = [None if cell is None else own(cell) for cell in columns[column]]
        return data_frame(columns)

    def show(self, path: Path, table: str = "") -> None:
        """Writes a page, table or map, by the ending: .html, .csv, .geojson or .graphml."""
        form = _FORMS.get(os.path.splitext(path)[1].lower())
        if form is None:
            raise ArgumentError(
                f"cannot tell what to write to {path!r}; end it in {', '.join(_FORMS)}"
            )
        call = Call({})
        call.run(self._view().write, path_text(path), form, table, call.native)

    def _repr_html_(self) -> str:
        return framed(Call({}).run(self._view().page))
