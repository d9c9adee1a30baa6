"""The report of `compare`, in headless Chromium."""

import re
from pathlib import Path

from browser import in_browser
from conftest import BACKBONE, ROOT, run, summary, write

QUICK = ["--effort", "fast", "--samples", 3, "-o", "report.html"]


def test_the_report_leads_with_the_saving_and_opens_where_that_is_largest():
    rows = summary("compare", *BACKBONE, "-k", "1,20", *QUICK)["rows"]
    cost = {(row["k"], row["method"]): row["cost"] for row in rows}
    saving, k = max((1 - cost[k, "best"] / cost[k, "min-cuts"], k) for k in (1, 20))
    seen = in_browser(
        "report.html",
        """const opened = { finding: text("#finding"), k: text("#k :checked"),
                            cut: column("#cut") };
        ask("Lisbon", "Warsaw");
        enter("#k", 0);
        return { ...opened, status: text("#status"), tile: text(".tile"),
                 legend: text("#legend"), clipped: text("#clipped") };""",
    )
    assert f"k = {k} " in seen["finding"] and f"{saving:.1%} less" in seen["finding"]
    assert seen["k"] == f"k = {k}" and seen["cut"]
    assert "Lisbon – Warsaw" in seen["status"] and "of 1 random request" in seen["tile"]
    assert str(ROOT) not in Path("report.html").read_text()
    assert "Best plan" in seen["legend"] and "fixed" not in seen["legend"]
    assert "fixed" in seen["clipped"]


def test_discs_get_a_map():
    run("discs", "compare", ROOT / "graphs/masts.csv", "--mesh", 100, "-k", 3, *QUICK)
    steps = 'const name = column("#used")[0]; press(name); return [name, text("#status")];'
    name, words = in_browser("report.html", steps)
    assert re.match(rf"{name} costs .*, serves \d+ points and is needed", words)


def test_one_way_links_and_removed_nodes_are_drawn():
    write("g.csv", "source,target,cost\na,<b>,5\n<b>,t,5\na,t,2\n")
    write("pairs.csv", "source,target\na,t\n")
    options = ["--directed", "--cut", "both", "--demands", "pairs.csv", "-k", 2]
    reason = summary("compare", "g.csv", *options, *QUICK)["instances"][0]["left_out"][0]
    description, cut, crossed, arrow = in_browser(
        "report.html",
        """const [[x, y], [toX, toY]] = [spot("a"), spot("t")];
        const aside = 3.2 / Math.hypot(toX - x, toY - y);
        const barb = [x + (0.62 - 2 * aside) * (toX - x) + 1.2 * aside * (toY - y),
                      y + (0.62 - 2 * aside) * (toY - y) - 1.2 * aside * (toX - x)];
        return [text("#description"), column("#cut"), colourAt(spot("<b>")), colourAt(barb)];""",
    )
    assert reason in description and cut == ["a → t", "<b>node"] and crossed == arrow == "red"
