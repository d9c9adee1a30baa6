"""The wheel, installed in a fresh environment and used from outside the checkout."""

import json
import re
import signal
import subprocess
from pathlib import Path

import pytest
from calling import ROOT, call

# What every manylinux system has.
SYSTEM = re.compile(r"lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+|z)\.so")

MAIN_JOB = """
import json, blindcut
plan = blindcut.plan([("a", "b", 1), ("b", "c", 2)], [("a", "c")], k=2)
star = [("hub", "x", 2), ("hub", "y", 3), ("hub", "z", 4)]
cut = blindcut.solve(star, [("x", "y"), ("y", "z"), ("x", "z")], exact=True)
print(json.dumps([[sorted(edge) for edge in plan.cut("a", "c")], cut.cost, cut.optimal]))
"""


def listed_components(site: Path) -> dict[str, dict[str, str]]:
    """The entries of NOTICES.txt, each with the text of its notice."""
    (index,) = site.glob("blindcut-*.dist-info/licenses/NOTICES.txt")
    entry = r"^(?P<name>\S+) .*\n  terms: (?P<terms>.*)\n  notice: (?P<file>.*)\n  as: (?P<as>.*)$"
    return {
        match["name"]: {**match.groupdict(), "text": (index.parent / match["file"]).read_text()}
        for match in re.finditer(entry, index.read_text(), re.MULTILINE)
    }


def test_python_does_the_main_job(environment: Path, tmp_path: Path) -> None:
    answer = call(environment / "bin/python", "-I", "-c", MAIN_JOB, cwd=tmp_path)
    assert json.loads(answer) == [[["a", "b"]], 5, True]


@pytest.mark.parametrize("command", [["blindcut"], ["python", "-m", "blindcut"]], ids=" ".join)
def test_the_command_does_the_main_job(
    environment: Path, wheel: Path, tmp_path: Path, command: list[str]
) -> None:
    def blindcut(*words: object) -> str:
        return call(environment / "bin" / command[0], *command[1:], *words, cwd=tmp_path, env={})

    assert blindcut("--version").split()[1] == wheel.name.split("-")[1]
    job = ["plan", ROOT / "graphs/backbone.csv", "-k", 5, "--effort", "fast"]
    question = ["lookup", "plan.json", "Lisbon", "Warsaw", "--json"]
    blindcut(*job)
    edges = json.loads(blindcut(*question))["edges"]
    (tmp_path / "plan.json").unlink()
    call(ROOT / "build/blindcut", *job, cwd=tmp_path)
    assert edges == json.loads(call(ROOT / "build/blindcut", *question, cwd=tmp_path))["edges"]


def test_the_command_fails_as_the_program_does(environment: Path, tmp_path: Path) -> None:
    ours, theirs = (
        subprocess.run(
            [program, "plan", "absent.csv", "-k", "2"], capture_output=True, cwd=tmp_path
        )
        for program in (environment / "bin/blindcut", ROOT / "build/blindcut")
    )
    assert ours.returncode == theirs.returncode != 0
    assert ours.stderr == theirs.stderr


def test_the_program_inherits_no_signal_that_python_ignores(environment: Path) -> None:
    script = (
        "import sys; from pathlib import Path; from blindcut import _program;"
        "_program.PROGRAM, sys.argv[1:] = Path('/bin/cat'), ['/proc/self/status']; _program.main()"
    )
    status = call(environment / "bin/python", "-I", "-c", script)
    (mask,) = re.findall(r"SigIgn:\s*(\w+)", status)
    assert not any(int(mask, 16) >> (number - 1) & 1 for number in (signal.SIGPIPE, signal.SIGXFSZ))


def test_the_package_is_typed_and_has_the_right_abi(site: Path, wheel: Path) -> None:
    assert (site / "blindcut/py.typed").is_file() and (site / "blindcut/_native.pyi").is_file()
    stable = site.parent.name != "python3.11"
    assert ("-cp312-abi3-manylinux" if stable else "-cp311-cp311-manylinux") in wheel.name
    assert (site / "blindcut/_native.abi3.so").is_file() == stable


def test_only_the_wheel_and_the_base_system_are_loaded(site: Path) -> None:
    (module,) = site.glob("blindcut/_native*.so")
    for binary in (module, site / "blindcut/bin/blindcut"):
        report = call("ldd", "--function-relocs", binary)
        loaded = dict(re.findall(r"(\S+) => (\S+)", report))
        assert any(name.startswith("libCbc") for name in loaded)
        outside = [name for name, path in loaded.items() if not path.startswith(str(site))]
        assert [name for name in outside if not SYSTEM.match(name)] == []
        assert re.findall(r"undefined symbol: (?!_?Py)\S+", report) == []


def test_every_bundled_library_has_a_notice(site: Path) -> None:
    components = listed_components(site).values()
    named = {name for component in components for name in component["as"].split()}
    unnamed = [path.name for path in (site / "blindcut.libs").iterdir() if path.name not in named]
    assert [name.partition("-")[0] for name in unnamed] == ["libblindcut_lu"]
    for component in components:
        assert "copyright" in component["text"].lower(), component["name"]
        if component["terms"] in ("Apache-2.0", "EPL-1.0"):
            assert "1. definitions" in component["text"].lower(), component["name"]


def test_every_header_that_was_compiled_in_has_a_notice(site: Path) -> None:
    units = call("ninja", "-C", ROOT / "build", "-t", "deps").split("\n\n")
    ours = "\n".join(unit for unit in units if unit.startswith(("lib/", "apps/")))
    headers = set(re.findall(r"/usr/include/\S+", ours))
    # One from each folder is enough below the top, and much faster.
    sample = {
        header if header.count("/") == 3 else Path(header).parent: header for header in headers
    }
    owners = call("dpkg-query", "--search", *(Path(path).resolve() for path in sample.values()))
    packages = {line.partition(": ")[0] for line in owners.splitlines()}
    sources = set(call("dpkg-query", "--show", "-f", "${source:Package} ", *packages).split())
    used = {name for name in sources if not re.fullmatch(r"gcc-\d+|glibc|linux", name)}
    assert "liblemon" in used
    assert (used | {"nanobind", "robin-map"}) - set(listed_components(site)) == set()


def test_nothing_is_under_the_gpl(site: Path) -> None:
    assert [
        name for name, entry in listed_components(site).items() if "GPL" in entry["terms"]
    ] == []
    binaries = [*site.glob("blindcut.libs/*"), *site.glob("blindcut/*.so")]
    for binary in [*binaries, site / "blindcut/bin/blindcut"]:
        symbols = call("readelf", "--wide", "--dynamic", "--dyn-syms", binary)
        assert not re.search(r"gfortran|quadmath|glpk|\bglp_|libreadline|libgmp", symbols), binary


def test_a_library_with_other_terms_is_refused() -> None:
    (library,) = Path("/usr/lib").glob("*/libgfortran.so.5.*")
    script = f"import notices; notices.components([{library.name!r}])"
    done = subprocess.run(
        [ROOT / "build/wheel-tools/bin/python", "-B", "-c", script],
        capture_output=True,
        text=True,
        cwd=ROOT / "python/bundle",
    )
    assert done.returncode == 1 and "does not allow" in done.stderr
