// The network under a plan. `chosen` holds the numbers of the chosen pairs, and outlives a redrawing.

function edgeLine(from, to, chance, thickest) {
  return svg("line", {
    class: chance > 0 ? "edge" : "edge idle",
    x1: from[0],
    y1: from[1],
    x2: to[0],
    y2: to[1],
    "stroke-width": 1 + (thickest - 1) * chance,
    "stroke-opacity": chance > 0 ? 0.35 + 0.65 * chance : 0.8,
  });
}

/** Each name goes where it covers no other, or is left out. */
function nodeNames(nodes, places, wanted, width) {
  const taken = [];
  return wanted.flatMap((node) => {
    const text = nodes[node][0].length > 24 ? `${nodes[node][0].slice(0, 23)}…` : nodes[node][0];
    const half = 3.6 * text.length;
    const x = Math.max(half, Math.min(width - half, places[node][0]));
    const y = [-10, 20].map((shift) => places[node][1] + shift)
      .find((tried) => taken.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - tried) > 13));
    if (y === undefined) return [];
    taken.push({ x, y, half });
    return svg("text", { class: "name", x, y, "text-anchor": "middle" }, text);
  });
}

function showNetwork({ nodes, edges, pairs, placed, pair_count: pairCount }, { chances, cuts }, chosen) {
  const { at, width } = fitDrawing(nodes.map((node) => node.slice(1)), 24);
  const places = nodes.map(([, x, y]) => at(x, y));
  const few = nodes.length <= 80;
  const ends = (list) => `${nodes[list[0]][0]} – ${nodes[list[1]][0]}`;
  const thickest = edges.length > 1000 ? 3.5 : 6;
  const lines = edges.map((edge, id) => {
    const line = edgeLine(places[edge[0]], places[edge[1]], chances[id], thickest);
    line.append(svg("title", {}, `${ends(edge)}: costs ${readable(edge[2] ?? Infinity)}, cut with probability ${percent(chances[id])}`));
    return filledIn(line, { "data-edge": id }, []);
  });
  const dots = places.map(([cx, cy], node) => svg("circle", { class: "node", cx, cy, "data-node": node }, svg("title", {}, nodes[node][0])));
  const [litLayer, names] = [svg("g"), svg("g")];
  const edgeLayer = svg("g", {}, lines);
  byId("drawing").replaceChildren(edgeLayer, litLayer, svg("g", {}, dots), names);

  let pressed = null;
  function update(remark = "") {
    const union = new Set([...chosen].flatMap((pair) => cuts[pair]));
    const marked = new Set([...[...chosen].flatMap((pair) => pairs[pair]), ...(pressed === null ? [] : [pressed])]);
    lines.forEach((line, id) => {
      if (line.classList.contains("lit") !== union.has(id)) (line.classList.toggle("lit") ? litLayer : edgeLayer).append(line);
    });
    dots.forEach((dot, node) => {
      dot.classList.toggle("end", marked.has(node));
      dot.setAttribute("r", marked.has(node) ? 6 : few ? 3.5 : nodes.length > 1000 ? 0.8 : 1.5);
    });
    names.replaceChildren(...nodeNames(nodes, places, [...new Set([...marked, ...(few ? nodes.keys() : [])])], width));
    const cost = (list) => readable(list.reduce((sum, id) => sum + edges[id][2], 0));
    const sharing = chosen.size > 1 ? `; one by one their cuts add up to ${cost([...chosen].flatMap((pair) => cuts[pair]))}` : "";
    const total = `The union for ${counted(chosen.size, "pair")} has ${counted(union.size, "edge")} and costs ${cost([...union])}${sharing}.`;
    byId("union").textContent = remark || (chosen.size ? total : "No pair is chosen.");
    byId("chosen").replaceChildren(
      ...[...chosen].map((pair) => {
        const chip = html("button", { "aria-label": `Remove ${ends(pairs[pair])}` }, `${ends(pairs[pair])} ×`);
        chip.onclick = () => chosen.delete(pair) && update();
        return chip;
      }),
    );
  }

  function press(node) {
    const first = pressed;
    pressed = first === null ? node : null;
    if (first === null) return update(`${nodes[node][0]}: now press the other node.`);
    const pair = pairs.findIndex((both) => first !== node && both.includes(first) && both.includes(node));
    if (pair >= 0) chosen.add(pair);
    return update(pair >= 0 || first === node ? "" : `${ends([first, node])} is not among the pairs on this page.`);
  }

  dots.forEach((dot, node) => (dot.onclick = () => press(node)));
  setOptions(byId("pair"), pairs.map(ends), "Add a pair…");
  byId("pair").onchange = ({ target }) => {
    if (target.value !== "") chosen.add(Number(target.value));
    target.value = "";
    update();
  };
  byId("picture-words").textContent =
    "Add pairs from the list, likeliest first, or press two nodes, to light up their cuts. " +
    (pairs.length < pairCount ? `The list has the likeliest ${readable(pairs.length)} of ${readable(pairCount)} pairs. ` : "") +
    (placed ? "Nodes stand at the file's coordinates." : "The file has no coordinates, so this is a layout.");
  const sample = (chance) => edgeLine([3, 7], [31, 7], chance, thickest);
  byId("key").replaceChildren(
    keyEntry(sample(0), "never cut"),
    ...[0.1, 0.5, 1].map((chance) => keyEntry(sample(chance), chance < 0.5 ? `cut with probability ${percent(chance)}` : percent(chance))),
    keyEntry(filledIn(sample(1), { class: "edge lit sample" }, []), "cut for the chosen pairs"),
  );
  update();
}

function showCostliest({ why }, { used, costliest }) {
  byId("picture-words").textContent = `${why}. The plan's cuts use ${used}, and these add most to its expected cost.`;
  const rows = costliest.map(([name, cost, chance]) => [name, readable(cost), percent(chance)]);
  byId("summary").replaceChildren(table(["Removed", "Cost", "Probability of a cut"], rows));
}
