
// Ratio against k, one line for each method.

const MARKERS = {
  circle: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  square: "M-3.5-3.5h7v7h-7z",
  up: "M0-4.5l4.5 8h-9z",
  down: "M0 4.5l4.5-8h-9z",
  diamond: "M0-5l5 5l-5 5l-5-5z",
  cross: "M-4-4l8 8m0-8l-8 8",
  none: "",
};

const METHODS = {
  "min-cuts": { label: "Separate minimum cuts", colour: "red", marker: "square", dash: "" },
  cheapest: { label: "Separate cheapest choices", colour: "red", marker: "square", dash: "" },
  fixed: { label: "One fixed solution for all", colour: "muted", marker: "cross", dash: "9 4" },
  "paper-on-trees": { label: "Paper, priced on its trees", colour: "purple", marker: "down", dash: "2 3" },
  paper: { label: "Paper's plan", colour: "orange", marker: "up", dash: "6 3" },
  greedy: { label: "Greedy, online", colour: "muted", marker: "diamond", dash: "3 3" },
  online: { label: "Online", colour: "green", marker: "diamond", dash: "9 3 2 3" },
  best: { label: "Best plan", colour: "blue", marker: "circle", dash: "" },
  bound: { label: "Bound on every plan", colour: "ink", marker: "none", dash: "1 4" },
};

function series(method, points) {
  const { colour, marker, dash } = METHODS[method];
  const group = svg("g", { class: `series ${method}`, style: `color: var(--${colour})` });
  group.append(svg("polyline", { points: points.map(({ x, y }) => `${x},${y}`).join(" "), "stroke-dasharray": dash }));
  for (const { x, y, low, high, words } of points.filter((point) => !point.bare)) {
    if (words) group.append(svg("path", { class: "whisker", d: `M${x} ${low}V${high}m-3 0h6M${x - 3} ${low}h6` }));
    group.append(svg("path", { d: MARKERS[marker], transform: `translate(${x} ${y})` }, svg("title", {}, words ?? "")));
  }
  return group;
}

const lineSample = (method) => series(method, [{ x: 1, y: 7, bare: true }, { x: 17, y: 7 }, { x: 33, y: 7, bare: true }]);

/** One fixed solution is absurdly costly for a few requests, so it does not set the scale. */
function ratioRange(rows) {
  const plans = rows.filter((row) => row.method !== "fixed");
  const top = Math.max(1.05, ...(plans.length ? plans : rows).map((row) => Math.min(row.high, 1.1 * row.ratio)));
  return [Math.min(1, ...rows.map((row) => row.ratio)), top];
}

function drawChart(chart, rows, [bottom, top], height) {
  const width = chart.parentNode.clientWidth;
  const [left, right, above, below] = [42, 18, 10, 42];
  const rough = (top - bottom) / 5;
  const step = [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough);
  const [first, last] = [Math.floor(bottom / step + 1e-6), Math.ceil(top / step)];
  const y = (ratio) => above + ((last - ratio / step) / (last - first)) * (height - above - below);
  const lengths = [...new Set(rows.map((row) => row.k))];
  const reach = Math.log(lengths.at(-1) / lengths[0]);
  const x = (k) => left + 10 + (reach ? Math.log(k / lengths[0]) / reach : 0.5) * (width - left - right - 10);

  chart.setAttribute("viewBox", `0 0 ${width} ${height}`);
  chart.replaceChildren(svg("path", { class: "base", d: `M${left} ${y(1)}H${width}` }));
  for (let tick = first; tick <= last; tick++) {
    chart.prepend(svg("path", { class: "grid", d: `M${left} ${y(tick * step)}H${width}` }));
    chart.append(svg("text", { x: left - 6, y: y(tick * step) + 4, "text-anchor": "end" }, readable(tick * step)));
  }
  let free = 0;
  for (const k of lengths) {
    const label = k.toLocaleString("en", { notation: k >= 1e4 ? "compact" : "standard" });
    if (x(k) - 4 * label.length < free) continue;
    free = x(k) + 4 * label.length + 4;
    chart.append(svg("text", { x: x(k), y: height - below + 18, "text-anchor": "middle" }, label));
  }
  chart.append(svg("text", { x: (left + width) / 2, y: height - 6, "text-anchor": "middle" }, "requests, k"));
  const plot = svg("svg", { width, height: height - below + 6 });
  for (const method of Object.keys(METHODS)) {
    const points = rows
      .filter((row) => row.method === method)
      .map((row) => ({
        x: x(row.k),
        y: y(row.ratio),
        low: y(row.low),
        high: y(row.high),
        words: `${METHODS[method].label}, k = ${row.k}: ${row.ratio.toFixed(3)}`,
      }));
    if (points.length) plot.append(series(method, points));
  }
  chart.append(plot);
  return last * step;
}

const hiddenMethods = new Set();

/** A method none of whose points is on the chart is named below it, and not in the legend. */
function showRatios(rows) {
  const known = rows.filter((row) => row.method in METHODS);
  const shown = known.filter((row) => !hiddenMethods.has(row.method));
  const scale = ratioRange(shown);
  const top = drawChart(byId("ratios"), shown, scale, 340);
  const methods = [...new Set(known.map((row) => row.method))];
  const above = methods.filter((method) => !hiddenMethods.has(method) && shown.every((row) => row.method !== method || row.ratio > top));
  const drawn = shown.filter((row) => !above.includes(row.method));
  if (above.length) drawChart(byId("ratios"), drawn, scale, 340);
  byId("clipped").textContent = [
    ...above.map((method) => `${METHODS[method].label} costs too much for this chart; see the table below.`),
    ...(drawn.some((row) => row.ratio > top) ? ["A line that leaves the top of the chart goes on in the table below."] : []),
  ].join(" ");
  fill(byId("legend"), methods.filter((method) => !above.includes(method)).map((method) =>
    button([svg("svg", {}, lineSample(method)), METHODS[method].label], () => {
      if (!hiddenMethods.delete(method)) hiddenMethods.add(method);
      showRatios(rows);
      byId(`line-${method}`)?.focus();
    }, { id: `line-${method}`, "aria-pressed": !hiddenMethods.has(method) })));
}

function showTreeBeside(rows, treeRows) {
  const methods = ["min-cuts", "paper", "best"];
  const [general, tree] = [rows, treeRows].map((list) => list.filter((row) => methods.includes(row.method)));
  byId("beside").hidden = tree.length === 0;
  if (tree.length === 0) return;
  const congestion = general.find((row) => row.congestion !== null)?.congestion;
  byId("beside-words").textContent =
    "The same pairs and scenarios, each side against its own optimum with hindsight." +
    (congestion ? ` The Räcke trees that stand in for the network have a measured congestion of ${congestion.toFixed(1)}; a tree's is 1.` : "");
  const scale = ratioRange([...general, ...tree]);
  drawChart(byId("general"), general, scale, 250);
  drawChart(byId("tree"), tree, scale, 250);
  byId("beside-legend").replaceChildren(...methods.map((method) => keyEntry(lineSample(method), METHODS[method].label)));
}
