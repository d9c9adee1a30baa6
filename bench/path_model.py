"""Multicut with one-way links, removable nodes or groups, as an expert would hand it to HiGHS.

usage: path_model.py FOLDER SECONDS

Each item has a variable, and each path that is found too short a row: first for the LP, and then
for the integer solutions. Prints the result as JSON. Its time is HiGHS's alone, without the
searches for paths.
"""

import csv
import heapq
import json
import math
import sys
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

FIXED = -1  # in place of an item, for what may not be removed


class Problem:
    def __init__(self, folder: Path) -> None:
        options = (folder / "options").read_text()
        self.costs: list[float] = []
        self.members: dict[str, set[str]] = defaultdict(set)
        node_costs: dict[str, float] = {}
        if "--node-table" in options:
            with (folder / "nodes.csv").open() as file:
                for row in csv.DictReader(file):
                    self.members[row.get("group", "")].add(row["node"])
                    node_costs[row["node"]] = float(row.get("cost", 1))
        self.targets: dict[str, list[str]] = defaultdict(list)
        named: set[str] = set()
        for source, target, _ in self.rows(folder / "demands.csv"):
            self.targets[source].append(target)
            named |= self.nodes_of(source) | self.nodes_of(target)

        self.links: dict[str, list[tuple[str, int]]] = defaultdict(list)
        for a, b, cost in self.rows(folder / "edges.csv"):
            item = FIXED if "--cut nodes" in options else self.item(float(cost))
            self.links[a].append((b, item))
            self.links[b] += [] if "--directed" in options else [(a, item)]
        self.node_item = dict.fromkeys(self.links, FIXED)
        for node in self.links if "--cut" in options else []:
            if "--removable-ends" in options or node not in named:
                self.node_item[node] = self.item(node_costs.get(node, 1))

    @staticmethod
    def rows(path: Path) -> list[list[str]]:
        with path.open() as file:
            return list(csv.reader(file))[1:]

    def item(self, cost: float) -> int:
        self.costs.append(cost)
        return len(self.costs) - 1

    def nodes_of(self, end: str) -> set[str]:
        return self.members.get(end, {end})

    def short_paths(self, source: str, values: Sequence[float]) -> Iterator[list[int]]:
        """The items of a shortest path to each target, where that is shorter than 1."""
        length = [max(value, 0) + 1e-9 for value in values] + [0.0]
        waiting = [(length[self.node_item[u]], u, "", FIXED) for u in sorted(self.nodes_of(source))]
        heapq.heapify(waiting)
        reached: dict[str, tuple[float, str, int]] = {}
        while waiting and waiting[0][0] < 1 - 1e-5:
            distance, node, before, link = heapq.heappop(waiting)
            if node in reached:
                continue
            reached[node] = distance, before, link
            for other, item in self.links[node]:
                if other not in reached:
                    further = distance + length[item] + length[self.node_item[other]]
                    heapq.heappush(waiting, (further, other, node, item))
        for target in self.targets[source]:
            ends = [(reached[u][0], u) for u in self.nodes_of(target) if u in reached]
            node = min(ends)[1] if ends else ""
            items: set[int] = set()
            while node:
                items |= {self.node_item[node], reached[node][2]}
                node = reached[node][1]
            if ends:
                yield sorted(items - {FIXED})


def main() -> None:
    import highspy

    problem, limit = Problem(Path(sys.argv[1])), float(sys.argv[2])
    count = len(problem.costs)
    solver = highspy.Highs()
    for option, value in {"output_flag": False, "mip_rel_gap": 1e-9, "threads": 1}.items():
        solver.setOptionValue(option, value)
    solver.addVars(count, [0] * count, [1] * count)
    solver.changeColsCost(count, range(count), problem.costs)
    values, bound, spent, integer = [0.0] * count, 0.0, 0.0, False
    while spent < limit:
        paths = [path for end in problem.targets for path in problem.short_paths(end, values)]
        if not paths and all(abs(value - round(value)) < 1e-6 for value in values):
            break
        if not paths:
            solver.changeColsIntegrality(count, range(count), [1] * count)
            integer = True
        for path in paths:
            solver.addRow(1, math.inf, len(path), path, [1] * len(path))
        solver.setOptionValue("time_limit", limit - spent if integer else math.inf)
        start = time.perf_counter()
        solver.run()
        spent += time.perf_counter() - start
        values = list(solver.getSolution().col_value)
        info = solver.getInfo()
        bound = max(bound, info.mip_dual_bound if integer else info.objective_function_value)
    print(json.dumps({"lower_bound": bound, "optimal": spent < limit, "seconds": spent}))


if __name__ == "__main__":
    main()
