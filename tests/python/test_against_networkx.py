"""Seeded graphs of every networkx class."""

import pickle

import blindcut
import networkx as nx
import pytest
from conftest import random_graph, separates

KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]
each_case = pytest.mark.parametrize(
    "kind, seed", [(kind, seed) for kind in KINDS for seed in range(5)]
)


def merged(graph):
    simple = nx.DiGraph() if graph.is_directed() else nx.Graph()
    simple.add_nodes_from(graph)
    for u, v, cost in graph.edges(data="cost"):
        simple.add_edge(u, v, capacity=cost + simple.get_edge_data(u, v, {}).get("capacity", 0))
    return simple


@each_case
def test_one_pair_gets_a_minimum_cut_of_the_graphs_own_edges(kind, seed):
    graph, pairs = random_graph(seed, kind)
    for pair in pairs:
        found = blindcut.solve(graph, [pair])
        assert found.cost == nx.minimum_cut_value(merged(graph), *pair)
        assert found.cost == sum(graph.edges[edge]["cost"] for edge in found.edges)
        assert separates(graph, found, [pair]) and found.optimal


@each_case
def test_plans_answer_listed_and_other_pairs_also_after_pickling(kind, seed):
    graph, pairs = random_graph(seed, kind)
    plan = blindcut.plan(graph, pairs[:3], k=5, cut=["edges", "both"][seed % 2], effort="fast")
    again = pickle.loads(pickle.dumps(plan))
    assert (again.expected_cost, again.k) == (plan.expected_cost, 5)
    for pair in pairs:
        cut = plan.cut(*pair)
        assert separates(graph, cut, [pair])
        assert (again.cut(*pair), again.cut(*pair).nodes) == (cut, cut.nodes)


@each_case
def test_parts_are_the_components_that_are_left(kind, seed):
    graph, pairs = random_graph(seed, kind)
    found = blindcut.solve(graph, pairs, cut="both", removable_ends=True, exact=True)
    graph.remove_edges_from(found.edges)
    graph.remove_nodes_from(found.nodes)
    parts = nx.strongly_connected_components if graph.is_directed() else nx.connected_components
    for solution in (found, pickle.loads(pickle.dumps(found))):
        assert set(map(frozenset, solution.parts)) == set(map(frozenset, parts(graph)))


@pytest.mark.parametrize("seed", range(5))
def test_node_cuts_and_sets_match_node_connectivity(seed):
    graph = nx.random_regular_graph(3, 30, seed)
    far = [node for node, hops in nx.shortest_path_length(graph, 0).items() if hops >= 3][:3]
    found = blindcut.solve(graph, [(0, set(far))], cut="nodes")
    graph.add_edges_from(
        ("sink", other) for node in far for other in list(graph[node]) if other not in far
    )
    assert found.cost == len(found.nodes) == nx.node_connectivity(graph, 0, "sink")


def test_online_answers_separate_at_once():
    graph, pairs = random_graph(1, nx.MultiGraph)
    online = blindcut.Online(graph, pairs, effort="fast")
    paid = 0
    for pair in pairs:
        cut = online.request(*pair)
        paid += sum(graph.edges[edge]["cost"] for edge in cut)
        graph.remove_edges_from(cut)
        assert not nx.has_path(graph, *pair)
    assert online.cost == paid


def test_a_saved_result_has_names_and_the_graph_gives_the_nodes_back():
    graph = nx.path_graph([1, "1", (0, 1)])
    blindcut.plan(graph, [(1, "1")], k=2).save("plan.json")
    assert blindcut.load("plan.json").cut("1 (int)", "1") == [("1 (int)", "1")]
    assert blindcut.load("plan.json", graph).cut(1, "1") == [(1, "1")]
    blindcut.solve(graph, [(1, "1")]).save("cut.json")
    assert blindcut.load("cut.json", graph).parts == [{1}, {"1", (0, 1)}]


def test_a_new_plan_keeps_the_old_ones_options_and_mends_its_cuts():
    graph, pairs = random_graph(2, nx.DiGraph, nodes=14, edges=40)
    old = blindcut.plan(graph, pairs, k=7, cut="both", effort="fast")
    assert blindcut.plan(graph, from_=old).changed == 0
    graph.add_edges_from([(pairs[0][0], "new"), ("new", pairs[0][1])], cost=2)
    graph.nodes["new"]["cost"] = 1
    new = blindcut.plan(graph, from_=old)
    assert new.k == 7 and new.changed > 0 and "new" in new.cut(*pairs[0]).nodes
    assert all(separates(graph, new.cut(*pair), [pair]) for pair in pairs)


def test_online_buys_the_shared_edge_at_once_if_many_requests_are_expected():
    links = [("root", "hub", 4), *(("hub", leaf, 1) for leaf in range(20))]
    pairs = [("root", leaf) for leaf in range(20)]
    assert blindcut.Online(links, pairs).request("root", 7).cost == 1
    assert blindcut.Online(links, pairs, k=15).request("root", 7).cost == 4
