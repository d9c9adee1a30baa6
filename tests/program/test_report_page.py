"""The page of `show`, in headless Chromium."""

import csv
import io
import itertools
import json
import math
import re
import subprocess
from pathlib import Path

import networkx as nx
import pytest
from browser import in_browser
from conftest import AWKWARD_NAMES, PROGRAM, ROOT, awkward_graph, load, run, summary, write

GRAPHS = ROOT / "graphs"
FAST = ["--effort", "fast"]


def page_data(path="page.html"):
    return json.loads(re.search(r'"application/json">(.*?)</script>', Path(path).read_text())[1])


def pasted_edges(text):
    rows = csv.DictReader(io.StringIO(text or ""), delimiter="\t")
    return sorted([row["source"], row["target"]] for row in rows)


def edges_of(answer):
    return sorted([edge["source"], edge["target"]] for edge in answer["edges"])


def test_a_plan_leads_with_its_figures_and_answers_every_pair_as_lookup_does():
    graph = GRAPHS / "backbone.gml"
    made = summary("plan", graph, "--demands", GRAPHS / "backbone-log.csv", "-k", 9, *FAST)
    run("show", Path("plan.json").resolve(), graph, "-o", "page.html")
    plan = load("plan.json")
    pairs = list(itertools.combinations([name for name, _ in plan["network_nodes"]], 2))
    seen = in_browser(
        "page.html",
        """const opened = { headline: text("h1"), ends: [one("#from").value, one("#to").value],
                            likeliest: copied("#likeliest") };
        currentMap.draw = () => {};  // for speed, as is hiding
        one("main").hidden = true;
        return { ...opened, cuts: pairs.map((pair) => (ask(...pair), copied("#cut"))) };""",
        pairs=pairs,
    )
    assert f"{1 - made['expected_cost'] / made['min_cuts_cost']:.1%} less" in seen["headline"]
    assert f"{made['expected_cost']:g}" in seen["headline"]
    likeliest = max(plan["demands"], key=lambda pair: pair["probability"])
    assert seen["ends"] == [likeliest["source"], likeliest["target"]]
    chances = [float(line.split("\t")[-1]) for line in seen["likeliest"].splitlines()[1:]]
    assert len(chances) == len(plan["edges"]) and chances == sorted(chances, reverse=True)

    assert len(plan["demands"]) < len(pairs) / 2
    requests = "".join(f"{a} {b}\n" for a, b in pairs)
    answers = run("lookup", "plan.json", "--json", stdin=requests).stdout.splitlines()
    assert [pasted_edges(cut) for cut in seen["cuts"]] == [edges_of(json.loads(a)) for a in answers]
    assert not re.search(f"{ROOT}|{Path.cwd()}", Path("page.html").read_text())


def test_pressed_nodes_get_their_sides_coloured_and_the_map_moves():
    graph = GRAPHS / "backbone.gml"
    run("plan", graph, "--demands", GRAPHS / "backbone-traffic.csv", "-k", 20, *FAST)
    run("show", "plan.json", graph, "-o", "page.html")
    network = nx.Graph(row[:2] for row in list(csv.reader((GRAPHS / "backbone.csv").open()))[1:])
    seen = in_browser(
        "page.html",
        """press("Lisbon");
        press("Warsaw");
        const colours = names.map((name) => colourAt(spot(name)));
        one("#keep").click();
        ask("rome", "Dublin");
        const union = [text("#status"), copied("#cut")];
        const gaps = [];
        const measure = () => gaps.push([spot("Rome")[0], spot("Rome")[0] - spot("Porto")[0]]);
        const key = (key) => one("#map").dispatchEvent(new KeyboardEvent("keydown", { key }));
        measure();
        for (const name of ["+", "ArrowLeft", "0"]) measure(key(name));
        touch("pointerdown", [200, 100]);
        measure(touch("pointermove", [170, 100]));
        touch("pointerdown", [220, 100], 2);
        measure(touch("pointermove", [270, 100], 2));
        enter("#to", "burg");
        return { colours, union, gaps, typo: text("#status") };""",
        names=list(network),
    )
    network.remove_edges_from(edges_of(summary("lookup", "plan.json", "Lisbon", "Warsaw")))
    for name, colour in zip(network, seen["colours"], strict=True):
        ends = [nx.has_path(network, name, end) for end in ("Lisbon", "Warsaw")]
        assert colour == ("blue" if ends[0] else "orange" if ends[1] else "grey"), name
    union = summary("lookup", "plan.json", "Lisbon", "Warsaw", "Rome", "Dublin")
    assert f"cost of {union['cost']:g}." in seen["union"][0]
    assert pasted_edges(seen["union"][1]) == edges_of(union)
    whole, closer, shifted, again, dragged, pinched = seen["gaps"]
    assert closer[1] == pytest.approx(1.5 * whole[1]) and again == whole
    assert shifted[0] == pytest.approx(closer[0] + 60)
    assert dragged[0] == pytest.approx(whole[0] - 30) and pinched[1] == pytest.approx(2 * whole[1])
    assert "Did you mean “Hamburg”" in seen["typo"]


def test_names_stay_text_and_the_command_for_an_unanswered_pair_runs():
    graph = awkward_graph()
    with open(graph, "a") as file:
        file.write("Süd,-it's $HOME,2\n")
    names = [*AWKWARD_NAMES, "-it's $HOME"]
    write("pairs.csv", "source,target\n</script>,=1+1\n")
    run("plan", graph, "--directed", "--demands", "pairs.csv", "-k", 1, "-o", "<my> plan.json")
    run("show", "<my> plan.json", graph, "-o", "page.html")
    pairs = [(name, "&amp;") for name in names if name != "&amp;"] + [("Süd", names[-1])]
    status, copy, commands = in_browser(
        "page.html",
        """return [text("#status"), copied("#cut"),
                   pairs.map((pair) => (ask(...pair), text("#command")))];""",
        pairs=pairs,
    )
    assert "</script> → =1+1" in status and "\t'=1+1\t" in copy
    for pair, command in zip(pairs, commands, strict=True):
        shell = f'blindcut() {{ "{PROGRAM}" "$@"; }}; {command}'
        answer = subprocess.run(["sh", "-c", shell], capture_output=True, text=True, check=True)
        assert answer.stdout == run("lookup", "--", "<my> plan.json", *pair).stdout


def test_a_listed_only_plan_shows_what_its_file_knows():
    write("g.csv", "source,target,cost\na,b,1\nb,c,5\nc,d,2\n")
    write("pairs.csv", "source,target\na,b\nc,d\n")
    run("plan", "g.csv", "--demands", "pairs.csv", "-k", 2, "--listed-only")
    run("show", "plan.json", "-o", "page.html")
    steps = (
        'const cut = column("#cut"); ask("a", "d"); return [cut, text("#status"), text("#map")];'
    )
    cut, status, canvas = in_browser("page.html", steps)
    assert cut == ["a – b"] and "Plan again" in status and canvas is None


def test_the_saving_is_saved_and_else_worked_out_for_the_network_as_it_is():
    def separate(*graph):
        run("show", "plan.json", *graph, "-o", "page.html")
        return page_data()["separate"]

    write("g.csv", "source,target,cost\na,b,3\nb,c,4\n")
    run("plan", "g.csv", "--demands", write("pairs.csv", "source,target\na,c\n"), "-k", 2)
    plan = load("plan.json")
    assert plan.pop("min_cuts_cost") == 3
    write("plan.json", json.dumps({**plan, "min_cuts_cost": 7}))
    assert separate() == separate("g.csv") == 7
    assert separate(write("cheaper.csv", "source,target,cost\na,b,3\nb,c,2\n")) == 2
    write("plan.json", json.dumps(plan))
    assert separate() == 3


def test_a_solution_shows_its_gap_and_its_parts():
    instance = [GRAPHS / "plant.csv", "--node-table", GRAPHS / "plant-zones.csv"]
    run("solve", *instance, "--exact", "-o", "cut.json")
    solution = load("cut.json")
    loose = {**solution, "optimal": False, "lower_bound": 0.75 * solution["cost"]}
    run("show", write("cut.json", json.dumps(loose)), *instance, "-o", "page.html")
    network = nx.Graph(row[:2] for row in list(csv.reader(instance[0].open()))[1:])
    network.remove_edges_from(edges_of(solution))
    parts = [sorted(part) for part in nx.connected_components(network)]
    seen = in_browser(
        "page.html",
        """const colours = parts.map((part) => part.map((name) => colourAt(spot(name))));
        enter("#node", parts[0][0]);
        return { colours, tiles: text(".tiles"), cut: copied("#cut"), parts: copied("#parts"),
                 status: text("#status"), key: text("#key") };""",
        parts=parts,
    )
    assert "Gap25.0%" in seen["tiles"] and f"bound{loose['lower_bound']:g}" in seen["tiles"]
    assert pasted_edges(seen["cut"]) == edges_of(solution)
    listed = [sorted(line.split("\t")[2].split(", ")) for line in seen["parts"].splitlines()[1:]]
    assert sorted(listed) == sorted(parts) and f"has {len(parts[0])} node" in seen["status"]
    assert len({*sum(seen["colours"], [])}) == len({*map(frozenset, seen["colours"])}) == len(parts)
    assert all(f"group {name}" in seen["key"] for name in solution["groups"])


@pytest.mark.parametrize("problem, file", [("setcover", "crews.csv"), ("facility", "depots.csv")])
def test_a_siblings_plan_says_what_serves_each_element(problem, file):
    run(problem, "plan", GRAPHS / file, "-k", 3, *FAST)
    run("show", "plan.json", "-o", "page.html")
    demands = load("plan.json")["demands"]
    steps = 'return names.map((name) => (enter("#element", name), one("#choice").value));'
    seen = in_browser("page.html", steps, names=[demand["element"] for demand in demands])
    assert seen == [demand["choice"] for demand in demands]


def test_a_large_layout_keeps_the_shape_of_each_component_and_parts_them():
    grids = nx.disjoint_union(nx.grid_2d_graph(100, 50), nx.grid_2d_graph(10, 10))
    write("g.csv", "source,target\n" + "".join(f"{a},{b}\n" for a, b in grids.edges))
    run("solve", "g.csv", "--demands", write("pairs.csv", "source,target\n0,1\n"), "-o", "cut.json")
    run("show", "cut.json", "g.csv", "-o", "page.html")
    picture = page_data()["picture"]
    at = {int(n): xy for n, *xy in zip(picture["names"], picture["x"], picture["y"], strict=True)}
    lengths = sorted(math.dist(at[a], at[b]) for a, b in grids.edges)
    step = lengths[len(lengths) // 2]
    assert 0.7 < math.dist(at[0], at[4999]) / (step * math.hypot(99, 49)) < 1.3
    assert lengths[len(lengths) // 20] > step / 2 and lengths[-1] < 4 * step
    assert min(math.dist(at[a], at[b]) for a in range(5000) for b in (5000, 5055, 5099)) > step / 2


def test_a_node_without_coordinates_stands_beside_its_neighbour():
    write("g.csv", "source,target\na,b\nb,c\n")
    write("nodes.csv", "node,x,y\na,0,0\nb,10,0\n")
    run("solve", "g.csv", "-o", "cut.json")
    run("show", "cut.json", "g.csv", "--node-table", "nodes.csv", "-o", "page.html")
    picture = page_data()["picture"]
    a, b, c = zip(picture["x"], picture["y"], strict=True)
    assert (a, b) == ((0, 0), (10, 0)) and 0.5 < math.dist(b, c) < 2
