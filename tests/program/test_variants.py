"""One-way links, removable nodes and groups, through every verb."""

import csv
import json
import random
from pathlib import Path

import networkx as nx
import pytest
from conftest import DATA, load, run, summary, table, variant, write

TRAPS = DATA / "variant-traps"
FAST = ["--effort", "fast"]
SAMPLES = [*FAST, "--samples", 3]

# From the group `in` to t, the best cut is the router r and the link b -> t.
LINKS = "source,target,cost\na,r,5\nb,r,5\nr,t,9\nb,t,1\nt,u,4\nu,a,2\n"
NODES = "node,price,zone\na,1,in\nb,1,in\nr,3,\nt,1,\nu,7,spare\n"
RULES = ["--directed", "--cut", "both", "--node-cost", "price", "--group", "zone"]
INSTANCE = ["g.csv", *RULES, "--node-table", "nodes.csv", "--demands", "pairs.csv"]

# Between a and b a link leads both ways, beside a one-way link.
MIXED = """<graphml><key id="c" for="edge" attr.name="cost"/><graph edgedefault="directed">
<node id="a"/><node id="b"/><node id="c"/>
<edge source="a" target="b"><data key="c">2</data></edge>
<edge source="a" target="b" directed="false"><data key="c">2</data></edge>
<edge source="b" target="c"><data key="c">9</data></edge></graph></graphml>"""


@pytest.fixture(autouse=True)
def files(in_scratch_folder):
    write("g.csv", LINKS)
    write("nodes.csv", NODES)
    write("pairs.csv", "source,target\nin,t\n")


def plan(*options):
    run("plan", *INSTANCE, "-k", 2, *FAST, *options)
    return load("plan.json")


@pytest.mark.parametrize("row", table(TRAPS / "optima.tsv"), ids=lambda row: row["instance"])
def test_the_traps_get_their_optima(row):
    trap = variant(TRAPS / row["instance"])
    best = float(row["best_expected_cost"])
    assert summary("plan", *trap, "-k", row["k"])["expected_cost"] == pytest.approx(best)
    checked = summary("evaluate", "plan.json", trap[0], *SAMPLES)
    assert not checked["instance_changed"] and checked["plan_lower_bound"] <= best * (1 + 1e-9)
    solved = summary("solve", *trap, "--exact")
    assert solved["optimal"] and solved["cost"] == float(row["best_solution"])


@pytest.mark.parametrize("cut", ["edges", "nodes"])
@pytest.mark.parametrize("directed", [False, True])
def test_single_pairs_cost_what_networkx_finds(directed, cut):
    draw = random.Random(7)
    for seed in range(4):
        graph = nx.gnm_random_graph(14, 45 if directed else 28, seed, directed)
        graph.remove_edges_from([(0, 1), (1, 0)])
        for _, _, attributes in graph.edges(data=True):
            attributes["capacity"] = draw.randint(1, 9)
        nx.write_graphml(graph, "random.graphml")
        options = ["random.graphml", "--cut", cut, "--demands", write("one.txt", "0 1\n")]
        options += ["--directed"] * directed
        least = (nx.minimum_cut_value if cut == "edges" else nx.node_connectivity)(graph, 0, 1)
        assert summary("solve", *options)["cost"] == least
        run("plan", *options, "-k", 1, *FAST)
        for answer in (
            summary("lookup", "plan.json", 0, 1),
            summary("online", *options, stdin="0 1"),
        ):
            nodes = [int(node["name"]) for node in answer.get("nodes", [])]
            edges = [(int(edge["source"]), int(edge["target"])) for edge in answer["edges"]]
            assert answer["cost"] == least
            assert not nx.has_path(nx.restricted_view(graph, nodes, edges), 0, 1)


def test_info_tells_directions_groups_and_protected_nodes():
    write("nodes.csv", NODES.replace("u,7", "u,inf"))
    found = summary("info", *INSTANCE)
    assert [found[key] for key in ["one_way_edges", "groups", "protected_nodes"]] == [6, 2, 4]
    assert summary("info", *INSTANCE, "--removable-ends")["protected_nodes"] == 1
    assert "2 ('in', 'spare')" in run("info", *INSTANCE).stdout


@pytest.mark.parametrize("source", ["--node-table", "--terminals"])
def test_groups_alone_ask_for_all_their_pairs(source):
    groups = [source, write("zones.csv", "node,group\na,A\nb,A\nt,T\nu,U\n")]
    assert summary("info", "g.csv", *groups)["pairs"] == 3
    assert summary("plan", "g.csv", *groups, "--directed", "-k", 2, *FAST)["pairs"] == 6
    assert load("plan.json")["groups"] == {"A": ["a", "b"], "T": ["t"], "U": ["u"]}
    assert not summary("evaluate", "plan.json", "g.csv", *SAMPLES)["instance_changed"]
    write("zones.csv", "node,group\na,A\nb,A\nt,T\nu,U\nr,R\n")
    assert summary("plan", "g.csv", *groups, "--from", "plan.json")["pairs"] == 12


def test_pairs_without_a_path_are_counted_by_direction_and_members():
    line = write("line.csv", "source,target\na,b\nb,c\nx,y\n")
    groups = ["--node-table", write("zones.csv", "node,group\nc,G\nx,G\n")]
    pairs = ["--demands", write("pairs.csv", "source,target\na,G\nG,a\nG,y\na,y\n")]
    assert "serves 1 pair " in run("solve", line, *groups, *pairs).stderr
    assert "serves 2 pairs " in run("solve", line, *groups, *pairs, "--directed").stderr


def test_a_plan_answers_nodes_and_groups_listed_or_not():
    saved = plan()
    assert (saved["version"], saved["directed"], saved["node_cuts"]) == (2, True, [[0]])
    assert summary("lookup", "plan.json", "in", "t") == {
        "edges": [{"source": "b", "target": "t", "cost": 1}],
        "nodes": [{"name": "r", "cost": 3}],
        "cost": 4,
    }
    answers = run("lookup", "plan.json", stdin="in t\nt in\na spare\nin a\nim t\n", status=1)
    lines = answers.stdout.splitlines()
    assert lines[:3] == ["b -> t, r", "u -> a", "r"]
    assert "belongs to both" in lines[3] and "did you mean 'in'" in lines[4]
    Path("plan.json").write_text(json.dumps(saved, sort_keys=True, indent=1))
    assert run("lookup", "plan.json", "a", "spare").stdout == "r\n"


def test_online_removes_nothing_twice():
    answers = run("online", *INSTANCE, *FAST, stdin="in t\nb spare\nt in\n").stdout
    assert answers == "b -> t, r\nnone\nu -> a\n"


def test_a_listed_only_plan_keeps_the_order_and_gives_nothing_else_away():
    saved = plan("--listed-only")
    assert saved["groups"] == {"in": ["a", "b"]} and '"u"' not in json.dumps(saved)
    assert run("lookup", "plan.json", "in", "t").stdout == "b -> t, r\n"
    assert "'t' -> 'in' is not in" in run("lookup", "plan.json", "t", "in", status=1).stderr
    evaluate = ["evaluate", "plan.json", "g.csv", *SAMPLES]
    assert "give --node-table nodes.csv" in run(*evaluate, status=2).stderr
    assert not summary(*evaluate, "--node-table", "nodes.csv")["instance_changed"]


def test_a_plan_serves_without_its_flags_and_its_table():
    saved = plan()
    Path("nodes.csv").unlink()
    header, *rows = LINKS.splitlines()
    write("g.csv", "\n".join([header, *reversed(rows)]))
    other = ["--demands", write("other.csv", "source,target\na,u\n")]
    found = summary("evaluate", "plan.json", "g.csv", *other, *SAMPLES)
    assert (found["instance_changed"], found["expected_cost"]) == (False, 3)
    for _ in range(2):
        done = run("plan", "g.csv", "--from", "plan.json", "--json")
        assert json.loads(done.stdout)["changed"] == 0 and "those in the plan" in done.stderr
        assert load("plan.json")["fingerprint"] == saved["fingerprint"]
    write("g.csv", LINKS + "u,new,1\n")
    assert "no cost for 1 new node" in run("plan", "g.csv", "--from", "plan.json").stderr


@pytest.mark.parametrize(
    "file, old, new, fault, change",
    [
        ("nodes.csv", "r,3", "r,4", "the node 'r' costs 3 in the plan, but 4", "1 node repriced"),
        ("nodes.csv", "u,7,spare", "u,7,in\nv,1,in", "connected", "2 groups new, gone or changed"),
        (
            "g.csv",
            "b,t,1",
            "t,b,1",
            "'b' -> 't' costs 1 in the plan, but is not in",
            "1 edge new, 1 edge gone",
        ),
        ("g.csv", "u,a,2", "u,a,2\na,t,2", "connected", "1 edge new"),
    ],
)
def test_a_change_that_voids_a_plan_is_found_and_mended(file, old, new, fault, change):
    write("g.csv", LINKS + "v,t,6\n")
    plan()
    write(file, Path(file).read_text().replace(old, new))
    changed = ["g.csv", "--node-table", "nodes.csv"]
    message = run("evaluate", "plan.json", *changed, *SAMPLES, status=1).stderr
    assert fault in message
    assert (
        f"has changed: {change}."
        in run(*message.split("mend the plan: blindcut ")[1].split()).stdout
    )
    assert not summary("evaluate", "plan.json", *changed, *SAMPLES)["instance_changed"]


def test_a_plan_is_not_checked_under_rules_that_forbid_it():
    plan()
    assert (
        "removes nodes" in run("evaluate", "plan.json", "g.csv", "--cut", "edges", status=1).stderr
    )
    run("plan", "g.csv", "-k", 1, *FAST)
    assert "is directed" in run("evaluate", "plan.json", "g.csv", "--directed", status=1).stderr


@pytest.mark.parametrize("contents", [[], ["--listed-only"]])
def test_a_two_way_link_keeps_its_mark(contents):
    mixed = [write("mixed.graphml", MIXED), "--directed", "--demands", write("p.txt", "b a\na c\n")]
    run("plan", *mixed, "-k", 1, *FAST, *contents)
    assert [edge.get("two_way") for edge in load("plan.json")["edges"]] == [None, True]
    assert run("lookup", "plan.json", stdin="b a\na c\n").stdout == "a -- b\na -> b, a -- b\n"
    assert not summary("evaluate", "plan.json", mixed[0], *SAMPLES)["instance_changed"]
    run("solve", *mixed, "-o", "cut.csv")
    assert Path("cut.csv").read_text() == "source,target,cost,two_way\na,b,2,false\na,b,2,true\n"


def test_a_solution_lists_its_nodes_as_text():
    write("g.csv", LINKS.replace(",r,", ",=r,").replace("\nr,", "\n=r,"))
    write("nodes.csv", NODES.replace("\nr,", "\n=r,"))
    assert "for 1 edge and 1 node" in run("solve", *INSTANCE, "-o", "cut.csv").stdout
    assert list(csv.reader(Path("cut.csv").read_text().splitlines())) == [
        ["source", "target", "cost", "node"],
        ["b", "t", "1", ""],
        ["", "", "3", "'=r"],
    ]


def test_compare_says_which_rows_it_leaves_out():
    found = summary("compare", *INSTANCE, "-k", 2, *SAMPLES)
    assert {row["cost"] for row in found["rows"] if row["method"] == "best"} == {4}
    assert not any("tree" in row["method"] for row in found["rows"])
    reason = found["instances"][0]["left_out"][0]
    assert reason in run("compare", *INSTANCE, "-k", 2, *SAMPLES).stdout


def test_the_papers_method_tells_that_it_has_no_trees():
    assert "pool of cuts" in run("plan", *INSTANCE, "-k", 2, "--method", "paper").stderr


def test_options_that_add_nothing_leave_a_plan_at_version_1():
    run("plan", "g.csv", "-k", 2, *FAST, "-o", "plain.json")
    run("plan", "g.csv", "-k", 2, *FAST, "--cut", "edges", "--node-table", "nodes.csv")
    assert Path("plan.json").read_text() == Path("plain.json").read_text()
    assert load("plan.json")["version"] == 1


@pytest.mark.parametrize(
    "words, message",
    [
        ("solve g.csv --removable-ends", "--removable-ends does nothing"),
        ("info g.csv --node-cost price", "--node-cost does nothing"),
        ("info g.csv --cut links", "edges|nodes|both"),
        ("solve g.csv --cut nodes", "cannot be separated"),
        ("tree g.csv --directed -o t.json", "no trees for one-way links"),
        ("tree g.csv --node-table nodes.csv --group zone -o t.scp", "no trees for groups"),
    ],
)
def test_what_cannot_work_is_refused_with_the_reason(words, message):
    assert message in run(*words.split(), status=2).stderr


@pytest.mark.parametrize(
    "change, message",
    [
        (lambda plan: plan.update(version=1), "network_tree"),
        (lambda plan: plan.update(directed="yes"), "not true or false"),
        (lambda plan: plan.update(cut="edges"), "lets only edges"),
        (lambda plan: plan.update(groups=[]), "not an object"),
        (lambda plan: plan.update(node_cuts=[]), "not as long"),
        (lambda plan: plan["groups"]["in"].append("z"), "'z' of the group 'in' is no node"),
        (lambda plan: plan["groups"].update(r=["a"]), "both a node and a group"),
        (lambda plan: plan["groups"].pop("in"), "unknown node 'in'"),
        (lambda plan: plan["node_cuts"][0].append(1), "node 1"),
        (lambda plan: plan["nodes"].append(plan["nodes"][0]), "twice"),
        (lambda plan: plan["nodes"][0].update(cost=2), "'r' is not as in the network"),
        (lambda plan: plan["edges"][0].update(two_way=True), "is not as in the network"),
        (lambda plan: plan["network_edges"][2].pop(), "no item of the network"),
        (lambda plan: plan["network_edges"].append([0, 4, 1, 2]), "a rate of 2"),
        (lambda plan: plan["network_two_way"].append(6), "edge 6"),
    ],
)
def test_a_damaged_plan_is_refused(change, message):
    saved = plan()
    change(saved)
    Path("plan.json").write_text(json.dumps(saved))
    error = run("lookup", "plan.json", "in", "t", status=2).stderr
    assert "damaged" in error and message in error
