"""The manual's commands and code, and the examples in the help."""

import re
import shlex
import subprocess
from pathlib import Path

import pytest
from conftest import PROGRAM, ROOT, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = Path(PROGRAM).parent / "examples"


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


@pytest.fixture
def shell():
    """Runs a command as if from the top of a checkout that has just been built."""
    Path("graphs").symlink_to(ROOT / "graphs")
    Path("build").symlink_to(EXAMPLES.parent)

    def output_of(command):
        alias = f'blindcut() {{ {shlex.quote(PROGRAM)} "$@"; }}\n'
        script = alias + command.replace("./dev run ", "blindcut ")
        done = subprocess.run(
            ["bash", "-c", script], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        return done.returncode, done.stdout

    return output_of


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name
)
def test_commands_print_what_the_page_shows(page, shell):
    for step in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]:
        command, shown = step.split("\n", 1)
        _, printed = shell(command)
        pattern = re.escape(shown).replace("…", ".*")
        assert re.fullmatch(pattern, printed, re.DOTALL), f"$ {command}\n{printed}"


def test_code_in_the_manual_is_taken_from_the_examples():
    sources = " ".join(
        " ".join(path.read_text().split()) for path in (ROOT / "examples").glob("*.cpp")
    )
    shown = [code for page in PAGES for code in blocks(page, "cpp")]
    assert shown and [code for code in shown if " ".join(code.split()) not in sources] == []


def test_links_and_paths_in_the_manual_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_table_of_algorithms_names_real_tests():
    tests = "".join(path.read_text() for path in (ROOT / "tests").rglob("*_test.cpp"))
    named = re.findall(r"`([A-Z]\w+)\.([A-Z]\w+)`", (ROOT / "docs/algorithms.md").read_text())
    assert (
        named
        and [test for test in named if not re.search(r"\({},\s+{}\)".format(*test), tests)] == []
    )


def commands(*words):
    text = run(*words, "--help").stdout
    yield text
    listed = text.partition("Commands:")[2] or text.partition("Subcommands:")[2]
    for name in re.findall(r"^  (?!blindcut)([a-z]+)  ", listed, re.MULTILINE):
        yield from commands(*words, name)


def test_every_help_has_an_example_that_runs(shell):
    Path("requests.txt").write_text("")
    helps = list(commands())
    assert len(helps) == 35
    for text in helps:
        examples = text.split("Example:\n")[1].strip().splitlines()
        for example in examples:
            works = "--effort" in text and "--effort" not in example
            status, printed = shell(example + (" --effort fast --time-limit 0.5" if works else ""))
            assert status == 0, f"{example}\n{printed}"


def test_every_option_is_in_the_manual():
    options = {option for text in commands() for option in re.findall(r"--[a-z-]+", text)}
    manual = (ROOT / "docs/commands.md").read_text()
    assert sorted(option for option in options if option not in manual) == []
