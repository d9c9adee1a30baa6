import pytest
from conftest import SHARED, needs_shared, run, summary, table

pytestmark = needs_shared
FOLDER = SHARED / "data/formats"


@pytest.mark.parametrize("row", table(FOLDER / "expected.tsv"), ids=lambda row: row.get("file"))
def test_public_files_are_read_and_planned(row):
    options = [FOLDER / word if "/" in word else word for word in row["options"].split()]
    found = summary("info", FOLDER / row["file"], *options)
    assert (found["nodes"], found["edges"]) == (int(row["nodes"]), int(row["edges"]))
    assert found["total_cost"] == pytest.approx(float(row["total_cost"]), 1e-9)
    assert not row["pairs"] or found["pairs"] == int(row["pairs"])
    reading = [] if "--demands" in options else options
    run("plan", FOLDER / row["file"], *reading, "-k", 10, "--random-pairs", 100, "--effort", "fast")
