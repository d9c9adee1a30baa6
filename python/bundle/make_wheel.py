"""Makes a self-contained wheel for the Python that runs this, from a build of Blindcut.

usage: make_wheel.py BUILD_FOLDER

The wheel goes into that folder. `./dev wheel` installs the tools and runs this.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import notices

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]


def run(*words: str | Path, **variables: str) -> None:
    """Runs a tool of this Python's environment, and shows what it says only if it fails."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, **variables}
    done = subprocess.run(words, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode != 0:
        sys.exit(f"{done.stdout.decode(errors='replace')}wheel: {words[0]} failed")


def only(folder: Path, pattern: str) -> Path:
    (path,) = folder.glob(pattern)
    return path


def build_plain(build: Path, work: Path) -> Path:
    """A wheel that needs the system's libraries. Only the module is compiled."""
    prefix, folder = work / "prefix", work / "plain"
    run("cmake", "--install", build, "--prefix", prefix, "--strip")
    options = ["-Ccmake.source-dir=python", f"-Ccmake.define.blindcut_ROOT={prefix}"]
    run("pip", "wheel", "--no-build-isolation", "--no-deps", "--wheel-dir", folder, *options, ROOT)
    return only(folder, "*.whl")


def build_lapack_replacement(work: Path) -> Path:
    """A folder in which our own two routines go by LAPACK's name."""
    folder = work / "lapack"
    folder.mkdir()
    flags = ["-std=c++20", "-O3", "-ffp-contract=off", "-fPIC", "-shared", "-s"]
    run(os.environ.get("CXX", "c++"), *flags, HERE / "lu.cpp", "-o", folder / notices.OWN_LIBRARY)
    (folder / "liblapack.so.3").symlink_to(notices.OWN_LIBRARY)
    return folder


def bundle_libraries(wheel: Path, work: Path) -> Path:
    folder, first = work / "bundled", build_lapack_replacement(work)
    run("auditwheel", "repair", "--wheel-dir", folder, wheel, LD_LIBRARY_PATH=str(first))
    return only(folder, "*.whl")


def add_notices(wheel: Path, work: Path, destination: Path) -> Path:
    run("wheel", "unpack", "--dest", work / "unpacked", wheel)
    tree = only(work / "unpacked", "*")
    libraries = sorted(path.name for path in (tree / "blindcut.libs").iterdir())
    notices.write(libraries, only(tree, "*.dist-info") / "licenses")
    run("wheel", "pack", "--dest-dir", destination, tree)
    return destination / wheel.name


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    build = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        print(add_notices(bundle_libraries(build_plain(build, work), work), work, build))


if __name__ == "__main__":
    main()
