"""A plan file loads the same however it is laid out, and each kind of damage is refused."""

import json
import re
from pathlib import Path

import pytest
from conftest import AWKWARD_NAMES, awkward_graph, load, run, write

PAIRS = [AWKWARD_NAMES[at : at + 2] for at in (0, 2, 4, 6)]


@pytest.fixture
def plan():
    run("plan", awkward_graph(), "--all-pairs", "-k", 3, "--effort", "fast", "-o", "plan.json")
    return load("plan.json")


def answers(path):
    return [run("lookup", path, *pair, "--json").stdout for pair in PAIRS]


def refusal(text):
    return run("lookup", write("bad.json", text), *PAIRS[0], status=2).stderr


@pytest.mark.parametrize(
    "layout",
    [
        {"sort_keys": True},
        {"indent": "\t", "ensure_ascii": False},
        {"separators": (",", ":")},
        {"separators": (" \r\n, ", " : ")},
    ],
)
@pytest.mark.parametrize("whole", [True, False])
def test_another_program_may_lay_the_file_out_anew(plan, layout, whole):
    plan = {key: value for key, value in plan.items() if whole or "network" not in key}
    expected = answers(write("plain.json", json.dumps(plan)))
    assert answers(write("other.json", json.dumps(plan, **layout))) == expected
    assert not whole or answers("plan.json") == expected


def test_the_edges_may_be_in_any_order_and_direction(plan):
    last = len(plan["edges"]) - 1
    plan["edges"] = [
        {"cost": edge["cost"], "source": edge["target"], "target": edge["source"]}
        for edge in reversed(plan["edges"])
    ]
    plan["cuts"] = [[last - edge for edge in cut] for cut in plan["cuts"]]
    assert answers(write("other.json", json.dumps(plan))) == answers("plan.json")


@pytest.mark.parametrize(
    "value",
    ["NaN", "-Infinity", "1e-999", "-0.0E+2", "1" + "0" * 30, '"\\ud83d\\ude00\\\\"', "[{}, [[]]]"],
)
def test_unknown_keys_may_hold_any_value(plan, value):
    text = json.dumps(plan)[:-1] + f', "later": {value}, "list": [true, {value}, null]}}'
    assert answers(write("other.json", text)) == answers("plan.json")


@pytest.mark.parametrize(
    "value",
    ["01", "1.", ".5", "+1", "-", "1e", "1e999", "tru", "[1,]", "[1 2]", "[1}", '{"a"}', "{1: 2}"]
    + ['{"a": 1,}', '"\\x"', '"\\ud83d"', '"a\tb"', "'a'", ""],
)
def test_what_is_not_json_is_refused_at_its_line(plan, value):
    text = json.dumps(plan)[:-1] + f',\n\n"later": {value},\n"last": 1}}'
    assert refusal(text).startswith("bad.json:3: this is not valid JSON")


def test_the_object_is_whole_and_alone(plan):
    text = json.dumps(plan)
    assert refusal(text + "\n{}").startswith("bad.json:2: this is not valid JSON")
    assert refusal(text[:-1] + ',\n"k": 1}').startswith("bad.json:2: the key 'k' stands twice")
    assert "levels of nesting" in refusal(text[:-1] + ', "deep": ' + "[" * 100_000)
    for length in [*range(1, len(text), len(text) // 40), len(text) - 1]:
        assert refusal(text[:length]).startswith("bad.json:1: the JSON ends too early")


@pytest.mark.parametrize(
    "key, item, message",
    [
        ("edges", '{"source": "Süd", "target": "Süd", "cost": 1}', "both ends"),
        ("edges", '{"source": "Süd", "target": "=1+1", "cost": -1}', "at least 0"),
        ("edges", '{"source": "Süd", "cost": 1}', '"target" is missing'),
        ("cuts", "[[0]]", "whole number"),
        ("cuts", "[0.5]", "whole number"),
        ("cuts", "7", "list of numbers"),
        ("demands", '{"source": "a", "target": "b", "probability": 2, "cut": 0}', "above 1"),
        ("network_nodes", '["S\\u00fcd", 1]', "listed twice"),
        ("network_nodes", "[7, 1]", "no item"),
        ("network_nodes", '["new"]', "no item"),
        ("network_edges", '[0, 1, "1"]', "no item"),
        ("network_edges", "[0, [1]]", "no item"),
        ("network_edges", "[0, 4294967296, 1]", "no item"),
        ("network_tree", "[-1, 0]", "no item"),
    ],
)
def test_a_damaged_item_is_refused_at_its_line(plan, key, item, message):
    plan[key].append("HERE")
    found = refusal(json.dumps(plan).replace('"HERE"', "\n" + item))
    assert found.startswith("bad.json:2: the file is damaged") and message in found


@pytest.mark.parametrize(
    "change, message",
    [
        (lambda plan: plan["edges"].append(plan["edges"][0]), "listed twice"),
        (lambda plan: plan["edges"].insert(0, plan["edges"][0]), "listed twice"),
        (lambda plan: plan["edges"][0].update(cost=99), "not as in the network"),
        (lambda plan: plan["edges"][0].update(source="Oslo"), "Oslo"),
        (lambda plan: plan["demands"][0].update(target="Oslo"), "Oslo"),
        (lambda plan: plan["network_edges"].append(plan["network_edges"][0]), "listed twice"),
        (lambda plan: plan["network_edges"].append([0, 8, 1]), "out of range"),
        (lambda plan: plan["network_edges"].append([0, 2, -1]), "costs -1"),
        (lambda plan: plan["network_nodes"].append(["new", 99]), "out of range"),
        (lambda plan: plan["network_tree"].append([99, 0]), "depth-first"),
        (lambda plan: plan.pop("network_tree"), "missing"),
        (lambda plan: plan.update(node_weights=[1]), "not every node"),
    ],
)
def test_lists_that_disagree_are_refused(plan, change, message):
    change(plan)
    assert re.match(f"bad.json:1: the file is damaged: .*{message}", refusal(json.dumps(plan)))


def test_a_byte_that_is_not_utf8_is_found_wherever_it_is(plan):
    text = json.dumps(plan).replace("S\\u00fcd", "Süd")
    expected = run("lookup", "plan.json", *PAIRS[3]).stdout
    for blanks in range(0, 32, 5):
        Path("other.json").write_text(" " * blanks + text, encoding="cp1252")
        assert run("lookup", "other.json", *PAIRS[3]).stdout == expected
