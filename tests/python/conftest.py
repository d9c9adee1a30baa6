import json
import os
import random
import subprocess
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).resolve().parents[2]
GRAPHS = ROOT / "graphs"
PROGRAM = os.environ.get("BLINDCUT", str(ROOT / "build/blindcut"))


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def program(*words):
    done = subprocess.run([PROGRAM, *map(str, words), "--json"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def random_graph(seed, kind=nx.Graph, nodes=9, edges=18):
    """Its nodes are of several types, and some edges are parallel if the kind allows."""
    draw = random.Random(seed)
    names = [1, "1", (0, 1), 2.5, frozenset("x"), "é", -3, b"b", *range(10, nodes + 2)][:nodes]
    graph = kind()
    graph.add_nodes_from((name, {"cost": draw.randint(1, 9)}) for name in names)
    for _ in range(edges):
        graph.add_edge(*draw.sample(names, 2), cost=draw.randint(1, 9))
    return graph, [tuple(draw.sample(names, 2)) for _ in range(4)]


def separates(graph, cut, pairs):
    rest = graph.copy()
    rest.remove_edges_from(cut.edges)
    rest.remove_nodes_from(cut.nodes)
    return not any(s in rest and t in rest and nx.has_path(rest, s, t) for s, t in pairs)
