import json
import subprocess

import pytest
from conftest import PROGRAM, ROOT, run, write

SAMPLES = ROOT / "graphs"
STREAMS = {
    "multicut": (["online", SAMPLES / "access-tree.csv"], "exchange north-home1"),
    "setcover": (["setcover", "online", SAMPLES / "crews.csv"], "splice"),
    "facility": (["facility", "online", SAMPLES / "depots.csv"], '"Old Town"'),
    "discs": (["discs", "online", SAMPLES / "masts.csv", "--mesh", 200], "40,35"),
}


@pytest.mark.parametrize("problem", STREAMS)
def test_each_request_is_answered_at_once_and_a_bad_one_ends_nothing(problem):
    words, request = STREAMS[problem]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(
        [PROGRAM, *map(str, words), "--method", "paper", "--json"], **pipes
    ) as job:

        def ask(line):
            print(f"# a comment\n\n{line}", file=job.stdin, flush=True)
            return json.loads(job.stdout.readline())

        assert ask(request)["cost"] > 0
        assert "error" in ask("no such thing")
        assert ask(request) == {"edges" if problem == "multicut" else "chosen": [], "cost": 0}
    assert job.returncode == 1


def test_replaying_a_log_restores_the_state():
    graph = write("ring.txt", "".join(f"{v} {(v + 1) % 9} {1 + v % 4}\n" for v in range(9)))
    log = [f"{a % 9} {(a * a + 3) % 9}\n" for a in (1, 2, 4, 5, 6, 8, 9)]
    whole = run("online", graph, stdin="".join(log)).stdout
    assert len(whole.splitlines()) == len(log)
    assert whole.startswith(run("online", graph, "--threads", 1, stdin="".join(log[:5])).stdout)


def test_expecting_many_requests_buys_what_they_share():
    graph = write("star.txt", "root hub 4\n" + "".join(f"hub {v} 1\n" for v in range(20)))
    words = [
        "online",
        graph,
        "--demands",
        write("pairs.txt", "".join(f"root {v}\n" for v in range(20))),
    ]
    assert run(*words, stdin="root 7\n").stdout == "hub -- 7\n"
    assert run(*words, "-k", 15, stdin="root 7\nroot 8\n").stdout == "root -- hub\nnone\n"
    assert "at least 1" in run(*words, "-k", 0, status=2).stderr
