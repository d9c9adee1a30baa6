"""Each kind of graph and of demands, and what is wrong with them."""

import subprocess
import sys
import warnings

import blindcut
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

ROWS = [(0, 1, 5), (1, 2, 2), (2, 3, 4)]
MATRIX = sparse.coo_array(([5, 2, 4], ([0, 1, 2], [1, 2, 3])), shape=(4, 4))


@pytest.mark.parametrize(
    "graph, cut",
    [
        (ROWS, [(1, 2)]),
        (iter(ROWS), [(1, 2)]),
        ({row[:2]: row[2] for row in ROWS}, [(1, 2)]),
        ([(u, v, {"weight": cost}) for u, v, cost in ROWS], [(1, 2)]),
        (np.array(ROWS), [(1, 2)]),
        (np.array(ROWS, float), [(1, 2)]),
        (pd.DataFrame(ROWS, columns=["from", "to", "capacity"]), [(1, 2)]),
        (
            nx.Graph([(u, v, {"cost": cost}) for u, v, cost in [*ROWS, (0, 9, 1)]]).subgraph(
                range(4)
            ),
            [(1, 2)],
        ),
        (MATRIX, [(1, 2)]),
        ((MATRIX + MATRIX.T).tocsr(), [(1, 2)]),
        (igraph.Graph([row[:2] for row in ROWS], edge_attrs={"weight": [5, 2, 4]}), [1]),
        (
            nx.MultiGraph(
                [(0, 1, {"cost": 5}), (1, 2, {"cost": 1}), (2, 1, {"cost": 1}), (2, 3, {"cost": 4})]
            ),
            [(1, 2, 0), (1, 2, 1)],
        ),
    ],
    ids=lambda value: type(value).__name__,
)
def test_every_kind_of_graph_gives_its_own_edges(graph, cut):
    with warnings.catch_warnings(action="error"):
        found = blindcut.solve(graph, [(0, 3)])
    assert (found.cost, found.edges) == (2, cut)


@pytest.mark.parametrize(
    "demands",
    [
        {(0, 2): 3, (1, 3): 1},
        [(0, 2, 3), (1, 3, 1)],
        [(0, 2), (1, 3), (2, 0), (0, 2)],
        np.array([(0, 2, 3), (1, 3, 1)]),
        pd.DataFrame({"source": [0, 1], "target": [2, 3], "weight": [3, 1]}),
        "pairs.csv",
    ],
    ids=lambda value: type(value).__name__,
)
def test_every_kind_of_demands(demands, tmp_path):
    (tmp_path / "pairs.csv").write_text("source,target,weight\n0,2,3\n1,3,1\n")
    assert blindcut.plan(ROWS, demands, k=2, effort="fast").demands == {(0, 2): 3, (1, 3): 1}


def test_sparse_ids_in_an_array_keep_their_values():
    assert blindcut.solve(np.array([(-7, 10**15, 3), (10**15, 4, 1)]), [(-7, 4)]).edges == [
        (10**15, 4)
    ]


def test_directions_can_be_kept_dropped_or_asked_for():
    graph = nx.DiGraph([(0, 1), (1, 0), (2, 1)])
    assert blindcut.solve(graph, [(0, 2)]).edges == []
    assert blindcut.solve(graph, [(0, 2)], directed=False).edges == [(2, 1)]
    assert blindcut.solve(ROWS, [(3, 0)], directed=True).edges == []


def test_groups_come_from_an_attribute_a_table_or_a_dict():
    graph = nx.path_graph(5)
    nx.set_node_attributes(graph, {0: "a", 4: "a", 2: "b"}, "zone")
    table = pd.DataFrame({"node": [0, 4, 2], "group": ["a", "a", "b"]})
    for way in ({"group": "zone"}, {"node_table": table}, {"groups": {"a": [0, 4], "b": [2]}}):
        assert blindcut.solve(graph, cut="nodes", **way).nodes == [1, 3]


@pytest.mark.parametrize(
    "call, error, words",
    [
        (
            lambda: blindcut.solve(nx.Graph([(0, 1, {"km": 2}), (1, 2, {})]), cost="km"),
            ValueError,
            r"\(1, 2\) has no 'km'",
        ),
        (
            lambda: blindcut.solve(nx.Graph([(0, 1, {"km": 2})]), cost="kms"),
            ValueError,
            "did you mean 'km'",
        ),
        (
            lambda: blindcut.solve(pd.DataFrame({"a": [1], "b": [2], "cost": [None]})),
            ValueError,
            "has no 'cost'",
        ),
        (lambda: blindcut.solve([(0, 1, -1)]), ValueError, "costs -1"),
        (lambda: blindcut.solve([(0, 1, "much")]), ValueError, "not a number"),
        (lambda: blindcut.solve([([], 1)]), ValueError, "hashable"),
        (lambda: blindcut.solve(["ab"]), ValueError, "an edge is"),
        (lambda: blindcut.solve(np.eye(5)), ValueError, "csr_array"),
        (lambda: blindcut.solve(7), TypeError, "as a graph"),
        (lambda: blindcut.solve([]), ValueError, "no pair"),
        (lambda: blindcut.solve(ROWS, [(0, "3")]), KeyError, "did you mean 3"),
        (lambda: blindcut.solve(ROWS, [(0, set())]), ValueError, "no members"),
        (lambda: blindcut.solve(ROWS, [(0, 1)], cut="nodes"), ValueError, "removable_ends=True"),
        (lambda: blindcut.solve(ROWS, [(0, 1)], efort="fast"), TypeError, "did you mean 'effort'"),
        (lambda: blindcut.solve(ROWS, [(0, 1)], effort="high"), ValueError, "'thorough'"),
        (lambda: blindcut.solve(ROWS, [(0, 1)], terminals=[0, 1]), ValueError, "both give"),
        (lambda: blindcut.plan(ROWS, [(0, 1)]), ValueError, "give k"),
        (lambda: blindcut.plan(ROWS, [(0, 1)], k=-1), ValueError, "at least 1"),
        (lambda: blindcut.plan(ROWS, {(0, 1): float("nan")}, k=1), ValueError, "weight"),
        (lambda: blindcut.plan("nowhere.csv", k=1), FileNotFoundError, "nowhere.csv"),
        (lambda: blindcut.load(__file__), blindcut.InputError, "not a Blindcut"),
    ],
)
@pytest.mark.filterwarnings("ignore::blindcut.Note")
def test_errors_name_the_cause_under_the_fitting_class(call, error, words):
    with pytest.raises(error, match=words) as caught:
        call()
    assert isinstance(caught.value, blindcut.Error | TypeError)


def test_a_guess_is_a_warning_at_the_users_line():
    with pytest.warns(blindcut.Note, match="costs come from 'weight'.*capacity") as caught:
        blindcut.solve(nx.Graph([(0, 1, {"weight": 1, "capacity": 2})]), [(0, 1)])
    assert caught[0].filename == __file__


def test_odd_names_survive():
    names = ["", "\0", "\ud800", "a" * 10**5, "</script>"]
    found = blindcut.solve(nx.path_graph(names), [(names[1], names[2])])
    assert found.edges == [(names[1], names[2])] and "</script>'" not in found._repr_html_()


def test_no_graph_library_is_needed():
    code = "import sys, blindcut; blindcut.solve([(1, 2)], [(1, 2)]); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert "blindcut" in loaded.split()
    assert not {"numpy", "networkx", "pandas", "scipy", "igraph"} & set(loaded.split())
