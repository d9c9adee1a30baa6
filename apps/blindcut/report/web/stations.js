
// The map of stations, and who is sent where.

const STATION_COLOURS = ["blue", "orange", "purple", "green", "red", "sky"];

function showStations({ stations, points, uncovered, point_count: pointCount }, { sent, chances }) {
  const used = [...new Set(sent)].sort((a, b) => chances[b] - chances[a] || a - b);
  const { at, scale } = fitDrawing([...points, ...uncovered, ...used.map((id) => stations[id].slice(1, 3))], 16);
  const dot = (kind, [cx, cy], r) => svg("circle", { class: kind, cx, cy, r });
  const cross = ([x, y]) => svg("path", { class: "uncovered", d: `M${x - 3} ${y - 3}l6 6m0-6l-6 6` });
  const groups = new Map(
    used.map((id, rank) => {
      const [, x, y, radius] = stations[id];
      const style = `color: var(--${STATION_COLOURS[rank % STATION_COLOURS.length]})`;
      return [id, svg("g", { style, "data-station": id }, dot("disc", at(x, y), radius * scale))];
    }),
  );
  points.forEach((point, number) => {
    const [, x, y] = stations[sent[number]];
    const group = groups.get(sent[number]);
    if (points.length <= 1500) group.append(svg("path", { class: "spoke", d: `M${at(...point)}L${at(x, y)}` }));
    group.append(dot("point", at(...point), 2));
  });

  const choose = (rank) => {
    const id = rank === "" ? null : used[rank];
    byId("station").value = rank;
    groups.forEach((group, other) => group.classList.toggle("dimmed", id !== null && other !== id));
    byId("union").textContent =
      id === null
        ? `The points on the map go to ${counted(used.length, "station")}.`
        : `${stations[id][0]} gets ${counted(sent.filter((other) => other === id).length, "point")} of the map, and is needed with probability ${percent(chances[id])}.`;
  };
  const masts = used.map((id, rank) => {
    const mast = filledIn(dot("station", at(stations[id][1], stations[id][2]), 5.5), { style: groups.get(id).getAttribute("style") }, [svg("title", {}, stations[id][0])]);
    mast.onclick = () => choose(byId("station").value === String(rank) ? "" : rank);
    return mast;
  });
  const unused = stations.filter((_, id) => !groups.has(id)).map(([, x, y]) => dot("unused", at(x, y), 2.5));
  byId("drawing").replaceChildren(svg("g", {}, unused, [...groups.values()], uncovered.map((point) => cross(at(...point))), masts));
  setOptions(byId("station"), used.map((id) => stations[id][0]), "All stations");
  byId("station").onchange = ({ target }) => choose(target.value);
  byId("picture-words").textContent =
    "Each point has the colour of the station that it is sent to. Choose or press a station to see its points alone." +
    (points.length < pointCount ? ` The map shows a sample of ${readable(points.length)} of the ${readable(pointCount)} points.` : "");
  byId("key").replaceChildren(
    keyEntry(dot("station", [17, 7], 5.5), "station in use"),
    keyEntry(dot("unused", [17, 7], 2.5), "other station"),
    keyEntry(dot("point", [17, 7], 2), "point"),
    ...(uncovered.length ? [keyEntry(cross([17, 7]), "uncovered point")] : []),
  );
  choose("");
}
