"""A newcomer's slips get advice, and the advice works."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from conftest import ROOT, run, write

QUICK = ["-k", 3, "--effort", "fast"]


@pytest.fixture(autouse=True)
def files():
    write("my net.csv", "from,to,capacity\n-1,it's,3\nit's,c,4\nc,d,5\n")
    write("traffic.csv", "from,to\n-1,it's\n")
    for name in ("crews.csv", "depots.csv", "masts.csv"):
        shutil.copy(ROOT / "graphs" / name, name)


def follow(advice):
    commands = re.findall(r"blindcut (.*?)(?:   or   |$)", advice, re.MULTILINE)
    assert commands
    for command in commands:
        run(*shlex.split(command))


@pytest.mark.parametrize(
    "words",
    [
        ["plan", "my net.csv", "--demands", "traffic.csv", *QUICK],
        ["solve", "my net.csv", "--demands", "traffic.csv"],
        ["setcover", "plan", "crews.csv", *QUICK],
        ["facility", "solve", "depots.csv"],
        ["discs", "plan", "masts.csv", "--mesh", 100, *QUICK],
        ["generate", "tree", "-n", 5, "-o", "tree.csv"],
    ],
    ids=lambda words: " ".join(words[:2]),
)
def test_the_next_step_can_be_pasted(words):
    follow(re.search("^next: .*", run(*words).stderr, re.MULTILINE)[0])
    assert "next:" not in run(*words, "--json").stderr


@pytest.mark.parametrize("verb, output", [("plan", "plan.csv"), ("solve", "cut.html")])
def test_json_under_another_ending_is_noted_with_the_way_to_that_format(verb, output):
    words = [verb, "my net.csv", "--demands", "traffic.csv", *(QUICK if verb == "plan" else [])]
    note = re.search("^note: .* gets JSON.*", run(*words, "-o", output).stderr, re.MULTILINE)[0]
    run(*words, "-o", re.search(r"give -o (\S+),", note)[1])
    follow(note)
    assert not Path(output).read_text().startswith("{")


@pytest.mark.parametrize(
    "words, advice",
    [
        (["plan", "my net.csv", "traffic.csv"], "--demands traffic.csv"),
        (["plan", "my net.csv", "20"], "-k 20"),
        (["online", "my net.csv", "c", "d"], "standard input"),
        (["traffic.csv"], "blindcut info traffic.csv"),
    ],
)
def test_a_stray_word_gets_its_option(words, advice):
    assert advice in run(*words, status=2).stderr


def test_solve_says_what_all_pairs_means():
    assert "every edge must be cut" in run("solve", "my net.csv").stdout
    assert "every edge" not in run("solve", "my net.csv", "--demands", "traffic.csv").stdout


def test_a_misspelt_cost_is_not_offered_the_ends():
    write("numbers.csv", "from,to,capacity\n1,2,3\n2,3,4\n")
    for name in ("capasity", "price"):
        message = run("info", "numbers.csv", "--cost", name, status=2).stderr
        assert "'capacity'" in message and "'from'" not in message
