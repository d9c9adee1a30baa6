"""Each release's Python names, parameters and attributes are still there."""

import sys
from pathlib import Path

import pytest
from conftest import ROOT

sys.path.append(str(ROOT / "tests/release"))
import record_python  # noqa: E402

RECORDS = sorted(ROOT.glob("tests/release/*/python.json"))


@pytest.mark.parametrize("record", RECORDS, ids=lambda path: path.parent.name)
def test_released_names_and_parameters_remain(record: Path) -> None:
    assert record_python.broken(record, record_python.names()) == []
