"""How well the siblings' plans from a short log serve the elements that the log does not have.

The true weights fall as 1 / rank, in a random order. Each cell is an expected cost under them, over
that of a plan made from them, as a geometric mean over the logs. "Marginal" is the same plan with
each unlisted element on its cheapest choice under the plan's marginal prices, the first of equals.
Discs are asked through `lookup`, since a log's plan does not know the other points.
"""

import csv
import json
import math
import random
import subprocess
import tempfile
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import measure


@dataclass
class Instance:
    problem: str
    words: list[object]  # the file, and how to read it
    costs: dict[str, float]  # by choice
    fees: list[dict[str, float]]  # by element and choice
    points: list[str] = field(default_factory=list)


def read_sets(file: Path, unit: bool = False) -> Instance:
    words = iter(file.read_text().split())
    elements, sets = int(next(words)), int(next(words))
    costs = {str(at + 1): float(next(words)) for at in range(sets)}
    fees = [{next(words): 0.0 for _ in range(int(next(words)))} for _ in range(elements)]
    if unit:
        return Instance("setcover", [file, "--cost", "unit"], dict.fromkeys(costs, 1.0), fees)
    return Instance("setcover", [file], costs, fees)


def read_facilities(file: Path) -> Instance:
    words = file.read_text().split()
    count, clients = int(words[0]), int(words[1])
    costs = {str(at + 1): float(words[3 + 2 * at]) for at in range(count)}
    starts = (3 + 2 * count + client * (count + 1) for client in range(clients))
    fees = [dict(zip(costs, map(float, words[at : at + count]), strict=True)) for at in starts]
    return Instance("facility", [file], costs, fees)


def read_discs(stations: Path, users: Path, radius: float) -> Instance:
    def in_space(latitude: str, longitude: str) -> list[float]:
        up, around = math.radians(float(latitude)), math.radians(float(longitude))
        unit = (math.cos(up) * math.cos(around), math.cos(up) * math.sin(around), math.sin(up))
        return [6_371_000 * part for part in unit]

    with stations.open() as file:
        sites = {
            row["SITE_ID"]: in_space(row["LATITUDE"], row["LONGITUDE"])
            for row in csv.DictReader(file)
        }
    instance = Instance("discs", [stations, "--radius", radius], dict.fromkeys(sites, 1.0), [])
    for point in users.read_text().split()[1:]:
        place = in_space(*point.split(","))
        near = [name for name, site in sites.items() if math.dist(site, place) < radius - 0.01]
        if near:
            instance.fees.append(dict.fromkeys(near, 0.0))
            instance.points.append(point)
    return instance


def planned(
    program: Path, instance: Instance, weights: Mapping[int, float], options: Sequence[object]
) -> list[str]:
    """The choice of every element."""

    def run(*words: object, given: str = "") -> str:
        command = [str(word) for word in (program, instance.problem, *words, "--json", "--quiet")]
        return subprocess.check_output(command, input=given, text=True)

    with tempfile.TemporaryDirectory() as scratch:
        demands, plan = Path(scratch) / "demands.csv", Path(scratch) / "plan.json"
        names = instance.points or [str(at + 1) for at in range(len(instance.fees))]
        rows = ["latitude,longitude,weight" if instance.points else "element,weight"]
        rows += [f"{names[element]},{weight}" for element, weight in weights.items()]
        demands.write_text("\n".join(rows) + "\n")
        run("plan", *instance.words, "--demands", demands, "--effort", "fast", *options, "-o", plan)
        if instance.points:
            answers = run("lookup", plan, given="\n".join(names).replace(",", " "))
            return [json.loads(line)["chosen"][0] for line in answers.splitlines()]
        choices = {row["element"]: row["choice"] for row in json.loads(plan.read_text())["demands"]}
        return [choices[name] for name in names]


def loads(choices: Sequence[str], weights: Mapping[int, float]) -> dict[str, float]:
    total = sum(weights.values())
    load: dict[str, float] = {}
    for element, weight in weights.items():
        load[choices[element]] = load.get(choices[element], 0) + weight / total
    return load


def expected_cost(
    instance: Instance, choices: Sequence[str], weights: Mapping[int, float], k: int
) -> float:
    total = sum(weights.values())
    paid = [(instance.costs[choice], load) for choice, load in loads(choices, weights).items()]
    paid += [(instance.fees[at].get(choices[at], 0), weights[at] / total) for at in weights]
    return sum(cost * (1 - (1 - load) ** k) for cost, load in paid)


def by_marginal_prices(
    instance: Instance, choices: Sequence[str], log: Mapping[int, float], k: int
) -> list[str]:
    load = loads(choices, log)
    price = {
        name: cost * (1 - load.get(name, 0)) ** (k - 1) for name, cost in instance.costs.items()
    }
    return [
        choices[element] if element in log else min(fees, key=lambda name: price[name] + fees[name])
        for element, fees in enumerate(instance.fees)
    ]


def print_rows(program: Path, name: str, instance: Instance, any_length: bool, logs: int) -> None:
    draw = random.Random(1)
    order = draw.sample(range(len(instance.fees)), len(instance.fees))
    truth = {element: 1 / (rank + 1) for rank, element in enumerate(order)}
    for k in (20, 200):
        options: list[object] = [] if any_length else ["-k", k]
        ideal = expected_cost(instance, planned(program, instance, truth, options), truth, k)
        cells = []
        for length in (30, 300):
            own, marginal = [], []
            for _ in range(logs):
                log = Counter(draw.choices(order, list(truth.values()), k=length))
                choices = planned(program, instance, log, options)
                own.append(expected_cost(instance, choices, truth, k) / ideal)
                choices = by_marginal_prices(instance, choices, log, k)
                marginal.append(expected_cost(instance, choices, truth, k) / ideal)
            cells += [f"{measure.geometric_mean(ratios):.3f}" for ratios in (own, marginal)]
        measure.print_row([name, k, *cells])


def main() -> None:
    parser = measure.data_parser("sibling_logs", __doc__)
    parser.add_argument("--program", type=Path, default=measure.PROGRAM)
    parser.add_argument("--logs", type=int, default=3, help="of each length")
    args = parser.parse_args()
    sets = measure.sibling_files(args.folder, "setcover", ["scp41.txt", "scpe1.txt"])
    facilities = measure.sibling_files(args.folder, "facility", ["cap131.txt", "MO1"])
    rows = [(file.stem, read_sets(file), False) for file in sets]
    rows.append((f"{sets[0].stem}, unit costs, any length", read_sets(sets[0], unit=True), True))
    rows += [(file.stem, read_facilities(file), False) for file in facilities]
    if city := measure.melbourne(args.folder):
        discs = read_discs(city[0], city[1], 200)
        rows += [("Melbourne, 200 m", discs, False), ("Melbourne, 200 m, any length", discs, True)]
    measure.print_header(["instance", "k", "30 draws", "marginal", "300 draws", "marginal"])
    for name, instance, any_length in rows:
        print_rows(args.program, name, instance, any_length, args.logs)


if __name__ == "__main__":
    main()
