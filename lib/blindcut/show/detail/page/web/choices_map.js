
// Stations or facilities on a map, and who is sent where. Its places are the choices, and then the elements.

const METRES_PER_DEGREE = (6371008.8 * Math.PI) / 180;

/** On the globe, metres east and north of one place, which is true enough for a region. */
function flatPlaces({ choices, elements, choicePlaces, elementPlaces, globe }) {
  const axis = (name) => [...(choicePlaces?.[name] ?? choices.map(() => null)), ...(elementPlaces?.[name] ?? elements.map(() => null))];
  const places = { x: axis("x"), y: axis("y") };
  const box = boundsOf(places, places.x.keys());
  if (!box || !globe) return box && places;
  const east = box.right - box.left > 180 ? places.x.find((x) => x !== null) : box.left;
  const across = Math.max(0.05, Math.cos(((box.low + box.high) / 2) * (Math.PI / 180))) * METRES_PER_DEGREE;
  return {
    x: places.x.map((x) => (x === null ? null : (((x - east + 540) % 360) - 180) * across)),
    y: places.y.map((y) => (y === null ? null : y * METRES_PER_DEGREE)),
  };
}

class ChoicesMap extends PlaceMap {
  /** `used` has the choices in use, and `served` the elements of each choice. */
  constructor(places, picture, result, { used, served, nouns, names, press }) {
    const first = picture.choices.length;
    const unserved = range(result.assigned.length).filter((element) => result.assigned[element] === null).map((element) => first + element);
    super({
      places,
      box: ChoicesMap.bounds(places, picture.radii, used),
      draw: (pen) => this.paint(pen),
      press,
      closer: `Zoom to the ${nouns.choice}`,
      nameOf: (id) => names[id],
      note: picture.elements.length > 0 && `Each ${nouns.element} has the colour of its ${nouns.choice}.`,
      key: [
        keyEntry(keyShape("M12 2h10v10h-10z", "var(--blue)", "var(--ink)"), `${nouns.choice} in use`),
        used.length < first && keyEntry(keyShape("M14 4h6v6h-6z", "var(--grey)"), `other ${nouns.choice}`),
        picture.elements.length > 0 && keyEntry(keyDot("blue", 2.5), nouns.element),
        unserved.length > 0 && keyEntry(keyShape("M14 4l6 6m0-6l-6 6", "none", "var(--ink)"), `${nouns.element} that is not served`),
      ],
    });
    const inUse = new Set(used);
    const colours = ChoicesMap.colours(places, used);
    Object.assign(this, { used, unserved, names, colours, radii: picture.radii, choice: null, asked: null, ids: range(names.length) });
    this.unused = range(first).filter((choice) => !inUse.has(choice));
    this.members = served.map((elements) => elements.map((element) => first + element));
    this.sentTo = [...range(first), ...result.assigned];
  }

  /** Of all places, and of the discs in use if there are no points to show what matters of them. */
  static bounds(places, radii, used) {
    const [x, y] = [places.x, places.y].map((axis) =>
      [...axis, ...(radii.length === axis.length ? used.flatMap((choice) => [axis[choice] - radii[choice], axis[choice] + radii[choice]]) : [])]);
    return boundsOf({ x, y }, x.keys());
  }

  /** By choice, the colour whose nearest earlier user is farthest away. */
  static colours({ x, y }, used) {
    const colours = new Map();
    used.forEach((choice, rank) => {
      const gaps = PALETTE.map(() => Infinity);
      for (const other of used.slice(Math.max(0, rank - 1000), rank))
        gaps[colours.get(other)] = Math.min(gaps[colours.get(other)], Math.hypot(x[choice] - x[other], y[choice] - y[other]));
      colours.set(choice, gaps.indexOf(Math.max(...gaps)));
    });
    return colours;
  }

  /** Either may be null; `asked` is the place of an element. */
  select(choice, asked) {
    Object.assign(this, { choice, asked, interest: choice === null ? [] : [choice, ...this.members[choice]] });
    if (this.drawn) this.draw();
  }

  paint(pen) {
    const seen = this.ids.filter((id) => pen.sees(id));
    const room = Math.sqrt((pen.width * pen.height) / Math.max(1, seen.length));
    const size = Math.max(0.7, Math.min(3.5, room / 6));
    const lookOf = (choice) => ({ colour: PALETTE[this.colours.get(choice)] ?? "grey", alpha: this.choice === null || this.choice === choice ? 1 : 0.25 });
    pen.marks(this.unused, "square", Math.min(3, size + 0.5), { fill: "grey" });
    for (const choice of this.used) {
      const { colour, alpha } = lookOf(choice);
      if (this.radii.length) {
        pen.marks([choice], "dot", this.radii[choice] * pen.scale, { fill: colour, alpha: 0.05 * alpha });
        pen.marks([choice], "dot", this.radii[choice] * pen.scale, { stroke: colour, alpha: 0.6 * alpha });
      }
      if (room > 15) pen.lines(this.members[choice], this.ids, this.sentTo, { stroke: colour, alpha: 0.4 * alpha });
      pen.marks(this.members[choice], "dot", size, { fill: colour, alpha });
    }
    pen.marks(this.unserved, "cross", 3, { stroke: "ink", width: 1.3 });
    const inSight = this.used.filter((choice) => pen.sees(choice));
    for (const choice of inSight) {
      const { colour, alpha } = lookOf(choice);
      pen.marks([choice], "square", inSight.length > 150 ? 2.5 : 5, { fill: colour, stroke: "ink", width: 1.3, alpha });
    }
    const marked = [this.asked, this.choice].filter((id) => id !== null);
    if (marked.length === 2) pen.lines([this.asked], this.ids, this.sentTo, { stroke: "ink", width: 2 });
    pen.marks(marked, "dot", 10, { stroke: "ink", width: 2 });
    for (const id of marked) pen.name(id, this.names[id], true);
    const wanted = new Set([...(inSight.length <= 60 ? inSight : []), ...(room > 60 ? seen : [])]);
    for (const id of wanted) if (!marked.includes(id)) pen.name(id, this.names[id]);
  }
}
