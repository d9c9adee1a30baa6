"""Each file of `show` is read back with another tool."""

import csv
import io
import json
from pathlib import Path

import networkx as nx
import pytest
from conftest import AWKWARD_NAMES, DATA, ROOT, awkward_graph, load, run, summary, write
from osgeo import ogr

SAVED = DATA / "saved"
CABLES = """id,from,to,cost,owner,km
007,Süd,hub,1,"Müller, Söhne",1.50
1-2,hub,Süd,2,=evil(),2
c3,hub,north,9,,3
loop,hub,hub,1,,0
c4,north,far,9,us,4
"""
PLACES = "node,lat,lon\nSüd,-17,179\nhub,-19,-179\nnorth,10,20\n"


def rows_of(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def shown(*args):
    return list(csv.DictReader(io.StringIO(run("show", *args).stdout.removeprefix("\ufeff"))))


def cells(rows, *columns):
    return [tuple(row[column] for column in columns) for row in rows]


def features(path):
    """As GDAL reads them: each one's geometry as WKT, and its fields."""
    source = ogr.Open(path)
    return [
        (one.geometry() and one.geometry().ExportToWkt(), one.items()) for one in source.GetLayer()
    ]


def solved(graph, pairs, *options):
    run("solve", graph, "--demands", write("pairs.csv", pairs), *options)
    return ["solution.json", graph]


@pytest.fixture
def cables():
    return solved(write("cables.csv", CABLES), "Süd,far\n")


def test_edges_are_the_users_own_rows(cables):
    done = run("show", *cables, "-o", "cut.csv")
    assert "'edges', 2 rows" in done.stdout
    assert "'007'" in done.stderr and "apostrophe" in done.stderr
    assert Path("cut.csv").read_text() == (
        "\ufefflink,source,target,cost,owner,km\n"
        '"007",Süd,hub,1,"Müller, Söhne",1.50\n'
        '"1-2",hub,Süd,2,"\'=evil()",2\n'
    )


def test_without_the_graph_the_file_alone_speaks(cables):
    done = run("show", "solution.json")
    assert done.stdout == "\ufefflink,source,target,cost\n,Süd,hub,3\n"
    assert "give the graph" in done.stderr
    assert cells(shown("solution.json", "--table", "nodes"), "part") == [("",), ("",)]


def test_the_graph_is_read_as_the_solution_recorded():
    graph = write("g.csv", "a,b,cost,km,note,note\nx,y,1,5,p,q\ny,z,2,3,,s\n")
    result = solved(graph, "x,z\n", "--cost", "km")
    assert run("show", *result).stdout == (
        "link,source,target,cost,cost_in_file,note,note_2\n3,y,z,3,2,,s\n"
    )
    assert (
        "costs 3 in the solution, but 2" in run("show", *result, "--cost", "cost", status=1).stderr
    )


@pytest.mark.parametrize(
    ("name", "text", "links"),
    [
        ("g.txt", "# two\na b 1\nb a 1\n", ["2", "3"]),
        ("g.csv", "source,target,cable_id\na,b,K1\nb,a,K2\n", ["K1", "K2"]),
        ("g.dot", 'graph { a -- b [label="x"]; a -- b [label="y"] }', ["x", "y"]),
        ("g.json", '{"edges": [{"source": "a", "target": "b", "id": "e"}]}', ["e"]),
        (
            "g.graphml",
            '<graphml><graph><node id="a"/><node id="b"/>\n<edge id="p" source="a" target="b"/>'
            '\n<edge source="a" target="b"/></graph></graphml>',
            ["p", "3"],
        ),
        (
            "g.gexf",
            '<gexf><graph><nodes><node id="a"/><node id="b"/></nodes><edges>'
            '<edge id="q" source="a" target="b"/></edges></graph></gexf>',
            ["q"],
        ),
        (
            "g.txt",
            "?SNDlib native format; type: network; version: 1.0\nNODES (\n a ( 1 2 )\n b ( 3 4 )\n)"
            "\nLINKS (\n L1 ( a b ) 0 0 0 0 ( )\n)\n",
            ["L1"],
        ),
    ],
)
def test_a_link_is_called_by_its_id_or_else_its_line(name, text, links):
    assert [row["link"] for row in shown(*solved(write(name, text), "a,b\n"))] == links


def test_a_plans_tables_add_up_and_separate_its_pairs():
    graph = awkward_graph()
    run("plan", graph, "-k", 3, "--random-pairs", 4, "--effort", "fast")
    plan = load("plan.json")
    own = dict(enumerate(rows_of(graph), 2))
    edges = shown("plan.json", graph)
    assert list(edges[0]) == ["link", "source", "target", "cost", "chance"]
    total = sum(float(row["cost"]) * float(row["chance"]) for row in edges)
    assert total == pytest.approx(plan["expected_cost"])

    def network_without(rows):
        gone = {int(row["link"]) for row in rows}
        left = nx.Graph(cells([own[line] for line in own.keys() - gone], "source", "target"))
        left.add_nodes_from(AWKWARD_NAMES)
        return left

    pairs = shown("plan.json", graph, "--table", "pairs")
    assert list(pairs[0])[:4] == ["request_source", "request_target", "probability", "link"]
    for ends in cells(plan["demands"], "source", "target"):
        asked = tuple(end.replace("=", "'=", 1) if end[0] == "=" else end for end in ends)
        cut = [row for row in pairs if (row["request_source"], row["request_target"]) == asked]
        assert not nx.has_path(network_without(cut), *ends)

    parts = {}
    for row in shown("plan.json", graph, "--table", "nodes"):
        parts.setdefault(row["part"], set()).add(row["node"].removeprefix("'"))
    expected = nx.connected_components(network_without(edges))
    assert sorted(map(sorted, parts.values())) == sorted(map(sorted, expected))

    run("show", "plan.json", graph, "-o", "plan.graphml")
    drawn = nx.read_graphml("plan.graphml")
    assert sorted(drawn) == sorted(AWKWARD_NAMES) and drawn.number_of_edges() == len(own)
    cut = {data["link"]: data["chance"] for *_, data in drawn.edges(data=True) if data["cut"]}
    assert cut == {row["link"]: float(row["chance"]) for row in edges}


def test_removed_nodes_have_rows_of_their_own():
    graph = write("g.csv", "source,target,cost\na,r,9\nr,t,9\nb,t,1\n")
    nodes = write("nodes.csv", "node,cost,group\nr,3,\na,1,entry\nb,1,entry\n")
    result = solved(graph, "entry,t\n", "--cut", "both", "--node-table", nodes)
    places = write("places.csv", "node,lon,lat\nr,1,2\n")
    for table in ([], ["--node-table", nodes], ["--node-table", places]):
        done = run("show", *result, *table)
        assert done.stdout == "link,source,target,cost,node\n4,b,t,1,\n,,,3,r\n"
        assert "changed" not in done.stderr
    assert run("show", *result, "--table", "nodes").stdout == (
        "node,part,removed,cost,groups\na,1,false,,entry\nr,,true,3,\nt,2,false,,\nb,3,false,,entry\n"
    )
    run("show", "solution.json", "--node-table", nodes, "-q")
    run("show", *result, "--node-table", places, "-o", "map.geojson")
    assert [shape for shape, _ in features("map.geojson")] == [None, "POINT (1 2)"]


def test_one_way_links_give_parts_and_pieces():
    graph = write("g.csv", "source,target,cost\na,b,1\nb,a,5\nb,c,5\nc,b,5\n")
    result = solved(graph, "a,c\n", "--directed")
    assert cells(shown(*result), "link", "source", "target") == [("2", "a", "b")]
    assert cells(shown(*result, "--table", "nodes"), "part", "piece") == [
        ("1", "1"),
        ("2", "1"),
        ("2", "1"),
    ]


def test_a_mixed_graph_opens_in_networkx():
    run("show", SAVED / "version-2/multicut.json", SAVED / "mixed.graphml", "-o", "g.graphml")
    drawn = nx.read_graphml("g.graphml")
    two_way = [(a, b) for a, b, both in drawn.edges(data="two_way") if both]
    assert two_way and all(drawn.has_edge(b, a) for a, b in two_way)
    assert drawn.nodes["hub"]["removed"] is True


@pytest.mark.parametrize("result", ["plan.json", "solution.json"])
def test_a_changed_graph_is_told(cables, result):
    run("plan", "cables.csv", "--demands", "pairs.csv", "-k", 1)
    assert "changed" not in run("show", result, "cables.csv").stderr
    for text, status in [
        (CABLES + "c5,far,farther,1,,1\n", 0),
        (CABLES + "c5,Süd,far,1,,1\n", 1),
        (CABLES.replace("hub,1,", "hub,1.5,"), 1),
    ]:
        done = run("show", result, write("new.csv", text), "-o", f"{status}.csv", status=status)
        assert "new.csv has changed since" in done.stderr
    assert not Path("1.csv").exists()


def test_geojson_has_longitude_first_and_is_cut_at_the_antimeridian(cables):
    run("show", *cables, "--node-table", write("places.csv", PLACES), "-o", "cut.geojson")
    assert "crs" not in load("cut.geojson")
    shape, fields = features("cut.geojson")[0]
    assert shape == "MULTILINESTRING ((179 -17,180 -18),(-180 -18,-179 -19))"
    own = {"owner": "Müller, Söhne", "km": 1.5}
    assert fields == {"link": "007", "source": "Süd", "target": "hub", "cost": 1, **own}
    done = run("show", *cables, "--node-table", "places.csv", "--table", "nodes", "-o", "n.geojson")
    assert "1 of 4 features without a geometry" in done.stderr
    assert [shape for shape, _ in features("n.geojson")][2:] == ["POINT (20 10)", None]
    run("show", "solution.json", "--node-table", "places.csv", "-o", "alone.geojson")
    assert features("alone.geojson")[0][0] == shape


def test_what_cannot_be_shown_is_refused_with_a_way_out(cables):
    metres = write("utm.csv", "node,x,y\nhub,500000,4649776\n")
    for args, words in [
        ([*cables, "-o", "m.geojson"], "--node-table"),
        ([*cables, "-o", "m.geojson", "--node-table", metres], "'hub' lies at x = 500000"),
        ([*cables, "--table", "pairs"], "it has edges, nodes"),
        ([*cables, "-o", "m.xlsx"], ".geojson"),
        ([*cables, "--directed"], "made without --directed"),
        (cables[::-1], "give first the JSON file"),
        ([SAVED / "version-1/discs-points.json", "-o", "m.geojson"], "in the plane"),
    ]:
        assert words in run("show", *args, status=2).stderr
    assert not list(Path().glob("m.*"))


@pytest.mark.parametrize("path", sorted(SAVED.glob("*/*.json")), ids=lambda path: path.stem)
def test_every_saved_result_shows_every_table(path):
    instances = {"multicut": "graph", "setcover": "sets", "facility": "facilities"}
    instance = instances.get(
        load(path)["problem"], "towers" if "globe" in path.stem else "stations"
    )
    instance = SAVED / ("mixed.graphml" if load(path)["version"] == 2 else instance + ".csv")
    for given in ([], [instance]):
        for table in summary("show", path, *given, "-o", "t.csv")["tables"]:
            done = run("show", path, *given, "--table", table, "-o", "t.csv", "--json")
            assert "changed" not in done.stderr
            rows = rows_of("t.csv")
            assert len(rows) == json.loads(done.stdout)["rows"] > 0
            assert not [row for row in rows if None in row or None in row.values()]
    run("show", path, instance, "-o", "g.graphml")
    assert nx.read_graphml("g.graphml").number_of_nodes() > 0


def test_a_solutions_clients_go_to_the_nearest_open_facility():
    depots = write(
        "d.csv", "facility,opening_cost,a,b,c\nwest,1,1,9,3\neast,1,9,1,2\nfar,50,0,0,0\n"
    )
    run("facility", "solve", depots)
    assert run("show", "solution.json", depots).stdout == (
        "element,choice,cost,connection_cost\na,west,1,1\nb,east,1,1\nc,east,1,2\n"
    )
    run("facility", "solve", depots, "--demands", write("some.csv", "client\na\n"))
    assert "give that again" in run("show", "solution.json", depots, status=1).stderr
    assert cells(shown("solution.json", depots, "--demands", "some.csv"), "element") == [("a",)]


def test_a_siblings_choices_add_up_to_the_plans_cost():
    run("setcover", "plan", ROOT / "graphs/crews.csv", "-k", 3, "--effort", "fast")
    rows = shown("plan.json", "--table", "choices")
    total = sum(float(row["cost"]) * float(row["chance"]) for row in rows)
    assert total == pytest.approx(load("plan.json")["expected_cost"])


def test_stations_and_points_are_mapped_and_uncovered_ones_stay_in_sight():
    points = write("p.csv", "name,latitude,longitude\nnear,48.1,11.499\nlost,50,10\n")
    for verb, given in [(["plan", "-k", 2], []), (["solve"], ["--demands", points])]:
        run("discs", *verb, SAVED / "towers.csv", "--demands", points, "-o", "r.json")
        run("show", "r.json", SAVED / "towers.csv", *given, "-o", "m.geojson")
        found = [(at, one["element"], one["choice"]) for at, one in features("m.geojson")]
        assert found == [
            ("POINT (11.499 48.1)", "near", "one"),
            ("POINT (10 50)", "lost", None),
            ("POINT (11.5 48.1)", None, "one"),
        ]


def test_facilities_are_mapped_where_the_plan_has_their_places():
    plan = load(SAVED / "version-1/facility.json") | {"surface": "globe"}
    for at, item in enumerate(plan["demands"] + plan["choices"]):
        item.update(x=at, y=50)
    sites = write("sites.csv", "name,lon,lat\nwest,3,50\n")
    run("show", write("plan.json", json.dumps(plan)), sites, "-o", "m.geojson")
    count = len(plan["demands"] + plan["choices"])
    assert [at for at, _ in features("m.geojson")] == [f"POINT ({x} 50)" for x in range(count)]
