"""Separates pairs of nodes in a network, and decides how before anyone asks.

>>> import blindcut
>>> links = [("Lisbon", "Madrid", 4), ("Madrid", "Paris", 2), ("Paris", "Warsaw", 5)]
>>> blindcut.plan(links, {("Lisbon", "Warsaw"): 3}, k=20).cut("Lisbon", "Warsaw")
[('Madrid', 'Paris')]

A graph is a networkx or igraph graph, a SciPy sparse matrix, a data frame, edges or a path. Demands
are a dict, pairs or triples, a data frame or a path. Keywords are the program's options.
"""

from . import discs, facility, setcover, steps
from ._choices import ChoicePlan, ChoiceSolution
from ._cuts import Cut, Plan, Solution
from ._errors import (
    ArgumentError,
    CheckError,
    Error,
    InputError,
    MissingFileError,
    Note,
    UnknownNameError,
    WriteError,
)
from ._load import load
from ._multicut import Online, compare, evaluate, plan, solve
from ._native import __version__
from ._network import Network, read_demands, read_graph
from ._options import Progress
from ._siblings import ChoiceOnline, Instance
from ._study import Comparison, Evaluation, Hindsight, Standing

__all__ = [
    "ArgumentError",
    "CheckError",
    "ChoiceOnline",
    "ChoicePlan",
    "ChoiceSolution",
    "Comparison",
    "Cut",
    "Error",
    "Evaluation",
    "Hindsight",
    "InputError",
    "Instance",
    "MissingFileError",
    "Network",
    "Note",
    "Online",
    "Plan",
    "Progress",
    "Solution",
    "Standing",
    "UnknownNameError",
    "WriteError",
    "__version__",
    "compare",
    "discs",
    "evaluate",
    "facility",
    "load",
    "plan",
    "read_demands",
    "read_graph",
    "setcover",
    "solve",
    "steps",
]
