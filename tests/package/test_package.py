"""The Debian package and both ways to depend on the library, from outside the checkout."""

import json
import os
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from calling import ROOT, call

RELEASES = sorted(path.parent for path in ROOT.glob("tests/release/*/headers.txt"))

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


@pytest.fixture(scope="module")
def package():
    return max((ROOT / "build").glob("blindcut_*.deb"), key=os.path.getmtime)


@pytest.fixture(scope="module")
def prefix(package, tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked")
    call("dpkg-deb", "--extract", package, folder)
    return folder / "usr"


def build_consumer(prefix, folder, *options):
    """Builds the examples that the package brings, and returns what the first one prints."""
    docs = prefix / "share/doc/blindcut"
    call("cmake", "-S", docs / "examples", "-B", folder, "-G", "Ninja", *options)
    call("cmake", "--build", folder, "--parallel", os.cpu_count())
    return call(folder / "first_plan", cwd=docs)


def test_the_package_names_its_dependencies_and_does_the_main_job(package, prefix, tmp_path):
    depends = call("dpkg-deb", "--field", package, "Depends")
    assert all(name in depends for name in ("coinor-libcbc3", "libtbb12", "libtbb-dev", "libc6"))
    program, samples = prefix / "bin/blindcut", prefix / "share/doc/blindcut/graphs"
    assert (
        call(program, "--version").split()[1]
        == call("dpkg-deb", "--field", package, "Version").strip()
    )
    call(program, "plan", samples / "backbone.csv", "-k", 5, "--effort", "fast", cwd=tmp_path)
    answer = call(program, "lookup", "plan.json", "Lisbon", "Warsaw", "--json", cwd=tmp_path)
    assert json.loads(answer)["edges"]


def test_each_header_compiles_alone_and_leaks_nothing(prefix):
    headers = sorted((prefix / "include").rglob("*.hpp"))
    assert len(headers) > 20

    def included_by(header):
        flags = ["-std=c++20", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "-MD", "-MF", "-"]
        source = f'#include "{header}"\n'
        return call("g++", *flags, "-I", prefix / "include", "-xc++", "-", input=source, cwd="/")

    unwanted = r"/coin/|/nlohmann/|/tbb/|/fmt/|pugi|/(thread|mutex|future)\s"
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for header, files in zip(headers, pool.map(included_by, headers), strict=True):
            assert header.name in files and not re.search(unwanted, files), header


def test_find_package_finds_the_installed_library(prefix, tmp_path):
    assert " -- " in build_consumer(prefix, tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}")


@each_release
def test_every_released_header_is_installed(prefix, release):
    headers = (release / "headers.txt").read_text().split()
    assert [header for header in headers if not (prefix / "include" / header).is_file()] == []


@each_release
def test_programs_written_for_a_release_build_and_run(prefix, release, tmp_path):
    call("cmake", "-S", release, "-B", tmp_path, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
    call("cmake", "--build", tmp_path, "--parallel", os.cpu_count())
    for source in (release / "examples").glob("*.cpp"):
        assert call(tmp_path / "examples" / source.stem, cwd=release), source.name


def test_fetch_content_builds_the_library_alone(prefix, tmp_path):
    origin, build = tmp_path / "origin", tmp_path / "build"
    shutil.copytree(ROOT, origin, ignore=shutil.ignore_patterns("build", ".*"))
    git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    call(*git, "init", "--initial-branch=main")
    call(*git, "add", ".")
    call(*git, "commit", "--message=The working tree")
    options = [f"-DBLINDCUT_GIT_URL={origin.as_uri()}", "-DCMAKE_UNITY_BUILD=ON"]
    assert " -- " in build_consumer(prefix, build, *options, "-DCMAKE_CXX_COMPILER=clang++-19")
    assert not re.search("blindcut_(program|tests)", (build / "build.ninja").read_text())
