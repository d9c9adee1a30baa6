// Puts the page together for one instance at a time.

const report = JSON.parse(byId("data").textContent);
const chosenPairs = new Set();
const currentInstance = () => report.instances[byId("instance").value];
const lengthsOf = (rows) => [...new Set(rows.map((row) => row.k))];

function methodLabel(method) {
  if (method.startsWith("tree-")) return `Spanning tree: ${methodLabel(method.slice("tree-".length)).toLowerCase()}`;
  return METHODS[method]?.label ?? "Optimum with hindsight";
}

function showFigures(rows) {
  const cells = (row) => [
    methodLabel(row.method),
    readable(row.cost),
    row.ratio.toFixed(3),
    `${row.ratio_low.toFixed(3)} to ${row.ratio_high.toFixed(3)}`,
    row.seconds.toFixed(2),
  ];
  byId("figures").replaceChildren(
    ...lengthsOf(rows).map((k, place) => {
      const own = rows.filter((row) => row.k === k);
      const heading = `k = ${readable(k)}: ${counted(own[0].samples, "scenario")}${own[0].hindsight_exact ? "" : ", not all proved optimal"}`;
      const figures = table(["Method", "Cost", "Ratio", "95% interval", "Seconds"], own.map(cells));
      return html("details", place === Number(byId("k").value) ? { open: "" } : {}, html("summary", {}, heading), html("div", { class: "scrolls" }, figures));
    }),
  );
}

function showPicture() {
  const { picture } = currentInstance();
  byId("picture").hidden = !picture;
  if (!picture) return;
  for (const id of ["chosen", "union", "key", "summary"]) byId(id).replaceChildren();
  byId("pair-choice").hidden = picture.kind !== "network";
  byId("station-choice").hidden = picture.kind !== "stations";
  byId("drawing").toggleAttribute("hidden", picture.kind === "summary");
  const show = { network: showNetwork, stations: showStations, summary: showCostliest }[picture.kind];
  show(picture, picture.plans[byId("k").value], chosenPairs);
}

function drawAll() {
  showRatios(currentInstance().rows);
  showTreeBeside(currentInstance().rows);
  showPicture();
}

function showInstance() {
  const { name, description, finding, left_out: leftOut, rows } = currentInstance();
  byId("finding").textContent = finding;
  byId("description").textContent = [`${name}: ${description}`, ...leftOut].join(" ");
  const best = rows.filter((row) => row.method === "best");
  setOptions(byId("k"), best.map((row) => `k = ${readable(row.k)}`));
  byId("k").value = best.indexOf(best.reduce((worst, row) => (row.ratio > worst.ratio ? row : worst)));
  chosenPairs.clear();
  showFigures(rows);
  drawAll();
}

setOptions(byId("instance"), report.instances.map(({ name }) => name));
byId("instance-choice").hidden = report.instances.length < 2;
byId("limited").hidden = !report.limited;
byId("instance").onchange = showInstance;
byId("k").onchange = showPicture;
showInstance();

let drawnWidth = document.body.clientWidth;
addEventListener("resize", () => {
  if (document.body.clientWidth !== drawnWidth) drawAll();
  drawnWidth = document.body.clientWidth;
});
