"""Facility location from coordinates, and the siblings' info."""

import itertools
import math
from pathlib import Path

import pytest
from conftest import ROOT, load, run, summary, write

SITES = {"West": (0, 0, 10), "Middle": (5, 1, 7), "East": (10, 0, 12)}
CLIENTS = {"a": (1, 1), "b": (2, -1), "c": (9, 2), "d": (11, 0)}


@pytest.fixture
def places():
    rows = "".join(f"{name},{x},{y},{cost}\n" for name, (x, y, cost) in SITES.items())
    write("sites.csv", "site,x,y,opening_cost\n" + rows)
    rows = "".join(f"{name},{x},{y},1\n" for name, (x, y) in CLIENTS.items())
    write("clients.csv", "client,x,y,weight\n" + rows)
    return ["sites.csv", "--clients", "clients.csv"]


@pytest.mark.parametrize("price", [0.1, 2, 50])
def test_the_solution_is_the_best_of_all_subsets(places, price):
    def cost(chosen):
        fees = (min(math.dist(at, site[:2]) for site in chosen) for at in CLIENTS.values())
        return sum(site[2] for site in chosen) + price * sum(fees)

    subsets = [one for size in (1, 2, 3) for one in itertools.combinations(SITES.values(), size)]
    found = summary("facility", "solve", *places, "--distance-price", price, "--exact")
    assert found["optimal"] and found["cost"] == pytest.approx(min(map(cost, subsets)))


def test_a_plan_keeps_its_places_and_its_price(places):
    planned = summary("facility", "plan", *places, "--distance-price", 2, "-k", 3)
    saved = load("plan.json")
    assert [(row["x"], row["y"]) for row in saved["demands"]] == list(CLIENTS.values())
    assert all((row["x"], row["y"], row["cost"]) == SITES[row["name"]] for row in saved["choices"])
    again = summary("facility", "evaluate", "plan.json", *places, "--samples", 2)
    assert again["expected_cost"] == pytest.approx(planned["expected_cost"])
    assert "--clients" in run("facility", "evaluate", "plan.json", "sites.csv", status=2).stderr


def test_a_solution_is_shown_with_its_assignments(places):
    run("facility", "solve", *places, "--distance-price", 50)
    run("show", "solution.json", *places, "--table", "assignments", "-o", "who.csv")
    rows = Path("who.csv").read_text().splitlines()[1:]
    assert [row.split(",")[1] for row in rows] == ["West", "West", "East", "East"]


def test_lengths_in_two_units_are_made_one():
    write("sites.csv", "site,x (km),y (km),cost\nA,0,0,1\n")
    write("clients.csv", "client,x (m),y (m)\nb,3000,4000\n")
    assert summary("facility", "solve", "sites.csv", "--clients", "clients.csv")["cost"] == 6


def test_sites_alone_ask_for_their_clients(places):
    assert "--clients FILE" in run("facility", "plan", "sites.csv", "-k", 2, status=2).stderr


@pytest.mark.parametrize(
    "problem, file, expected",
    [
        ("setcover", "crews.csv", {"elements": 11, "choices": 12, "total_cost": 64, "links": 33}),
        ("facility", "depots.csv", {"links": 30}),
        ("discs", "masts.csv", {"choices": 20, "surface": "plane", "uncovered": 0}),
    ],
)
def test_info_tells_what_was_read(problem, file, expected):
    assert expected.items() <= summary(problem, "info", ROOT / "graphs" / file).items()
