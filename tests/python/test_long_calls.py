"""Time limits, progress, other threads and Ctrl-C. Left alone, the plan would take minutes."""

import signal
import subprocess
import sys
import threading

import blindcut
import networkx as nx
import pytest

LONG = {"random_pairs": 3000, "k": 300, "effort": "thorough"}


def test_a_time_limit_gives_a_valid_plan_while_other_threads_run():
    graph, reports, plans = nx.grid_2d_graph(80, 80), [], []
    worker = threading.Thread(
        target=lambda: plans.append(
            blindcut.plan(graph, **LONG, time_limit=1.5, progress=reports.append)
        )
    )
    worker.start()
    turns = 0
    while worker.is_alive():
        turns += bool(reports)
        worker.join(0.01)
    assert plans[0].stopped and turns > 10
    assert all(0 <= report.fraction <= 1 and report.stage for report in reports)
    pair = next(iter(plans[0].demands))
    graph.remove_edges_from(plans[0].cut(*pair))
    assert not nx.has_path(graph, *pair)


def test_an_exception_of_the_callback_ends_the_call():
    with pytest.raises(ZeroDivisionError):
        blindcut.plan(nx.grid_2d_graph(80, 80), **LONG, progress=lambda _: 1 / 0)


def test_ctrl_c_interrupts_and_the_interpreter_ends_cleanly():
    code = f"""
import blindcut, signal
signal.signal(signal.SIGINT, signal.default_int_handler)
edges = [(a, b) for a in range(6400) for b in (a + 1, a + 80)]
try:
    blindcut.plan(edges, **{LONG}, progress=lambda _: print(flush=True))
except KeyboardInterrupt:
    print("interrupted")
"""
    with subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE, text=True) as child:
        child.stdout.readline()
        child.send_signal(signal.SIGINT)
        assert child.communicate(timeout=30)[0].split() == ["interrupted"]
    assert child.returncode == 0
