import bz2
import gzip
import json
import lzma
import os
import re
import resource
import subprocess
from pathlib import Path

import pytest
from conftest import BACKBONE, DATA, PROGRAM, load, run, summary, table

PLAN = ["plan", *BACKBONE, "-k", 5, "--method", "min-cuts"]


@pytest.mark.parametrize("row", table(DATA / "quirks/expected.tsv"), ids=lambda row: row["file"])
def test_files_as_people_save_them(row):
    path = DATA / "quirks" / row["file"]
    if row["refusal_matches"]:
        message = run("info", path, status=2).stderr.splitlines()[-1].removeprefix(str(path))
        assert re.match(r":\d+: .*; ", message)
        assert re.search(row["refusal_matches"], message)
        return
    found = summary("info", path)
    for key in ["nodes", "edges", "total_cost"]:
        assert found[key] == float(row[key])
    run("plan", path, "-k", 10, "--random-pairs", 100, "--effort", "fast")


@pytest.mark.parametrize("packer", [gzip, lzma, bz2], ids=lambda packer: packer.__name__)
def test_packed_files_are_read_from_a_pipe_and_refused_when_cut_short(packer):
    packed = packer.compress(BACKBONE[0].read_bytes())
    output = subprocess.check_output([PROGRAM, "info", "-", "--json"], input=packed)
    assert json.loads(output)["edges"] == 36
    Path("twice").write_bytes(packer.compress(b"a b\n") + packer.compress(b"b c\n"))
    assert summary("info", "twice")["edges"] == 2
    for length in [len(packed) - 3, len(packed) // 2, 11]:
        Path("short").write_bytes(packed[:length])
        assert "cut short" in run("info", "short", status=2).stderr


def test_a_file_that_unpacks_without_end_is_refused():
    Path("bomb.gz").write_bytes(gzip.compress(b"\n" * 10**7) * 500)
    assert "limit" in run("info", "bomb.gz", status=2).stderr


def test_info_tells_what_was_understood():
    Path("g.csv").write_text("from,to,km,cost\na,b,3,1\nb,a,3,2\nc,c,1,1\nx,y,1,inf\n")
    words = run("info", "g.csv", "--quiet").stdout
    for part in ["csv", "'cost'", "km", "3, a forest", "self-loop", "two directions"]:
        assert part in words
    found = summary("info", "g.csv", "--all-pairs")
    assert (found["components"], found["is_forest"], found["pairs"]) == (3, True, 10)
    assert summary("info", "g.csv")["pairs"] is None


def test_too_many_pairs_names_the_ways_to_choose_fewer():
    message = run(
        "plan", "-", "-k", 1, "--listed-only", stdin="p edge 5000 1\ne 1 2\n", status=2
    ).stderr
    assert all(option in message for option in ["--demands", "--terminals", "--random-pairs"])


@pytest.mark.parametrize(
    "change, message",
    [
        (lambda plan: plan.update(version=3, edges=[7]), "newer"),
        (lambda plan: plan.update(format="other"), "not a Blindcut plan"),
        (lambda plan: plan.pop("cuts"), "damaged"),
        (lambda plan: plan["cuts"][0].append(10**6), "damaged"),
        (lambda plan: plan["demands"][3].update(cut=-1), "damaged"),
        (lambda plan: plan["demands"].append(plan["demands"][0]), "twice"),
        (lambda plan: plan["edges"][0].update(source=7), "damaged"),
        (lambda plan: plan.update(k=0), "damaged"),
    ],
)
def test_a_bad_plan_file_is_refused(change, message):
    run(*PLAN)
    plan = load("plan.json")
    change(plan)
    Path("plan.json").write_text(json.dumps(plan, sort_keys=True))
    assert message in run("lookup", "plan.json", "Rome", "Paris", status=2).stderr


def test_a_plan_may_have_unknown_keys_but_not_be_cut_short_or_foreign():
    run(*PLAN)
    answer = run("lookup", "plan.json", "Rome", "Paris").stdout
    text = json.dumps({**load("plan.json"), "later": [{"x": 1}]}, sort_keys=True, indent=1)
    assert run("lookup", "-", "Rome", "Paris", stdin=text).stdout == answer
    assert "cut short" in run("lookup", "-", "a", "b", stdin=text[:900], status=2).stderr
    assert "not a Blindcut plan" in run("lookup", BACKBONE[0], "a", "b", status=2).stderr


def test_a_full_disk_leaves_the_earlier_output_whole():
    Path("plan.json").write_text("earlier")
    run(*PLAN, status=3, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (999, 999)))
    assert os.listdir() == ["plan.json"]
    assert Path("plan.json").read_text() == "earlier"


def test_a_bad_output_path_is_refused_before_the_input_is_read():
    Path("g.txt").write_text("broken")
    os.symlink("g.txt", "link")
    for output, message in [
        ("link", "also an input"),
        ("no/plan.json", "written"),
        (".", "written"),
    ]:
        assert message in run("plan", "g.txt", "-k", 1, "-o", output, status=2).stderr
