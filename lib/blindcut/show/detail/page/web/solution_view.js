
// A multicut solution: its cost and bound, what to remove, and the parts that are left.

/** The largest first, each unlike the larger ones that it touched, as far as the colours go. */
function colouredParts(network, partOf) {
  const count = partOf.reduce((most, part) => Math.max(most, (part ?? -1) + 1), 0);
  const parts = placesByValue(partOf, count).map((nodes, number) => ({ nodes, number, near: [] }));
  network.sources.forEach((source, edge) => {
    const [a, b] = [parts[partOf[source]], parts[partOf[network.targets[edge]]]];
    if (!a || !b || a === b) return;
    a.near.push(b);
    b.near.push(a);
  });
  const bySize = [...parts].sort((a, b) => b.nodes.length - a.nodes.length);
  bySize.forEach((part, rank) => {
    const taken = new Set(part.near.map((other) => other.colour));
    const turn = PALETTE.map((_, at) => PALETTE[(rank + at) % PALETTE.length]);
    part.colour = turn.find((colour) => !taken.has(colour)) ?? turn[0];
  });
  return { parts, bySize };
}

function solutionView(picture, solution) {
  const network = new Network(picture);
  const cut = network.items(solution.edges, solution.nodes);
  const { parts, bySize } = colouredParts(network, solution.parts ?? []);
  const partName = (part) => `Part ${part.number + 1}`;
  const status = html("div", { id: "status", "aria-live": "polite" });

  function choose(end, typo = "") {
    const nodes = end === null ? [] : network.members(end);
    const own = [...new Set(nodes.map((node) => parts[solution.parts[node]]))].filter(Boolean);
    const where = own.length > 1 ? `is spread over ${counted(own.length, "part")}` : own.length ? `is in ${partName(own[0]).toLowerCase()}, which has ${counted(own[0].nodes.length, "node")}` : "is removed";
    fill(status, end !== null ? html("p", { class: "verdict" }, `${network.names[end]} ${where}.`) : typo !== "" && html("div", { class: "notice" }, unknownName(network.endNoun, typo, network.search)));
    if (!typo) field.set(end);
    map?.setScene({
      cut,
      regions: own.length ? own : parts,
      marked: end === null ? [] : [{ end, colour: own[0]?.colour ?? "paper" }],
      interest: own.length ? own.flatMap((part) => part.nodes) : nodes,
    });
  }

  const field = searchField({ id: "node", label: `Find a ${network.endNoun}`, search: network.search, chosen: choose });
  const press = (node) => solution.parts && choose(node);
  const map = NetworkMap.of(network, [], press, [cutKey(network, cut, "link to cut"), parts.length > 0 && keyEntry(keyDot("blue"), "colours: the parts")]);
  const namesIn = (nodes) => nodes.map((node) => network.names[node]).join(", ");
  const partList = longList({
    id: "parts",
    items: bySize,
    first: 8,
    headings: ["Part", "Nodes"],
    cells: (part) => [
      [
        html("span", { class: "swatch", style: `background: var(--${part.colour})` }),
        button(partName(part), () => choose(part.nodes[0]), { class: "plain" }),
        html("span", { class: "muted" }, `: ${namesIn(part.nodes.slice(0, 4))}${part.nodes.length > 4 ? ", …" : ""}`),
      ],
      readable(part.nodes.length),
    ],
    pasted: { headings: ["part", "nodes", "members"], cells: (part) => [part.number + 1, part.nodes.length, namesIn(part.nodes)] },
  });
  const questions = solution.parts
    ? [
      html("div", { class: "fields" }, field.element, button("All parts", () => choose(null))),
      status,
      network.directed && remark("Nodes share a part if each can still reach the other."),
    ]
    : remark("The parts are known only with the whole network.");
  return {
    headline: cut.length ? `Remove ${network.itemsPhrase(cut)}, at a cost of ${readable(solution.cost)}.` : "Nothing needs to be removed.",
    description: network.describe(),
    lead: [boundTiles(solution), cut.length > 0 && html("div", {}, html("h2", {}, "What to remove"), itemList(network, cut, map, { id: "cut", first: 6, printedWhole: true }))],
    task: solution.parts ? `What is left: ${counted(parts.length, "part")}` : "What is left",
    explorer: explorerOf(questions, html("div", {}, partList), map),
    start() {
      choose(null);
      map?.fit();
    },
  };
}
