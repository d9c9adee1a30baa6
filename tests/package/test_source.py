"""Building from source, as far as that goes without compiling the library again."""

import os
import re
import shutil
import subprocess
import tomllib
from pathlib import Path

from calling import ROOT, call

PYTHON = ROOT / "build/wheel-tools/bin/python"


def missing_packages(folder: Path, *options: str, **variables: str) -> list[str]:
    """The packages that a failed configuration names, in its only error."""
    tools = {name: shutil.which(name) for name in ("cmake", "ninja")}
    words = [str(tools["cmake"]), "-S", str(ROOT), "-B", str(folder), "-G", "Ninja", *options]
    words += [f"-DCMAKE_MAKE_PROGRAM={tools['ninja']}", "-DBLINDCUT_BUILD_TESTS=OFF"]
    done = subprocess.run(words, capture_output=True, text=True, env=os.environ | variables)
    assert done.returncode != 0 and done.stderr.count("CMake Error") == 1, done.stderr
    (names,) = re.findall(r"apt-get install (.*)", done.stderr)
    return str(names).split()


def test_all_missing_packages_are_named_in_one_line(tmp_path: Path) -> None:
    hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("fmt", "CLI11")]
    names = missing_packages(tmp_path, *hidden, PKG_CONFIG_LIBDIR=str(tmp_path))
    assert names == "coinor-libcbc-dev libcli11-dev libfmt-dev libutf8proc-dev libzip-dev".split()


def test_without_a_compiler_everything_is_named(tmp_path: Path) -> None:
    hidden = [
        f"-DCMAKE_FIND_ROOT_PATH_MODE_{kind}=ONLY" for kind in ("PACKAGE", "LIBRARY", "INCLUDE")
    ]
    hidden += [
        f"-DCMAKE_FIND_ROOT_PATH={tmp_path}/none",
        "-DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON",
    ]
    libraries = missing_packages(tmp_path / "with", *hidden)
    everything = missing_packages(tmp_path / "without", PATH="", CXX="absent-g++ -pthread")
    assert everything == sorted([*libraries, "g++"])
    assert all(name in (ROOT / "docs/installing.md").read_text() for name in libraries)


def test_the_sdist_holds_what_the_build_needs(wheel: Path, tmp_path: Path) -> None:
    script = f"from scikit_build_core.build import build_sdist; build_sdist({str(tmp_path)!r})"
    call(PYTHON, "-c", script, cwd=ROOT)
    source = tmp_path / "-".join(wheel.name.split("-")[:2])
    call("tar", "--extract", "--file", f"{source}.tar.gz", cwd=tmp_path)
    assert not (source / "build").exists()
    for name in call("git", "ls-files", "apps", "lib", "python", cwd=ROOT).splitlines():
        assert (source / name).is_file()

    settings = tomllib.loads((source / "pyproject.toml").read_text())["tool"]["scikit-build"]
    options = [f"-D{name}={value}" for name, value in settings["cmake"]["define"].items()]
    build = tmp_path / "build"
    call("cmake", "-S", source, "-B", build, "-GNinja", f"-DPython_EXECUTABLE={PYTHON}", *options)
    commands = call("ninja", "-C", build, "-t", "commands")
    assert "unity_native" in commands and "unity_multicut" in commands
    assert "blindcut_tests" not in commands
