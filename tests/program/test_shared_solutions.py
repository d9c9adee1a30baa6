import pytest
from conftest import SHARED, check_independently, instance, needs_shared, summary, table

pytestmark = needs_shared
QUICK = {"ema-100", "germany50-60", "ta2-100", "multiway-n160-m2n-k10-1", "chicago-100"}
MULTICUTS = [r for r in table(SHARED / "data/offline/reference.tsv") if r.get("instance") in QUICK]
PROVED = {"scp41.txt", "scp51.txt", "scp61.txt", "cap71.txt", "cap101.txt", "cap131.txt"}
SIBLINGS = [
    (problem, row["file"], float(row["best_known"]))
    for problem in ("setcover", "facility")
    for row in table(SHARED / "data" / problem / "SOURCES.tsv")
    if row.get("file") in PROVED
]


@pytest.mark.parametrize("row", MULTICUTS, ids=[row["instance"] for row in MULTICUTS])
def test_multicuts_reach_the_known_optima(row):
    folder = SHARED / "data/offline" / row["instance"]
    found = summary("solve", *instance(folder), "--exact")
    assert found["optimal"] and found["cost"] == pytest.approx(float(row["best_known"]))
    check_independently(folder, "solution.json")


@pytest.mark.parametrize("name, optimum", [("philadelphia-10", 172), ("new-york-8", 181)])
def test_the_default_proves_the_known_multiway_cuts(name, optimum):
    folder = SHARED / "data/multiway" / name
    found = summary("solve", *instance(folder))
    assert found["optimal"] and found["cost"] == optimum
    check_independently(folder, "solution.json")


@pytest.mark.parametrize("problem, name, optimum", SIBLINGS)
def test_siblings_reach_the_published_optima(problem, name, optimum):
    found = summary(problem, "solve", SHARED / "data" / problem / name, "--exact")
    assert found["optimal"] and found["cost"] == pytest.approx(optimum)
