import json
import math

import pytest
from conftest import ROOT, load, run, summary, write

SAMPLES = {
    "setcover": ([ROOT / "graphs/crews.csv"], ["splice"]),
    "facility": ([ROOT / "graphs/depots.csv"], ["Harbour"]),
    "discs": ([ROOT / "graphs/masts.csv", "--mesh", 200], [40, 35]),
}
FAST = ["--effort", "fast"]


@pytest.mark.parametrize("problem", SAMPLES)
def test_every_verb_works_and_the_figures_agree(problem):
    instance, request = SAMPLES[problem]
    planned = summary(problem, "plan", *instance, "-k", 1_000_000, *FAST)
    solved = summary(problem, "solve", *instance, "--exact")
    assert solved["optimal"] and planned["expected_cost"] == pytest.approx(solved["cost"])
    assert len(load("solution.json")["chosen"]) == planned["used"]
    assert set(load("plan.json")) >= {"format", "version", "problem", "k", "demands"}

    answer = summary("lookup", "plan.json", *request)
    assert len(answer["chosen"]) == 1
    assert summary(problem, "lookup", "plan.json", *request) == answer

    found = summary(problem, "evaluate", "plan.json", instance[0], "-k", 3, "--samples", 5, *FAST)
    assert found["valid"] and found["plan_lower_bound"] <= found["expected_cost"] <= solved["cost"]
    assert ("reconnected" in found) == (problem == "facility")

    rows = summary(problem, "compare", *instance, "-k", 3, "--samples", 5, *FAST)["rows"]
    cost = {row["method"]: row["cost"] for row in rows}
    assert cost["bound"] <= cost["best"] * (1 + 1e-9)
    assert cost["best"] <= min(cost["paper"], cost["cheapest"], cost["fixed"]) * (1 + 1e-9)


def test_k_may_be_left_out_only_for_equal_costs():
    crews = ROOT / "graphs/crews.csv"
    assert "Theorem 3.1" in run("setcover", "plan", crews, status=2).stderr
    assert summary("setcover", "plan", crews, "--cost", "unit")["any_length"]
    assert summary("setcover", "evaluate", "plan.json", crews, "-k", 2)["valid"]


@pytest.mark.parametrize(
    "problem, instance, demands, cost",
    [
        ("setcover", "set,cost,elements\ns,8,a;b\n", "a,0.5\nb,0.5\n", 6),
        ("facility", "facility,opening_cost,a,b\nf,8,2,4\n", "a,0.5\nb,0.5\n", 9),
        ("discs", "x,y,radius,cost\n0,0,2,8\n", "x,y,probability\n0,1,0.5\n1,0,0.5\n", 6),
    ],
)
def test_independent_activation(problem, instance, demands, cost):
    words = [write("in.csv", instance), "--demands", write("demands.csv", demands)]
    assert summary(problem, "plan", *words, "--independent")["expected_cost"] == pytest.approx(cost)
    assert summary(problem, "evaluate", "plan.json", "in.csv")["expected_cost"] == pytest.approx(
        cost
    )


def test_evaluate_names_an_element_that_its_set_no_longer_holds():
    run("setcover", "plan", write("in.csv", "set,cost,elements\ns,1,a;b\nt,5,b\n"), "-k", 2)
    write("in.csv", "set,cost,elements\ns,1,a\nt,5,b\n")
    assert "'b'" in run("setcover", "evaluate", "plan.json", "in.csv", status=1).stderr


def test_uncovered_points_are_reported_and_saved():
    points = write("points.csv", "name,lat,lon\nnear,48.001,11\nfar,49,11\n")
    words = [write("sites.csv", "lat,lon\n48,11\n"), "--radius", 200, "--demands", points]
    done = run("discs", "plan", *words, "-k", 2, "--json")
    assert json.loads(done.stdout)["uncovered"] == 1 and "'far'" in done.stderr
    assert "far" in json.dumps(load("plan.json")["uncovered"])
    assert "latitude first" in run("lookup", "plan.json", 11, 48, status=1).stderr


def test_a_mesh_plan_is_small_and_answers_any_covered_position():
    masts = {"a": (0, 0), "b": (6, 0), "c": (3, 5)}
    table = "name,x,y\n" + "".join(f"{name},{x},{y}\n" for name, (x, y) in masts.items())
    run("discs", "plan", write("m.csv", table), "--radius", 4, "--mesh", 40000, "-k", 3, *FAST)
    assert len(json.dumps(load("plan.json"))) < 20_000
    probes = [(x * 0.37 - 5, y * 0.41 - 5) for x in range(40) for y in range(40)]
    stream = "".join(f"{x} {y}\n" for x, y in probes)
    answers = run("lookup", "plan.json", stdin=stream, status=1).stdout.splitlines()
    for probe, answer in zip(probes, answers, strict=True):
        near = [name for name, centre in masts.items() if math.dist(centre, probe) <= 4]
        assert answer in near if near else answer.startswith("error:")
