"""The docstrings' examples, the manual's Python, and the stubs."""

import doctest
import importlib
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import blindcut
import pytest
from conftest import GRAPHS, ROOT

pytestmark = pytest.mark.filterwarnings("ignore::blindcut.Note")
PAGES = [
    page for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")] if "```pycon" in page.read_text()
]


def test_the_docstrings_examples_run():
    names = [found.name for found in pkgutil.iter_modules(blindcut.__path__, "blindcut.")]
    modules = [blindcut, *(importlib.import_module(name) for name in names if "__" not in name)]
    results = [doctest.testmod(module, extraglobs={"blindcut": blindcut}) for module in modules]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 30


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manuals_python_prints_what_it_shows(page):
    Path("graphs").symlink_to(GRAPHS)
    code = "\n".join(
        re.findall(r"^```pycon\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)
    )
    test = doctest.DocTestParser().get_doctest(code, {}, page.name, None, None)
    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test)
    assert result.attempted and not result.failed


def test_the_stubs_match_the_module():
    # nanobind's classes have a metaclass and a __new__ of their own, which no caller sees.
    Path("allowed.txt").write_text(r"blindcut\._native\.\w+\.(__new__|__init__)" + "\n")
    Path("mypy.ini").write_text(
        "[mypy]\n[mypy-numpy.*,pandas.*,scipy.*]\nfollow_imports = skip\nfollow_imports_for_stubs = true\nignore_missing_imports = true\n"
    )
    words = ["mypy.stubtest", "blindcut._native", "--concise", "--mypy-config-file", "mypy.ini"]
    words += ["--allowlist", "allowed.txt", "--ignore-unused-allowlist"]
    done = subprocess.run([sys.executable, "-m", *words], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert (Path(blindcut.__file__).parent / "py.typed").exists()
