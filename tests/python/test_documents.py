"""The docstrings' examples, the manual's Python, and the stubs."""

import ast
import doctest
import importlib
import pkgutil
import re
from pathlib import Path

import blindcut
import pytest
from blindcut import _native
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
    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS).run(
        test
    )
    assert result.attempted and not result.failed


def assert_declared(body, owner, aliases):
    """stubtest cannot look into nanobind's functions, but they tell their own signatures."""

    def plain(annotation):
        text = ast.unparse(annotation).replace("blindcut._native.", "")
        for name, meaning in reversed(aliases.items()):
            text = text.replace(name, meaning)
        return text

    def signature(function):
        return ast.parse(
            re.sub(r"ndarray\[.*?\]", "Any", function.__nb_signature__[0][0]).replace(
                "def (", "def f("
            )
            + ": ..."
        ).body[0]

    declared = set()
    for node in body:
        if not isinstance(node, ast.ClassDef | ast.FunctionDef | ast.AnnAssign | ast.Assign):
            continue
        name = getattr(node, "name", None) or getattr(node, "target", None) or node.targets[0]
        name = getattr(name, "id", name)
        if name in aliases:
            continue
        declared.add(name)
        real = getattr(owner, name)
        if isinstance(node, ast.ClassDef):
            assert_declared(node.body, real, aliases)
        elif isinstance(node, ast.FunctionDef):
            own = signature(getattr(real, "fget", real))
            counts = [len(one.args.posonlyargs + one.args.args) for one in (node, own)]
            assert counts[0] == counts[1], name
            assert plain(own.returns) in (
                plain(node.returns).replace("[Any]", ""),
                plain(node.returns),
                plain(node.returns).partition("[")[0],
            ), name
        elif isinstance(real, property):
            assert plain(signature(real.fget).returns) == plain(node.annotation), name
    assert {name for name in vars(owner) if not name.startswith("_")} <= declared


def test_the_stubs_match_the_module():
    folder = Path(blindcut.__file__).parent
    body = ast.parse((folder / "_native.pyi").read_text()).body
    aliases = {
        node.target.id: ast.unparse(node.value)
        for node in body
        if isinstance(node, ast.AnnAssign) and node.value
    }
    assert_declared(body, _native, aliases)
    assert (folder / "py.typed").exists()
