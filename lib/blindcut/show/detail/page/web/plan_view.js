
// A multicut plan: what it costs, what it is likely to cut, and the cut for any two ends.

const SIDE_COLOURS = ["blue", "orange"];
const savingOf = (plan) => (plan.separate > 0 ? 1 - plan.cost / plan.separate : 0);

function planTiles(network, plan, used) {
  const saving = savingOf(plan);
  const against = `separate minimum cuts (${readable(plan.separate)})`;
  return tiles(
    tile("Expected cost", readable(plan.cost), `of ${requestsPhrase(plan)}`),
    plan.separate !== null &&
      (saving < -0.0005 ? tile("Extra cost", tenths(-saving), `over ${against}`) : tile("Saving", tenths(Math.abs(saving)), `over ${against}`)),
    tile("May be cut", network.itemsPhrase(used), `for ${counted(network.pairCount, "listed pair")}`),
  );
}

function whyNoAnswer(network, ends, why, planFile) {
  if (why === "same") return "Choose two different ends.";
  if (why === "joined") return "Nothing separates these two: links that may not be cut join them.";
  if (why === "unlisted") {
    return "This pair is not listed, and the plan answers only its listed pairs on this network. Plan again, without --listed-only, for one that answers any pair.";
  }
  return planFile
    ? ["This page does not hold the cut for this pair. The plan's file answers it:", lookupCommand(planFile, ends.map((end) => network.names[end]))]
    : "This page does not hold the cut for this pair. blindcut plan saves a plan, from which blindcut lookup answers it.";
}

function planView(picture, plan, context) {
  const network = (context.network ??= new Network(picture));
  const chances = [...plan.edgeChances, ...plan.nodeChances];
  const used = range(chances.length).filter((item) => chances[item] > 0);
  used.sort((a, b) => chances[b] - chances[a] || network.cost(b) - network.cost(a));
  const listedPair = (pair) => [network.pairSources[pair], network.pairTargets[pair]];
  const ends = (context.ends ??= network.pairCount ? listedPair(0) : [null, null]);
  const kept = (context.kept ??= []);
  const typos = ["", ""];

  function choose(source, target) {
    [source, target].forEach((end, side) => {
      [ends[side], typos[side]] = [end, ""];
      fields[side].set(end);
    });
    update();
  }

  const partners = (end) => network.pairSources.flatMap((source, pair) => (source === end ? network.pairTargets[pair] : network.pairTargets[pair] === end ? source : []));
  const fields = ["From", "To"].map((label, side) => searchField({
    id: label.toLowerCase(),
    label: [html("span", { class: "swatch", style: `background: var(--${SIDE_COLOURS[side]})` }), label],
    search: network.search,
    favourites: () => (side === 1 ? partners(ends[0]) : network.pairSources.slice(0, 100)),
    chosen(end, text) {
      [ends[side], typos[side]] = [end, end === null ? text : ""];
      update();
    },
  }));
  const press = (node) => (ends[0] !== null && ends[1] === null ? choose(ends[0], node) : choose(node, null));
  const map = NetworkMap.of(network, chances, press, [
    cutKey(network, used, "link to cut"),
    keyEntry(keyDot("blue"), "side of From"),
    keyEntry(keyDot("orange"), "side of To"),
    keyEntry(svg("path", { d: "M3 6L31 1V13L3 8z", style: "fill: var(--ink); opacity: 0.25" }), "wider: likelier to be cut"),
  ]);

  const status = html("div", { id: "status", "aria-live": "polite" });
  const details = html("div");
  const chips = html("div", { id: "kept", class: "controls" });
  const keep = button("Keep it, and add a pair", () => {
    kept.push([...ends]);
    choose(null, null);
    byId("from").focus();
  }, { id: "keep" });

  function update() {
    const complete = !ends.includes(null);
    const own = complete ? network.answer(plan, ...ends) : {};
    const isKept = kept.some(([a, b]) => (a === ends[0] && b === ends[1]) || (!network.directed && a === ends[1] && b === ends[0]));
    const cuts = [...kept.map((pair) => network.answer(plan, ...pair).items), !isKept && own.items].filter(Boolean);
    const union = [...new Set(cuts.flat())].sort((a, b) => a - b);
    const cost = (items) => readable(sumOf(items, (item) => network.cost(item)));

    const typo = typos.find(Boolean);
    const prompt = ends[0] === null ? `Type${map ? " or press" : ""} a ${network.endNoun}.` : `Now type${map ? " or press" : ""} the other end.`;
    const trouble = typo ? unknownName(network.endNoun, typo, network.search) : !complete ? prompt : own.why && whyNoAnswer(network, ends, own.why, context.planFile);
    const subject = cuts.length > 1 ? `these ${cuts.length} pairs` : network.pairName(own.items ? ends : (kept[0] ?? []));
    const sharing = cuts.length > 1 ? ` One by one their cuts add up to ${cost(cuts.flat())}.` : "";
    const total = union.length ? `For ${subject}, cut ${network.itemsPhrase(union)}, at a cost of ${cost(union)}.${sharing}` : `For ${subject} nothing needs to be cut.`;
    fill(status, trouble ? html("div", { class: "notice" }, trouble) : null, cuts.length > 0 && html("p", { class: "verdict" }, total));

    const sides = own.items && network.whole ? ends.map((end, side) => network.side(end, union, side === 1)) : [];
    fill(
      details,
      sides.length > 0 && remark(`That leaves ${counted(sides[0].length, "node")} on the side of ${network.names[ends[0]]}, and ${readable(sides[1].length)} on that of ${network.names[ends[1]]}.`),
      itemList(network, union, map, { id: "cut", printedWhole: true }),
    );
    keep.disabled = !own.items || isKept;
    fill(chips, kept.map((pair, at) => button(`${network.pairName(pair)} ×`, () => {
      kept.splice(at, 1);
      update();
      byId("from").focus();
    }, { class: "chip", "aria-label": `Remove ${network.pairName(pair)}` })));
    map?.setScene({
      cut: union,
      regions: sides.map((nodes, side) => ({ nodes, colour: SIDE_COLOURS[side] })),
      marked: [...ends.map((end, side) => ({ end, colour: SIDE_COLOURS[side] })), ...kept.flat().filter((end) => !ends.includes(end)).map((end) => ({ end, colour: "paper" }))]
        .filter(({ end }) => end !== null),
    });
  }

  const likeliest = range(Math.min(3, network.pairSources.length)).map(listedPair);
  const questions = [
    html("div", { class: "fields" }, fields.map((field) => field.element)),
    likeliest.length > 1 && html("p", { class: "muted on-screen" }, "Likeliest: ",
      likeliest.map((pair, at) => [at > 0 && ", ", button(network.pairName(pair), () => choose(...pair), { class: "plain" })])),
    html("div", { class: "controls" }, keep, network.directed && button("Swap", () => choose(ends[1], ends[0]))),
    chips,
    status,
  ];
  const saved = savingOf(plan);
  return {
    headline: `This plan is expected to cost ${readable(plan.cost)}${saved >= 0.0005 ? `, which is ${tenths(saved)} less than separate minimum cuts` : ""}.`,
    description: network.describe() + (plan.sampled ? " The cost is for all pairs; the chances are for the listed sample of them." : ""),
    lead: [
      planTiles(network, plan, used),
      used.length > 0 && html("div", {}, html("h2", {}, "Most likely to be cut"), itemList(network, used, map, { id: "likeliest", first: 5, chanceOf: (item) => chances[item] })),
    ],
    task: "The cut for a request",
    explorer: explorerOf(questions, details, map),
    start() {
      choose(...ends);
      map?.fit();
    },
  };
}
