"""The same input gives the same results, and each opens the other's files."""

import csv
import gc
import json
import pickle
from pathlib import Path

import blindcut
import networkx as nx
import pandas as pd
import pytest
from conftest import GRAPHS, ROOT, program

pytestmark = pytest.mark.filterwarnings("ignore::blindcut.Note")
NETWORK, TRAFFIC = GRAPHS / "backbone.csv", GRAPHS / "backbone-traffic.csv"
QUICK = ["--effort", "fast", "--seed", 5]


def same_files(ours, theirs):
    assert json.loads(Path(ours).read_text()) == json.loads(Path(theirs).read_text())


@pytest.mark.parametrize("read", [Path, pd.read_csv])
def test_a_plan_is_the_programs(read):
    program("plan", NETWORK, "--demands", TRAFFIC, "-k", 20, *QUICK)
    blindcut.plan(read(NETWORK), read(TRAFFIC), k=20, effort="fast", seed=5).save("ours.json")
    same_files("ours.json", "plan.json")


def test_a_solution_with_nodes_from_files_is_the_programs():
    files = GRAPHS / "routers.csv", GRAPHS / "routers-pairs.csv", GRAPHS / "routers-costs.csv"
    program("solve", files[0], "--demands", files[1], "--node-table", files[2], "--cut", "nodes")
    blindcut.solve(*files[:2], node_table=files[2], cut="nodes").save("ours.json")
    same_files("ours.json", "solution.json")


def test_look_ups_evaluations_and_comparisons_are_the_programs():
    program("plan", NETWORK, "--demands", GRAPHS / "backbone-log.csv", "-k", 5, *QUICK)
    plan = blindcut.load("plan.json")
    theirs = program("lookup", "plan.json", "Lisbon", "Warsaw")
    assert plan.cut("Lisbon", "Warsaw") == [
        (edge["source"], edge["target"]) for edge in theirs["edges"]
    ]
    theirs = program("evaluate", "plan.json", NETWORK, "-k", 9, "--samples", 4, *QUICK)
    ours = blindcut.evaluate("plan.json", NETWORK, k=9, samples=4, effort="fast", seed=5)
    assert (ours.plan_lower_bound, ours.hindsight.mean) == (
        theirs["plan_lower_bound"],
        theirs["hindsight"]["mean"],
    )
    theirs = program("compare", NETWORK, "--random-pairs", 5, "-k", 3, "--samples", 4, *QUICK)
    ours = blindcut.compare(NETWORK, random_pairs=5, k=3, samples=4, effort="fast", seed=5)
    again = pickle.loads(pickle.dumps(ours))
    assert list(again.table()["cost"])[:8] == [row["cost"] for row in theirs["rows"]][:8]
    assert "<iframe" in again._repr_html_()


@pytest.mark.parametrize(
    "problem, file", [("setcover", "crews.csv"), ("facility", "depots.csv"), ("discs", "masts.csv")]
)
def test_siblings_are_the_programs(problem, file):
    module, path, quick = getattr(blindcut, problem), GRAPHS / file, {"effort": "fast", "seed": 5}
    program(problem, "plan", path, "-k", 6, *QUICK)
    program(problem, "solve", path, *QUICK)
    plan, solution = module.plan(path, k=6, **quick), module.solve(path, **quick)
    for result, theirs in ((plan, "plan.json"), (solution, "solution.json")):
        again = pickle.loads(pickle.dumps(result))
        again.save("ours.json")
        same_files("ours.json", theirs)
        assert (again.chosen, again.assignment) == (result.chosen, result.assignment)
        assert list(result.table()["choice"]) == list(result.assignment.values())
    theirs = program(problem, "evaluate", "plan.json", path, "--samples", 3, *QUICK)
    assert module.evaluate(plan, path, samples=3, **quick).median == theirs["median"]
    online = module.Online(path, **quick)
    request = (40, 35) if problem == "discs" else next(iter(plan.assignment))
    assert online.request(request) is not None and online.request(request) is None
    assert module.compare(path, k=2, samples=2, **quick).rows[-1].method == "hindsight"


def test_siblings_in_memory_keep_their_own_values():
    depots = blindcut.facility.from_links(
        {1: 5, "1": 1}, {(1, (0, 0)): 1, ("1", (0, 0)): 9, ("1", 7): 1}
    )
    assert blindcut.facility.solve(depots).assignment == {(0, 0): 1, 7: "1"}
    assert blindcut.facility.solve(depots, [7]).chosen == ["1"]
    assert blindcut.setcover.plan({"a": {1, 2}, "b": {3}}, {3: 2.5}).choice(1) == "a"


@pytest.mark.parametrize(
    "file", sorted((ROOT / "tests/data/saved").rglob("*.json")), ids=lambda path: path.name
)
def test_every_saved_file_opens_draws_and_is_saved_again(file):
    result = pickle.loads(pickle.dumps(blindcut.load(file)))
    assert len(repr(result)) < 100 and "<iframe" in result._repr_html_()
    result.save("again.json")
    before, after = json.loads(file.read_text()), json.loads(Path("again.json").read_text())
    assert all(
        after[key] == before[key] for key in before.keys() & {"edges", "cuts", "chosen", "nodes"}
    )


def test_tables_are_shows_in_the_users_own_values():
    graph = nx.MultiGraph([(1, (2, 3), "north", {"cost": 1}), (1, (2, 3), "south", {"cost": 2})])
    found = blindcut.solve(graph, [(1, (2, 3))])
    del graph
    gc.collect()
    assert found.table().values.tolist() == [["north", 1, (2, 3), 1], ["south", 1, (2, 3), 2]]
    assert list(found.table("nodes")["node"]) == [1, (2, 3)]

    blindcut.solve(NETWORK, [("Lisbon", "Warsaw")]).save("cut.json")
    program("show", "cut.json", NETWORK, "-o", "theirs.csv")
    pickle.loads(pickle.dumps(blindcut.load("cut.json", NETWORK))).show("ours.csv")
    with open("ours.csv") as ours, open("theirs.csv") as theirs:
        assert list(csv.reader(ours)) == list(csv.reader(theirs))


def test_the_papers_steps_give_a_plan_that_costs_no_more_than_on_the_tree():
    steps = blindcut.steps
    cover = steps.reduce(steps.decompose(NETWORK, trees=2).trees[0], TRAFFIC)
    mapping = steps.universal_mapping(cover, k=20)
    for (source, target), cluster in zip(cover.pairs, mapping, strict=True):
        assert len({source, target} & cover.tree.members(cluster)) == 1
    mapped = steps.map_back(cover, mapping, k=20)
    assert steps.refine(mapped, effort="fast").expected_cost <= mapped.expected_cost
    assert mapped.expected_cost <= sum(cover.costs[cluster] for cluster in set(mapping))
    with pytest.raises(blindcut.ArgumentError, match="does not separate"):
        steps.map_back(cover, [0] * len(mapping), k=20)
