
// Puts the report together for one instance at a time.

const currentInstance = () => pageData.instances[byId("instance").value];
const rowsOf = (rounds) => rounds.flatMap(({ k, congestion, rows }) => rows.map((row) => ({ ...row, k, congestion })));
const setOptions = (select, labels) => fill(select, labels.map((label, value) => html("option", { value }, label)));
const methodLabel = (method) => METHODS[method]?.label ?? "Optimum with hindsight";
let planContext = {};

function showFigures({ rounds, treeRounds, opening }) {
  const cells = (label, row) => [label, readable(row.cost), row.ratio.toFixed(3), `${row.low.toFixed(3)} to ${row.high.toFixed(3)}`, row.seconds.toFixed(2)];
  fill(byId("figures"), rounds.map(({ k, samples, exact, rows }, at) => {
    const onTree = (treeRounds[at]?.rows ?? []).filter((row) => row.method !== "paper-on-trees");
    const heading = `k = ${readable(k)}: ${counted(samples, "scenario")}${exact ? "" : ", not all proved optimal"}`;
    const figures = table(["Method", "Cost", "Ratio", "95% interval", "Seconds"], [
      ...rows.map((row) => cells(methodLabel(row.method), row)),
      ...onTree.map((row) => cells(`Spanning tree: ${methodLabel(row.method).toLowerCase()}`, row)),
    ]);
    return html("details", at === opening ? { open: "" } : {}, html("summary", {}, heading), html("div", { class: "scrolls" }, figures));
  }));
}

function showPlan() {
  const { picture, rounds } = currentInstance();
  byId("picture").hidden = !picture;
  currentMap = null;
  if (!picture) return;
  const [plan, round] = [picture.results, rounds].map((list) => list[byId("k").value]);
  const view = resultView(picture, { ...plan, separate: plan.sampled ? null : round.rows[0].cost }, planContext);
  fill(byId("explorer"), view.explorer);
  fill(byId("lead"), view.lead);
  view.start();
}

function drawCharts() {
  const { rounds, treeRounds } = currentInstance();
  showRatios(rowsOf(rounds));
  showTreeBeside(rowsOf(rounds), rowsOf(treeRounds));
}

function showInstance() {
  const instance = currentInstance();
  byId("finding").textContent = instance.finding;
  byId("description").textContent = [`${instance.name}: ${instance.description}`, ...instance.leftOut].join(" ");
  setOptions(byId("k"), instance.rounds.map(({ k }) => `k = ${readable(k)}`));
  byId("k").value = instance.opening;
  planContext = {};
  showFigures(instance);
  drawCharts();
  showPlan();
}

const isNamedTwice = (name) => pageData.instances.filter((other) => other.name === name).length > 1;
setOptions(byId("instance"), pageData.instances.map(({ name }, at) => (isNamedTwice(name) ? `${name} (${at + 1})` : name)));
byId("instance-choice").hidden = pageData.instances.length < 2;
byId("limited").hidden = !pageData.limited;
byId("instance").onchange = showInstance;
byId("k").onchange = showPlan;
showInstance();

let drawnWidth = document.body.clientWidth;
addEventListener("resize", () => {
  if (document.body.clientWidth !== drawnWidth) drawCharts();
  drawnWidth = document.body.clientWidth;
});
