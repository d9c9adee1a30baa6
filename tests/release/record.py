"""Records what a release offers: record.py PROGRAM INCLUDE_FOLDER RELEASE_FOLDER

The tests ask today's program the same questions, with these functions.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
RELEASES = sorted(path.parent for path in HERE.glob("*/runs.txt"))


def headers(include):
    return sorted(str(path.relative_to(include)) for path in include.rglob("*.hpp"))


def flags(program, command=()):
    """For each command: its flags, and each value that its help lists, as `--flag=value`."""
    text = subprocess.check_output([program, *command, "--help"], encoding="utf-8")
    own, below = set(), {}
    for section in text.split("\n\n"):
        heading, _, body = section.strip("\n").partition("\n")
        if heading.startswith("Example"):
            continue
        for term, about in re.findall(r"^  (\S+(?: \S+)*)(.*(?:\n {3,}.*)*)", body, re.MULTILINE):
            names, _, argument = term.partition(" ")
            if names[0].islower():
                below |= flags(program, (*command, names))
                continue
            listed = re.search(r"One of (.*)", " ".join(about.split()))
            values = listed[1].split(", ") if listed else argument.split("|")
            values = [value for value in values if value.islower()]
            for name in names.split(","):
                if name.startswith("-"):
                    own.add(name)
                own.update(f"{name}={value}" for value in values)
    return {" ".join(("blindcut", *command)): sorted(own), **below}


def paths(value, above=""):
    """The keys at any depth, as `hindsight.mean` or `rows[].k`."""
    if isinstance(value, list):
        return {path for item in value for path in paths(item, above + "[]")}
    found = set()
    if isinstance(value, dict):
        for key, item in value.items():
            path = f"{above}.{key}" if above else key
            found |= {path} | paths(item, path)
    return found


def keys(program, release):
    """For each of the release's runs: the keys of each object that it prints, and of its file."""
    found = {}
    with tempfile.TemporaryDirectory() as folder:
        for path in (HERE.parent / "data/saved").glob("*.csv"):
            shutil.copy(path, folder)
        for run in (release / "runs.txt").read_text().splitlines():
            command, _, stream = run.partition(" < ")
            words, requests = command.split(), stream.split("; ") if stream else []
            done = subprocess.run(
                [program, *words, "--json"],
                input="".join(f"{request}\n" for request in requests),
                capture_output=True,
                encoding="utf-8",
                cwd=folder,
            )
            # Each stream ends with a request that is refused.
            if done.returncode != (1 if stream else 0):
                raise RuntimeError(f"{run}: status {done.returncode}: {done.stderr}")
            if stream:
                answers = zip(requests, done.stdout.splitlines(), strict=True)
                texts = {f"{command} < {request}": answer for request, answer in answers}
            else:
                texts = {command: done.stdout}
            if "-o" in words and words[-1].endswith(".json"):
                texts[words[-1]] = Path(folder, words[-1]).read_text(encoding="utf-8")
            found |= {name: sorted(paths(json.loads(text))) for name, text in texts.items()}
    return found


def lost(record: Path, today: dict[str, list[str]]) -> list[tuple[str, str]]:
    """What the record has and today lacks. Additions break no promise."""
    return [
        (place, name)
        for place, names in json.loads(record.read_text()).items()
        for name in names
        if name not in today.get(place, [])
    ]


def save(path: Path, lists: dict[str, list[str]]) -> None:
    lines = (f" {json.dumps(place)}: {json.dumps(names)}" for place, names in lists.items())
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def main():
    program, include, release = (Path(word).resolve() for word in sys.argv[1:])
    (release / "headers.txt").write_text("".join(f"{header}\n" for header in headers(include)))
    save(release / "flags.json", flags(program))
    save(release / "keys.json", keys(program, release))


if __name__ == "__main__":
    main()
