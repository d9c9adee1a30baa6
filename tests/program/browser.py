"""Runs a script in a page, in headless Chromium."""

import html
import json
import re
import subprocess
from pathlib import Path

HARNESS = """<script>
const faults = [];
addEventListener("error", (event) => faults.push(event.message));
addEventListener("load", () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const text = (selector) => one(selector)?.textContent ?? null;
  const enter = (selector, value) => {
    one(selector).value = value;
    one(selector).dispatchEvent(new Event("change"));
  };
  const ask = (source, target) => [enter("#from", source), enter("#to", target)];
  const column = (list, at = 0) => all(`${list} tbody tr`).map((row) => row.cells[at].textContent);
  const copied = (list) => {
    let value = null;
    document.execCommand = () => (value = one("textarea").value);
    one(`${list} .copy`)?.click();
    return value;
  };
  const spot = (name) => {
    currentMap.draw(); // a map that was slow to draw puts this off
    const id = currentMap.places.x.findIndex((_, at) => currentMap.nameOf(at) === name);
    return [currentMap.sx[id], currentMap.sy[id]];
  };
  const touch = (type, [x, y], pointerId = 1) => {
    const { left, top } = one("#map").getBoundingClientRect();
    const event = new PointerEvent(type, { clientX: left + x, clientY: top + y, pointerId });
    one("#map").dispatchEvent(event);
  };
  const press = (name) => ["pointerdown", "pointerup"].forEach((type) => touch(type, spot(name)));
  const colourAt = (place) => {
    const [x, y] = place.map((along) => along * currentMap.density);
    const pixel = [...one("#map").getContext("2d").getImageData(x, y, 1, 1).data].slice(0, 3);
    const code = `#${pixel.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
    const style = getComputedStyle(document.body);
    const names = [...PALETTE, "red", "grey"];
    return names.find((name) => style.getPropertyValue(`--${name}`).trim() === code) ?? code;
  };
  let result = null;
  try {
    result = (() => { STEPS })();
  } catch (error) {
    faults.push(error.stack);
  }
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  const strangers = all("img, iframe").length;
  const overflow = document.documentElement.scrollWidth > innerWidth;
  document.body.textContent = JSON.stringify({ result, faults, loaded, strangers, overflow });
});
</script>"""


def in_browser(page, steps, **values):
    """What the script `steps` returns once the page has loaded. It sees `values` by their names."""
    constants = "".join(f"const {name} = {json.dumps(value)};" for name, value in values.items())
    harness = HARNESS.replace("STEPS", constants.replace("<", "\\u003c") + steps)
    probe = Path("probe.html").resolve()
    probe.write_text(Path(page).read_text().replace("<head>", "<head>" + harness, 1))
    options = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]
    options += [f"--user-data-dir={probe.parent}/profile", "--window-size=500,900", "--dump-dom"]
    dom = subprocess.run(
        ["chromium", *options, probe.as_uri()], capture_output=True, text=True, timeout=300
    )
    body = re.search(r"<body>(\{.*\})</body>", dom.stdout, re.DOTALL)
    assert body, dom.stderr
    seen = json.loads(html.unescape(body[1]))
    result = seen.pop("result")
    assert seen == {"faults": [], "loaded": [], "strangers": 0, "overflow": False}, seen
    return result
