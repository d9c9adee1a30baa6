
// The network on a map. Its `scene` has the `regions` to colour, the items that are `cut`, and the `marked` ends.

const CROSS = "M12 2l10 10m0-10l-10 10";

class NetworkMap extends PlaceMap {
  /** Null without places. `chances` is by item, and empty for a solution. */
  static of(network, chances, press, key) {
    return boundsOf(network, network.x.keys()) && new NetworkMap(network, chances, press, key);
  }

  constructor(network, chances, press, key) {
    const { placed, unplaced } = network;
    const guessed = unplaced ? ` ${counted(unplaced, "node")} without any ${unplaced === 1 ? "is" : "are"} drawn among the neighbours.` : "";
    super({
      places: network,
      draw: (pen) => this.paint(pen),
      press,
      closer: chances.length ? "Zoom to the cut" : "Zoom to the part",
      nameOf: (node) => network.names[node],
      note: placed ? `Nodes stand at their coordinates.${guessed}` : "The nodes have no coordinates, so this is a layout.",
      key: [
        key,
        network.oneWay.includes(1) && keyEntry([keyLine("muted", 1), keyShape("M24 7l-9-4v8z", "var(--muted)")], "one way"),
        network.groups.slice(0, PALETTE.length).map(
          (_, group) => keyEntry(keyShape("M11 1h12v12h-12z", "none", `var(--${PALETTE.at(-1 - group)})`), `group ${network.names[network.nodeCount + group]}`)),
      ],
    });
    Object.assign(this, { network, chances, nodes: range(network.nodeCount), edges: range(network.edgeCount), pointed: null });
    this.setScene({});
  }

  setScene({ regions = [], cut = [], marked = [], interest = cut.flatMap((item) => this.network.nodesOf(item)) }) {
    const { network } = this;
    const colourOf = new Uint8Array(network.nodeCount);
    for (const { nodes, colour } of regions) for (const node of nodes) colourOf[node] = 1 + PALETTE.indexOf(colour);
    const gone = new Set(cut);
    const edgeColour = (edge) => {
      if (gone.has(edge)) return null;
      return colourOf[network.sources[edge]] === colourOf[network.targets[edge]] ? colourOf[network.sources[edge]] : 0;
    };
    this.scene = {
      marked,
      nodes: placesByValue(colourOf, 1 + PALETTE.length),
      edges: placesByValue(this.edges.map(edgeColour), 1 + PALETTE.length),
      cutEdges: cut.filter((item) => network.isEdge(item)),
      cutNodes: cut.filter((item) => !network.isEdge(item)).flatMap((item) => network.nodesOf(item)),
    };
    Object.assign(this, { interest, pointed: null });
    if (this.drawn) this.draw();
  }

  point(item) {
    this.pointed = item;
    this.zoomTo(this.network.nodesOf(item));
  }

  /** Past the middle, so that opposite links show both heads. */
  arrows(pen, edges, size, colour) {
    const { sources, targets, oneWay } = this.network;
    pen.paint(edges.filter((edge) => oneWay[edge]), (edge, path) => {
      const [a, b] = [sources[edge], targets[edge]];
      const [dx, dy] = [pen.sx[b] - pen.sx[a], pen.sy[b] - pen.sy[a]];
      const length = Math.hypot(dx, dy);
      if (!(length > 2 * size)) return;
      const [ux, uy] = [(dx * size) / length, (dy * size) / length];
      const [x, y] = [pen.sx[a] + 0.62 * dx + ux / 2, pen.sy[a] + 0.62 * dy + uy / 2];
      path.moveTo(x, y);
      path.lineTo(x - ux - 0.42 * uy, y - uy + 0.42 * ux);
      path.lineTo(x - ux + 0.42 * uy, y - uy - 0.42 * ux);
    }, { fill: colour });
  }

  paintChances(pen, sparse) {
    const { network, chances } = this;
    const steps = 5;
    this.byChance ??= placesByValue(chances.map((chance) => (chance >= 0.01 ? Math.ceil(steps * chance) : null)), steps + 1);
    this.byChance.forEach((items, step) => {
      const width = ((sparse ? 12 : 5) * step) / steps + 2;
      const look = { width, alpha: sparse ? 0.16 : 0.1 + 0.08 * step };
      pen.lines(items.filter((item) => network.isEdge(item)), network.sources, network.targets, { ...look, stroke: "ink" });
      pen.marks(items.filter((item) => !network.isEdge(item)).map((item) => item - network.edgeCount), "dot", width + 2, { ...look, fill: "ink" });
    });
  }

  paint(pen) {
    const { network, scene } = this;
    const { sources, targets, names } = network;
    const seen = this.nodes.filter((node) => pen.sees(node));
    const room = Math.sqrt((pen.width * pen.height) / Math.max(1, seen.length));
    const sparse = room > 35;
    const size = Math.min(5, room / 9);
    if (this.pointed !== null) {
      const look = { stroke: "glow", fill: "glow", width: 22 };
      if (network.isEdge(this.pointed)) pen.lines([this.pointed], sources, targets, look);
      else pen.marks(network.nodesOf(this.pointed), "dot", 8, look);
    }
    if (sparse) this.paintChances(pen, sparse);
    scene.edges.forEach((edges, at) => {
      pen.lines(edges, sources, targets, { stroke: PALETTE[at - 1] ?? "grey", width: sparse ? 1.6 : room > 4 ? 0.9 : 0.6, alpha: sparse ? 1 : 0.7 });
      if (network.directed && room > 12) this.arrows(pen, edges, sparse ? 10 : 6, PALETTE[at - 1] ?? "grey");
    });
    if (!sparse) this.paintChances(pen, sparse);

    const bold = sparse || scene.cutEdges.length < 100;
    pen.lines(scene.cutEdges, sources, targets, { stroke: "red", width: bold ? 4.5 : 2.5, dash: sparse ? [7, 4] : [] });
    if (network.directed) this.arrows(pen, scene.cutEdges, sparse ? 16 : 10, "red");

    if (room > 5) scene.nodes.forEach((nodes, at) => pen.marks(nodes, "dot", size, { fill: PALETTE[at - 1] ?? "grey" }));
    network.groups.slice(0, PALETTE.length).forEach((members, group) => {
      pen.marks(members, "square", size + (sparse ? 5 : 2), { stroke: PALETTE.at(-1 - group), width: sparse ? 2 : 1 });
    });

    const isTiny = (edge) => Math.hypot(pen.sx[sources[edge]] - pen.sx[targets[edge]], pen.sy[sources[edge]] - pen.sy[targets[edge]]) < 8;
    pen.marks(scene.cutEdges.filter(isTiny).map((edge) => sources[edge]), "dot", bold ? 5 : 2.5, { fill: "red", stroke: "paper", width: bold ? 1.5 : 0.5 });
    pen.marks(scene.cutNodes, "dot", size + 3, { fill: "paper" });
    pen.marks(scene.cutNodes, "cross", size + 2.5, { stroke: "red", width: sparse ? 3.5 : 2.5 });

    const removed = new Set(scene.cutNodes);
    for (const { end, colour } of scene.marked) {
      const members = network.members(end);
      const radius = members.length > 20 && !sparse ? 3 : 7;
      pen.marks(members.filter((node) => !removed.has(node)), "dot", radius, { fill: colour, stroke: "ink", width: radius / 3 });
      for (const node of members.slice(0, sparse ? 20 : 1)) pen.name(node, names[sparse ? node : end], true);
    }
    const named = new Set(scene.marked.flatMap(({ end }) => network.members(end)));
    const cutEnds = [...scene.cutNodes, ...scene.cutEdges.flatMap((edge) => network.nodesOf(edge))];
    const wanted = [...(this.pointed === null ? [] : network.nodesOf(this.pointed)), ...(sparse ? cutEnds : []), ...(room > 68 ? seen : [])];
    for (const node of new Set(wanted)) if (!named.has(node)) pen.name(node, names[node]);
  }
}

function cutKey(network, items, words) {
  const hasNodes = items.some((item) => !network.isEdge(item));
  return [
    (!hasNodes || items.some((item) => network.isEdge(item))) && keyEntry(keyLine("red", 4.5, "7 4"), words),
    hasNodes && keyEntry(keyShape(CROSS, "none", "var(--red)"), "node to remove"),
  ];
}
