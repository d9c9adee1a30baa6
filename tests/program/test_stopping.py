import os
import pty
import signal
import subprocess
import time
from pathlib import Path

from conftest import PROGRAM, load, summary


def long_job():
    side = 70
    nodes = range(side * side)
    links = [f"{v} {v - step}\n" for v in nodes for step in (1, side) if v >= step]
    Path("grid.txt").write_text("".join(links))
    return ["plan", "grid.txt", "--random-pairs", "5000", "-k", "900", "--effort", "thorough"]


def test_a_time_limit_gives_a_whole_plan():
    assert summary(*long_job(), "--time-limit", 0.2)["stopped"]
    assert len(load("plan.json")["demands"]) == 5000


def test_a_terminal_shows_progress_and_ctrl_c_gives_a_whole_plan():
    screen, terminal = pty.openpty()
    with subprocess.Popen([PROGRAM, *long_job()], stdout=subprocess.PIPE, stderr=terminal) as job:
        os.close(terminal)
        shown = b""
        while b"best cost" not in shown:
            shown += os.read(screen, 1000)
        job.send_signal(signal.SIGINT)
        time.sleep(0.002)
        job.send_signal(signal.SIGINT)  # the echo that `timeout` sends to the process group
        assert b"Stopped early" in job.stdout.read()
    assert job.returncode == 0
    assert len(load("plan.json")["demands"]) == 5000
