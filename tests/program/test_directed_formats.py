"""Directions, node costs and groups in the files that networkx writes."""

import json
from pathlib import Path

import networkx
import pytest
from conftest import run, summary, write


def write_json(graph, path):
    Path(path).write_text(json.dumps(networkx.node_link_data(graph)))


def write_cytoscape(graph, path):
    Path(path).write_text(json.dumps(networkx.cytoscape_data(graph)))


def write_pajek(graph, path):
    """networkx writes only those attributes of nodes that are text."""
    graph = graph.copy()
    for node, cost in graph.nodes(data="cost"):
        graph.nodes[node]["cost"] = str(cost)
    networkx.write_pajek(graph, path)


WRITERS = [
    networkx.write_graphml,
    networkx.write_gexf,
    networkx.write_gml,
    write_pajek,
    write_json,
    write_cytoscape,
]


def sample(kind):
    graph = networkx.relabel_nodes(kind(networkx.gnm_random_graph(9, 30, 1, True)), "n{}".format)
    for at, (_, _, data) in enumerate(graph.edges(data=True)):
        data["weight"] = 1.5 + at
    for at, (_, data) in enumerate(graph.nodes(data=True)):
        data.update(cost=float("inf") if at < 2 else 2.5, zone=f"zone {at % 3}")
    return graph


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("kind", [networkx.DiGraph, networkx.Graph])
def test_links_and_nodes_are_as_they_were_written(writer, kind):
    graph = sample(kind)
    writer(graph, "graph")
    options = ["--directed", "--cut", "both", "--removable-ends", "--group", "zone"]
    read = summary("info", "graph", *options)
    assert read["edges"] == graph.number_of_edges()
    assert read["one_way_edges"] == (read["edges"] if graph.is_directed() else 0)
    assert read["total_cost"] == graph.size("weight")
    assert (read["protected_nodes"], read["groups"]) == (2, 3)


def test_grouped_terminals_may_come_on_standard_input():
    graph = write("graph.csv", "a,b\nb,c\nc,d\n")
    terminals = "node,group\na,X\nb,X\nd,Y\n"
    read = summary("info", graph, "--directed", "--terminals", "-", stdin=terminals)
    assert (read["groups"], read["pairs"]) == (2, 2)


def test_a_fault_in_the_node_table_is_reported_there():
    graph = write("graph.csv", "a,b\nb,c\n")
    table = write("nodes.csv", "node,group\na,X\nb,c\n")
    done = run("info", graph, "--node-table", table, status=2)
    assert "nodes.csv:3: 'c' is both a node and a group" in done.stderr
