
// A network and its cuts. An end is a node or a group, and an item is an edge or, after all edges, a node.

class Network {
  constructor(picture) {
    Object.assign(this, picture);
    this.nodeCount = picture.names.length - picture.groups.length;
    this.edgeCount = picture.sources.length;
    this.search = nameSearch(picture.names);
    this.endNoun = picture.groups.length ? "node or group" : "node";
    this.leaving = lazy(() => placesByValue(this.sources, this.nodeCount));
    this.entering = lazy(() => placesByValue(this.targets, this.nodeCount));
    this.links = lazy(() => placesByValue(this.linkEdges, this.edgeCount));
  }

  members(end) {
    return end < this.nodeCount ? [end] : this.groups[end - this.nodeCount];
  }

  items(edges, nodes) {
    return [...edges, ...nodes.map((node) => this.edgeCount + node)];
  }

  isEdge(item) {
    return item < this.edgeCount;
  }

  nodesOf(item) {
    return this.isEdge(item) ? [this.sources[item], this.targets[item]] : [item - this.edgeCount];
  }

  cost(item) {
    if (this.isEdge(item)) return this.costs[item] ?? Infinity;
    return this.nodeCosts.length ? (this.nodeCosts[item - this.edgeCount] ?? Infinity) : 1;
  }

  itemName(item) {
    return this.nodesOf(item).map((node) => this.names[node]).join(this.oneWay[item] ? " → " : " – ");
  }

  pairName(ends) {
    return ends.map((end) => this.names[end]).join(this.directed ? " → " : " – ");
  }

  /** The rows of the user's file that make up an edge. */
  linkNamesOf(item) {
    return this.isEdge(item) && this.linkNames.length ? this.links()[item].map((row) => this.linkNames[row]) : [];
  }

  /** "2 links", "1 node" or "2 links and 1 node". Parallel links count apart. */
  itemsPhrase(items) {
    const edges = items.filter((item) => this.isEdge(item));
    const links = counted(sumOf(edges, (edge) => this.linkNamesOf(edge).length || 1), "link");
    const nodes = counted(items.length - edges.length, "node");
    return edges.length === items.length ? links : edges.length ? `${links} and ${nodes}` : nodes;
  }

  describe() {
    if (!this.whole) return "The file holds only a part of the network. Give the graph to blindcut show to see all of it.";
    const size = [counted(this.nodeCount, "node"), counted(this.linkNames.length || this.edgeCount, "link")];
    if (this.groups.length) size.push(counted(this.groups.length, "group"));
    return `A ${this.directed ? "directed " : ""}network of ${new Intl.ListFormat("en-GB").format(size)}.`;
  }

  /** The nodes that an end reaches without these items, or `backwards` those that reach it. */
  side(end, items, backwards) {
    const gone = new Uint8Array(this.edgeCount + this.nodeCount);
    for (const item of items) gone[item] = 1;
    const found = [];
    const visit = (node) => {
      if (!gone[this.edgeCount + node]) found.push(node);
      gone[this.edgeCount + node] = 1;
    };
    this.members(end).forEach(visit);
    for (const node of found) {
      for (const edge of this.leaving()[node]) if (!gone[edge] && !(backwards && this.oneWay[edge])) visit(this.targets[edge]);
      for (const edge of this.entering()[node]) if (!gone[edge] && (backwards || !this.oneWay[edge])) visit(this.sources[edge]);
    }
    return found;
  }

  /** The number of a listed pair, or -1. */
  listed(a, b) {
    return this.pairSources.findIndex((source, pair) =>
      (source === a && this.pairTargets[pair] === b) || (!this.directed && source === b && this.pairTargets[pair] === a));
  }

  /** The edges that leave the cluster of least rank, and then of least number, that holds just one of the two. */
  treeCut({ parents, ends, ranks, homes }, a, b) {
    const holds = (cluster, node) => cluster <= homes[node] && homes[node] < ends[cluster];
    const between = [];
    for (const [from, to] of [[a, b], [b, a]]) {
      for (let cluster = homes[from]; !holds(cluster, to); cluster = parents[cluster]) between.push(cluster);
    }
    if (between.length === 0) return null;
    const rank = (cluster) => ranks[cluster] ?? Infinity;
    const least = between.reduce((best, next) => (rank(next) < rank(best) || (rank(next) === rank(best) && next < best) ? next : best));
    return range(this.edgeCount).filter((edge) => holds(least, this.sources[edge]) !== holds(least, this.targets[edge]));
  }

  /** The `items` that a plan removes for two ends, or `why` there are none here. */
  answer(plan, a, b) {
    if (a === b) return { why: "same" };
    const pair = this.listed(a, b);
    if (pair >= 0) {
      const cut = plan.mapping[pair];
      return plan.edgeCuts[cut] ? { items: this.items(plan.edgeCuts[cut], plan.nodeCuts[cut]) } : { why: "elsewhere" };
    }
    if (!plan.tree) return { why: plan.listedOnly && this.pairSources.length === this.pairCount ? "unlisted" : "elsewhere" };
    const items = this.treeCut(plan.tree, a, b);
    return items ? { items } : { why: "joined" };
  }
}

/** Edges and nodes as a list; pressing one shows it on the map. `chanceOf` adds a column. */
function itemList(network, items, map, { chanceOf = null, ...options }) {
  const withLinks = network.linkNames.length > 0 && items.some((item) => network.isEdge(item));
  const withNodes = items.some((item) => !network.isEdge(item));
  const row = (first, links, cost, chance) => [...first, ...(withLinks ? [links] : []), cost, ...(chanceOf ? [chance] : [])];
  const links = (item) => network.linkNamesOf(item).join(", ");
  const label = (item) => [
    map ? button(network.itemName(item), () => map.point(item), { class: "plain" }) : network.itemName(item),
    !network.isEdge(item) && html("span", { class: "tag" }, "node"),
  ];
  const ends = (item) => {
    const names = network.nodesOf(item).map((node) => network.names[node]);
    return network.isEdge(item) ? [...names, ...(withNodes ? [""] : [])] : ["", "", ...names];
  };
  return longList({
    ...options,
    items,
    headings: row([withNodes ? "Remove" : "Link"], "Id or line", "Cost", "Chance"),
    cells: (item) => row([label(item)], links(item), readable(network.cost(item)), chanceOf && chanceBar(chanceOf(item))),
    pasted: {
      headings: row(["source", "target", ...(withNodes ? ["node"] : [])], "link", "cost", "chance"),
      cells: (item) => row(ends(item), links(item), network.cost(item), chanceOf?.(item)),
    },
  });
}
