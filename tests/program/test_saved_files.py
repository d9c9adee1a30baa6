"""Plans that a release has saved open for ever. A new version gets a folder of its own."""

import pytest
from conftest import DATA, load, run, summary

SAVED = DATA / "saved"
# Each plan's instance, a request, and the cost of the answer.
VERSION_1 = {
    "multicut": ("graph.csv", ["core", "Süd"], 4.5),
    "multicut-any-pair": ("graph.csv", ["north", "Süd"], 3.5),
    "multicut-independent": ("graph.csv", ["north", "core"], 2),
    "setcover": ("sets.csv", ["a"], 3),
    "setcover-any-length": ("sets.csv", ["c"], 1),
    "facility": ("facilities.csv", ["b"], 7),
    "discs-points": ("stations.csv", [-0.5, 0], 1.5),
    "discs-mesh": ("stations.csv", [-0.55, 1.65], 1),
    "discs-globe": ("towers.csv", [48.1, 11.5], 1),
}


@pytest.mark.parametrize("name", VERSION_1)
def test_plans_of_version_1_open_whole(name):
    instance, request, cost = VERSION_1[name]
    path = SAVED / f"version-1/{name}.json"
    saved = load(path)
    command = [] if saved["problem"] == "multicut" else [saved["problem"]]
    found = summary(*command, "evaluate", path, SAVED / instance, "--samples", 2)
    assert found["valid"] and not found["instance_changed"]
    assert found["expected_cost"] == pytest.approx(saved["expected_cost"], rel=1e-12)
    assert summary("lookup", path, *request)["cost"] == cost


def test_a_plan_of_version_2_opens_whole():
    path = SAVED / "version-2/multicut.json"
    found = summary("evaluate", path, SAVED / "mixed.graphml", "--samples", 2)
    assert found["valid"] and not found["instance_changed"]
    assert found["expected_cost"] == pytest.approx(load(path)["expected_cost"], rel=1e-12)
    answers = run("lookup", path, stdin="entry Süd\nSüd entry\na far\n").stdout
    assert answers == "b -- Süd, hub\nb -- Süd\nhub\n"
