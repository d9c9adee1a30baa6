import csv
from pathlib import Path

import pytest
from conftest import BACKBONE, ROOT, load, run, summary, write

GRAPH = ROOT / "graphs/backbone.csv"


def test_a_star_needs_two_of_its_three_edges():
    star = write("star.csv", "source,target,cost\nhub,a,1\nhub,b,2\nhub,=1+1,4\n")
    words = ["solve", star, "--terminals", write("ends.txt", "a\nb\n=1+1\n")]
    found = summary(*words, "--exact")
    assert (found["cost"], found["lower_bound"], found["optimal"]) == (3, 3, True)
    assert sorted(edge["target"] for edge in load("solution.json")["edges"]) == ["a", "b"]
    assert "proved optimal" in run(*words).stdout


def test_a_table_of_edges_holds_no_formula():
    run("solve", write("g.csv", 'source,target\n=1+1,"a""b"\n'), "-o", "cut.csv")
    with open("cut.csv") as file:
        assert list(csv.reader(file))[1] == ["'=1+1", 'a"b', "1"]


def test_no_time_still_gives_a_cut_and_a_bound():
    optimum = summary("solve", GRAPH, "--random-pairs", 30, "--exact")["cost"]
    found = summary("solve", GRAPH, "--random-pairs", 30, "--exact", "--time-limit", 0)
    assert found["lower_bound"] <= optimum <= found["cost"]
    assert not found["optimal"]


@pytest.fixture
def planned():
    return summary("plan", *BACKBONE, "-k", 5, "--effort", "fast")


def evaluated(*words, **options):
    return summary("evaluate", "plan.json", *words, "--samples", 8, "--effort", "fast", **options)


def test_evaluate_sets_the_plan_between_its_bound_and_its_spread(planned):
    found = evaluated(GRAPH)
    assert found["valid"] and not found["instance_changed"]
    assert found["expected_cost"] == pytest.approx(planned["expected_cost"])
    assert 0.9 * found["expected_cost"] < found["plan_lower_bound"] <= found["expected_cost"]
    assert found["median"] <= found["percentile_95"] > found["expected_cost"]
    assert found["hindsight"]["samples"] == 8 and found["hindsight"]["exact"]


def test_evaluate_takes_another_forecast(planned):
    cost = summary("lookup", "plan.json", "Lisbon", "Porto")["cost"]
    only = write("only.csv", "Lisbon,Porto,0.25\n")
    assert evaluated(GRAPH, "--demands", only)["expected_cost"] == pytest.approx(cost)
    found = evaluated(GRAPH, "--demands", only, "--independent")
    assert found["expected_cost"] == pytest.approx(cost / 4)
    assert evaluated(GRAPH, "-k", 50)["expected_cost"] > planned["expected_cost"]


def test_evaluate_names_the_pair_that_a_new_link_joins(planned):
    changed = write("changed.csv", GRAPH.read_text() + "Lisbon,Warsaw,1\n")
    done = run("evaluate", "plan.json", changed, status=1)
    assert "has changed" in done.stderr and "Lisbon" in done.stderr
    assert not evaluated(changed, status=1)["valid"]


def test_evaluate_reads_the_graph_as_the_plan_did():
    graph = write("g.csv", "from,to,cost,km\na,b,1,7\n")
    run("plan", graph, "-k", 1, "--cost", "km")
    assert evaluated(graph)["expected_cost"] == 7


def test_independent_activation_prices_each_pair_by_its_own_probability():
    graph = write("g.csv", "a,b,2\nb,c,10\nb,d,10\n")
    found = summary(
        "plan", graph, "--demands", write("p.csv", "a,c,0.5\na,d,0.5\n"), "--independent"
    )
    assert found["expected_cost"] == pytest.approx(2 * 0.75)
    assert found["k"] is None and load("plan.json")["k"] is None
    Path("p.csv").write_text("a,c,0.5\na,d,2\n")
    assert "p.csv:2" in run("plan", graph, "--demands", "p.csv", "--independent", status=2).stderr
