import csv
import json

import pytest
from conftest import ROOT, load, run, summary, write

QUICK = ["--effort", "fast", "--samples", 6, "--random-pairs", 20]
GRAPH = ROOT / "graphs/backbone.csv"


def test_the_methods_stand_in_their_proved_order():
    rows = summary("compare", GRAPH, "-k", "1,8", *QUICK)["rows"]
    one, many = ({row["method"]: row["cost"] for row in rows if row["k"] == k} for k in (1, 8))
    assert one["best"] == pytest.approx(one["min-cuts"]) == pytest.approx(one["hindsight"])
    assert many["bound"] <= many["best"] <= many["paper"] <= many["paper-on-trees"]
    assert many["hindsight"] <= many["best"] < many["min-cuts"]
    assert many["tree-hindsight"] <= many["tree-best"] < many["best"]
    assert set(many) >= {"fixed", "greedy", "online"}
    assert all(row["ratio_low"] <= row["ratio"] <= row["ratio_high"] for row in rows)
    separate = summary("plan", GRAPH, "-k", 8, "--random-pairs", 20, "--method", "min-cuts")
    assert many["min-cuts"] == pytest.approx(separate["expected_cost"])


def test_a_tree_has_no_rows_for_its_spanning_tree_and_gets_a_range_of_k():
    rows = summary("compare", ROOT / "graphs/access-tree.csv", *QUICK)["rows"]
    assert not [row for row in rows if row["method"].startswith("tree-")]
    assert {row["k"] for row in rows} == {1, 3, 10}


def test_the_ending_chooses_the_form():
    words = ["compare", write("=a.csv", "a,b\nb,c\n"), write("b.csv", "x,y\n"), "-k", 2]
    run(*words, "-o", "out.json")
    run(*words, "-o", "out.csv")
    with open("out.csv") as file:
        rows = list(csv.DictReader(file))
    assert [json.loads(row["cost"]) for row in rows] == [
        r["cost"] for r in load("out.json")["rows"]
    ]
    assert {row["instance"] for row in rows} == {"'=a.csv", "b.csv"}
    assert ".html" in run(*words, "-o", "out.pdf", status=2).stderr
