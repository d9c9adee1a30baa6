"""The report in headless Chromium."""

import html
import json
import re
import subprocess
from pathlib import Path

from conftest import AWKWARD_NAMES, ROOT, awkward_graph, run, summary

QUICK = ["--effort", "fast", "--samples", 3, "-o", "report.html"]
HARNESS = """<script>
const faults = [];
addEventListener("error", (event) => faults.push(event.message));
addEventListener("load", () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const choose = (selector, value) => {
    one(selector).value = value;
    one(selector).dispatchEvent(new Event("change"));
  };
  const data = JSON.parse(one("#data").textContent);
  const result = (() => { STEPS })();
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  document.body.textContent = JSON.stringify({ result, faults, loaded });
});
</script>"""


def in_browser(steps):
    """What the script `steps` returns once the page has loaded."""
    page = Path("report.html").read_text()
    probe = Path("probe.html").resolve()
    probe.write_text(page.replace("<head>", "<head>" + HARNESS.replace("STEPS", steps), 1))
    options = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]
    options += [f"--user-data-dir={probe.parent}/profile", "--window-size=500,900", "--dump-dom"]
    dom = subprocess.run(
        ["chromium", *options, probe.as_uri()], capture_output=True, text=True, timeout=300
    )
    body = re.search(r"<body>(\{.*\})</body>", dom.stdout, re.DOTALL)
    assert body, dom.stderr
    seen = json.loads(html.unescape(body[1]))
    assert seen["faults"] == [] and seen["loaded"] == []
    return seen["result"]


def test_choosing_pairs_lights_up_their_cuts_and_names_stay_text():
    instance = [awkward_graph(), "-k", 4]
    run("compare", *instance, *QUICK)
    seen = in_browser("""
        const { nodes, edges, pairs } = data.instances[0].picture;
        const names = (ends) => ends.slice(0, 2).map((node) => nodes[node][0]);
        const lit = () => all("#drawing .edge.lit").map((line) => names(edges[line.dataset.edge]));
        const before = lit();
        choose("#pair", 0);
        choose("#pair", 5);
        return { before, after: lit(), pairs: [0, 5].flatMap((pair) => names(pairs[pair])),
                 union: one("#union").textContent,
                 titles: all("#drawing .node title").map((title) => title.textContent),
                 lines: all("#ratios path, #ratios polyline").length,
                 strangers: all("img, iframe").length,
                 overflow: document.documentElement.scrollWidth - innerWidth };""")
    run("plan", *instance, "--effort", "fast")
    union = summary("lookup", "plan.json", *seen["pairs"])
    assert seen["before"] == [] and union["edges"]
    assert sorted(seen["after"]) == sorted([e["source"], e["target"]] for e in union["edges"])
    assert f"costs {union['cost']:g}" in seen["union"]
    assert sorted(seen["titles"]) == sorted(AWKWARD_NAMES)
    assert seen["lines"] > 0 and seen["strangers"] == 0 and seen["overflow"] <= 0


def test_discs_get_a_map():
    run("discs", "compare", ROOT / "graphs/masts.csv", "--mesh", 100, "-k", 3, *QUICK)
    seen = in_browser("""
        choose("#station", one("#station").options[1].value);
        return { shapes: all("#drawing circle").length, words: one("#union").textContent };""")
    assert seen["shapes"] >= 20 and re.search(r"M\d+", seen["words"])


def test_a_graph_that_is_too_large_to_draw_is_summarised():
    run("generate", "tree", "-n", 40000, "-o", "tree.csv")
    run("compare", "tree.csv", "--random-pairs", 5, "-k", 2, *QUICK)
    seen = in_browser('return [one("#picture-words").textContent, all("#summary tr").length];')
    assert "too large to draw" in seen[0] and seen[1] > 1


def test_what_the_drawing_cannot_show_is_listed_with_the_reason():
    Path("g.csv").write_text("source,target,cost\na,<b>,5\n<b>,t,5\na,t,2\n")
    Path("pairs.csv").write_text("source,target\na,t\n")
    options = ["--directed", "--cut", "both", "--demands", "pairs.csv", "-k", 2]
    reason = summary("compare", "g.csv", *options, *QUICK)["instances"][0]["left_out"][0]
    seen = in_browser("""return [one("#description").textContent, one("#picture-words").textContent,
        all("#summary tr").map((row) => row.firstChild.textContent)];""")
    assert reason in seen[0] and "1 edge and 1 node" in seen[1] and seen[2][1:] == ["a → t", "<b>"]
