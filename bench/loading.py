"""From start to first answer: `lookup` of one pair in a large plan, beside an earlier program."""

import argparse
import json
import random
import resource
import statistics
import tempfile
from pathlib import Path

import measure
import scale


def make_plan(folder: Path, edges: int) -> Path:
    scale.make(folder, "grid", edges)
    plan = folder / "plan.json"
    options = ["-k", 1000, "--effort", "fast", "-o", plan]
    measure.blindcut("plan", *measure.instance_words(folder), *options)
    return plan


def split(whole: Path, listed_only: Path) -> tuple[list[str], list[str]]:
    """Copies the plan without its network. Returns a listed pair and an unlisted one."""
    pairs = []
    with whole.open("rb") as lines, listed_only.open("wb") as out:
        last = b""
        for line in lines:
            if line.startswith(b'"network_'):
                break
            out.write(last)
            last = line
            if b'"probability": ' in line:
                demand = json.loads(line[: line.rindex(b"}") + 1])
                pairs.append((demand["source"], demand["target"]))
        else:
            raise SystemExit(f"{whole}: give a plan with its network, as Blindcut wrote it")
        out.write(last.rstrip(b",\n") + b"}\n")
    listed = set(pairs)
    draw = random.Random(1)
    for _ in range(1000):
        a, b = draw.choice(pairs)[0], draw.choice(pairs)[1]
        if a != b and not {(a, b), (b, a)} & listed:
            return list(pairs[0]), [a, b]
    raise SystemExit(f"{whole}: found no unlisted pair")


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def look_up(program: Path, plan: Path, pair: list[str]) -> tuple[float, float, float]:
    """Seconds on the processor and on the clock, and megabytes."""
    start = processor_seconds()
    run = measure.measure(program, "lookup", plan, *pair, "--json", "--quiet")
    return processor_seconds() - start, run.seconds, run.megabytes


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench loading", description=__doc__)
    parser.add_argument("--edges", type=int, default=1_000_000, help="of the grid to plan for")
    parser.add_argument("--plan", type=Path, help="a plan to take in place of that")
    measure.add_release(parser)
    parser.add_argument("--rounds", type=int, default=3, help="the medians are over this many")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        whole = args.plan or make_plan(Path(scratch), args.edges)
        listed_only = Path(scratch) / "listed-only.json"
        listed, unlisted = split(whole, listed_only)
        cases = {
            "listed-only file": (measure.PROGRAM, listed_only, listed),
            "whole file, listed pair": (measure.PROGRAM, whole, listed),
            "whole file, unlisted pair": (measure.PROGRAM, whole, unlisted),
        }
        if args.release:
            cases = {
                "earlier program, listed-only file": (args.release, listed_only, listed)
            } | cases
        rounds = [[look_up(*case) for case in cases.values()] for _ in range(args.rounds)]
        medians = [
            [statistics.median(x) for x in zip(*runs, strict=True)]
            for runs in zip(*rounds, strict=True)
        ]
        measure.print_header(["", "file", "CPU time", "clock", "memory", "times sooner"])
        for (label, (_, plan, _)), (busy, clock, megabytes) in zip(
            cases.items(), medians, strict=True
        ):
            size = f"{plan.stat().st_size / 2**20:.0f} MB"
            figures = [f"{busy:.2f} s", f"{clock:.2f} s", f"{megabytes:.0f} MB"]
            speed_up = f"{medians[0][1] / clock:.1f}" if args.release else ""
            measure.print_row([label, size, *figures, speed_up])


if __name__ == "__main__":
    main()
