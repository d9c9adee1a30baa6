"""Fills a folder with first inputs for the fuzzer: the tests' small files and string literals."""

import re
import sys
from pathlib import Path

tests = Path(__file__).resolve().parents[1]
files = [path.read_bytes() for path in (tests / "data").rglob("*") if path.is_file()]
for source in (tests / "io").glob("*.cpp"):
    code = re.sub(rb'"\s*\n\s*"', b"", source.read_bytes())
    files += re.findall(rb'R"\((.*?)\)"', code, re.DOTALL)
    literals = re.findall(rb'"((?:[^"\\\n]|\\.)*\\n(?:[^"\\\n]|\\.)*)"', code)
    files += [literal.decode("unicode_escape").encode("latin-1", "ignore") for literal in literals]

corpus = Path(sys.argv[1])
corpus.mkdir(parents=True, exist_ok=True)
for number, content in enumerate(files):
    for reader in "gdtpmcsSfxP":
        (corpus / f"seed-{number}-{ord(reader)}").write_bytes(reader.encode() + content[:4000])
