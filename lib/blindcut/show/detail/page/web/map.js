
// A canvas that pans and zooms. It knows only places: `x` and `y` are lists, with null for no place.

const PALETTE = ["blue", "orange", "green", "purple", "sky", "olive", "brown", "violet"];

let currentMap = null;

function boundsOf({ x, y }, ids) {
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity };
  for (const id of ids) {
    if (x[id] === null) continue;
    box.left = Math.min(box.left, x[id]);
    box.right = Math.max(box.right, x[id]);
    box.low = Math.min(box.low, y[id]);
    box.high = Math.max(box.high, y[id]);
  }
  return box.left <= box.right ? box : null;
}

/** One drawing's tools. Places are given by number, and `sx` and `sy` have them in the screen's pixels. */
class Pen {
  constructor(context, style, frame) {
    Object.assign(this, { context, style, taken: [] }, frame);
  }

  colour(name) {
    return this.style.getPropertyValue(`--${name}`);
  }

  sees(id, margin = 10) {
    return this.sx[id] > -margin && this.sx[id] < this.width + margin && this.sy[id] > -margin && this.sy[id] < this.height + margin;
  }

  /** `trace(item, context)` adds to a path. Short paths are drawn much faster than one long one. */
  paint(items, trace, { stroke, fill: inside, width = 1, alpha = 1, dash = [] }) {
    const { context } = this;
    Object.assign(context, { lineWidth: width, globalAlpha: alpha, lineCap: width > 1.5 && !dash.length ? "round" : "butt" });
    if (stroke) context.strokeStyle = this.colour(stroke);
    if (inside) context.fillStyle = this.colour(inside);
    context.setLineDash(dash);
    for (let start = 0; start < items.length; start += 200) {
      context.beginPath();
      for (let at = start; at < Math.min(items.length, start + 200); at++) trace(items[at], context);
      if (inside) context.fill();
      if (stroke) context.stroke();
    }
  }

  lines(items, from, to, look) {
    const { sx, sy, width, height } = this;
    this.paint(items, (item, path) => {
      const [a, b] = [from[item], to[item]];
      if (!(Math.max(sx[a], sx[b]) > 0 && Math.min(sx[a], sx[b]) < width && Math.max(sy[a], sy[b]) > 0 && Math.min(sy[a], sy[b]) < height)) return;
      path.moveTo(sx[a], sy[a]);
      path.lineTo(sx[b], sy[b]);
    }, look);
  }

  marks(ids, shape, size, look) {
    this.paint(ids.filter((id) => this.sees(id, size)), (id, path) => {
      const [x, y] = [this.sx[id], this.sy[id]];
      if (shape === "square" || size < 1.5) return path.rect(x - size, y - size, 2 * size, 2 * size);
      if (shape === "cross") {
        for (const side of [-size, size]) {
          path.moveTo(x - size, y - side);
          path.lineTo(x + size, y + side);
        }
        return;
      }
      path.moveTo(x + size, y);
      path.arc(x, y, size, 0, 2 * Math.PI);
    }, look);
  }

  /** It goes where it covers no earlier name, or is left out. */
  name(id, whole, bold = false) {
    if (!this.sees(id, 0)) return;
    const { context } = this;
    const text = whole.length > 24 ? `${whole.slice(0, 23)}…` : whole;
    context.font = `${bold ? "bold 13px" : "12px"} system-ui, sans-serif`;
    const half = context.measureText(text).width / 2 + 2;
    const x = Math.max(half, Math.min(this.width - half, this.sx[id]));
    const isFree = (y) => y > 10 && this.taken.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > 13);
    const y = [this.sy[id] - (bold ? 15 : 13), this.sy[id] + (bold ? 25 : 22)].find(isFree);
    if (y === undefined) return;
    this.taken.push({ x, y, half });
    Object.assign(context, { globalAlpha: 1, textAlign: "center", lineWidth: 3.5, lineJoin: "round", strokeStyle: this.colour("paper"), fillStyle: this.colour("ink") });
    context.setLineDash([]);
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}

/**
 * `draw(pen)` paints everything, `press(id)` gets the place that was pressed, and `nameOf(id)` is its tooltip.
 * `closer` labels the button that zooms to the places of `interest`.
 */
class PlaceMap {
  constructor({ places, box = boundsOf(places, places.x.keys()), draw, press, nameOf, closer, key, note }) {
    Object.assign(this, { places, box, drawAll: draw, press, nameOf, zoom: 1, slow: false, interest: [] });
    this.centre = [(this.box.left + this.box.right) / 2, (this.box.low + this.box.high) / 2];
    this.sx = new Float64Array(places.x.length);
    this.sy = new Float64Array(places.x.length);
    this.canvas = html("canvas", { id: "map", tabindex: 0, role: "application", "aria-label": "Map. The arrow keys move it, plus and minus zoom, and 0 shows all." });
    this.closer = button(closer, () => this.zoomTo(this.interest), { id: "closer" });
    this.key = html("div", { id: "key", class: "legend" }, key);
    const controls = html("div", { class: "controls" },
      button("+", () => this.zoomBy(2), { "aria-label": "Zoom in", class: "square" }),
      button("−", () => this.zoomBy(0.5), { "aria-label": "Zoom out", class: "square" }),
      button("Show all", () => this.showAll()), this.closer);
    const help = html("span", { class: "on-screen" }, "Drag to move. To zoom, pinch, or press the map and scroll.");
    this.element = html("figure", { class: "map" }, controls, this.canvas, this.key, remark(note && `${note} `, help));
    this.listen();
    currentMap = this;
  }

  /** Sizes the canvas to the page and the places. */
  fit() {
    const [wide, tall] = [this.box.right - this.box.left, this.box.high - this.box.low];
    this.width = this.element.clientWidth || 600;
    const most = Math.max(320, Math.min(640, 0.7 * innerHeight));
    this.height = Math.round(Math.max(300, Math.min(most, ((this.width - 60) * tall) / wide + 70 || 0)));
    const fitted = Math.min((this.width - 60) / wide, (this.height - 70) / tall);
    this.wholeScale = Number.isFinite(fitted) ? fitted : 1;
    this.density = Math.max(devicePixelRatio, this.places.x.length < 20000 ? 2 : 1);
    Object.assign(this.canvas, { width: this.width * this.density, height: this.height * this.density });
    this.draw();
  }

  get scale() {
    return this.wholeScale * this.zoom;
  }

  draw() {
    clearTimeout(this.pending);
    const began = performance.now();
    const { places: { x, y }, sx, sy, width, height, scale, centre } = this;
    for (let id = 0; id < x.length; id++) {
      sx[id] = width / 2 + ((x[id] ?? NaN) - centre[0]) * scale;
      sy[id] = height / 2 - ((y[id] ?? NaN) - centre[1]) * scale;
    }
    this.drawAll(this.cleanPen());
    this.drawn = { scale, centre, image: null };
    this.slow = x.length > 20000 || performance.now() - began > 40;
    this.closer.hidden = this.interest.length === 0;
  }

  cleanPen() {
    const { sx, sy, width, height, scale } = this;
    const context = this.canvas.getContext("2d");
    context.setTransform(this.density, 0, 0, this.density, 0, 0);
    context.globalAlpha = 1;
    context.clearRect(0, 0, width, height);
    return new Pen(context, getComputedStyle(this.canvas), { sx, sy, width, height, scale });
  }

  /** While a large map moves, its last drawing is shifted and stretched. */
  moved() {
    this.canvas.classList.toggle("zoomed", this.zoom > 1);
    if (!this.slow) return this.draw();
    const { drawn, width, height, scale, centre } = this;
    if (!drawn.image) {
      drawn.image = html("canvas", { width: this.canvas.width, height: this.canvas.height });
      drawn.image.getContext("2d").drawImage(this.canvas, 0, 0);
    }
    const ratio = scale / drawn.scale;
    const left = (width * (1 - ratio)) / 2 + (drawn.centre[0] - centre[0]) * scale;
    const top = (height * (1 - ratio)) / 2 - (drawn.centre[1] - centre[1]) * scale;
    this.cleanPen().context.drawImage(drawn.image, left, top, width * ratio, height * ratio);
    clearTimeout(this.pending);
    this.pending = setTimeout(() => this.draw(), 200);
  }

  shift(dx, dy) {
    const within = (value, low, high) => Math.max(low, Math.min(high, value));
    this.centre = [
      within(this.centre[0] - dx / this.scale, this.box.left, this.box.right),
      within(this.centre[1] + dy / this.scale, this.box.low, this.box.high),
    ];
    this.moved();
  }

  /** What is at this pixel stays there. */
  zoomBy(factor, [x, y] = [this.width / 2, this.height / 2]) {
    const before = this.zoom;
    this.zoom = Math.max(0.5, Math.min(1e6, before * factor));
    const growth = this.zoom / before - 1;
    this.shift((this.width / 2 - x) * growth, (this.height / 2 - y) * growth);
  }

  look(box, zoom) {
    this.centre = [(box.left + box.right) / 2, (box.low + box.high) / 2];
    this.zoom = zoom;
    this.canvas.classList.toggle("zoomed", zoom > 1);
    this.draw();
  }

  showAll() {
    this.look(this.box, 1);
  }

  /** No closer than leaves some dozens of places in sight. */
  zoomTo(ids) {
    const box = boundsOf(this.places, ids);
    if (!box) return;
    const scale = Math.min((0.7 * this.width) / (box.right - box.left), (0.7 * this.height) / (box.high - box.low));
    this.look(box, Math.max(1, Math.min(scale / this.wholeScale, Math.max(1.5, Math.sqrt(this.places.x.length / 30)))));
    this.canvas.scrollIntoView({ block: "nearest" });
  }

  nearest([x, y], reach) {
    let [found, least] = [null, reach * reach];
    for (let id = 0; id < this.sx.length; id++) {
      const gap = (this.sx[id] - x) ** 2 + (this.sy[id] - y) ** 2;
      if (gap < least) [found, least] = [id, gap];
    }
    return found;
  }

  listen() {
    const { canvas } = this;
    const fingers = new Map();
    let travelled = 0;
    const pixel = ({ clientX, clientY }) => {
      const frame = canvas.getBoundingClientRect();
      return [clientX - frame.left, clientY - frame.top];
    };
    const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    canvas.onpointerdown = (event) => {
      if (event.button !== 0) return;
      travelled = fingers.size === 0 ? 0 : Infinity;
      fingers.set(event.pointerId, pixel(event));
      if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => {
      const [before, now] = [fingers.get(event.pointerId), pixel(event)];
      if (!before) {
        const id = this.nearest(now, 14);
        canvas.title = id === null ? "" : this.nameOf(id);
        canvas.classList.toggle("near", id !== null);
        return;
      }
      const other = [...fingers.values()].find((finger) => finger !== before);
      fingers.set(event.pointerId, now);
      travelled += apart(before, now);
      if (other) this.zoomBy(apart(now, other) / Math.max(1, apart(before, other)), other);
      else if (travelled > 5) this.shift(now[0] - before[0], now[1] - before[1]);
    };
    canvas.onpointerup = (event) => {
      const id = fingers.delete(event.pointerId) && travelled <= 5 ? this.nearest(pixel(event), 24) : null;
      if (id !== null) this.press(id);
    };
    canvas.onpointercancel = (event) => fingers.delete(event.pointerId);
    // Until the map is pressed, the wheel scrolls the page.
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && document.activeElement !== canvas) return;
      event.preventDefault();
      this.zoomBy(2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / (event.deltaMode ? 6 : 200))), pixel(event));
    }, { passive: false });
    const keys = {
      ArrowLeft: () => this.shift(60, 0),
      ArrowRight: () => this.shift(-60, 0),
      ArrowUp: () => this.shift(0, 60),
      ArrowDown: () => this.shift(0, -60),
      "+": () => this.zoomBy(1.5),
      "=": () => this.zoomBy(1.5),
      "-": () => this.zoomBy(1 / 1.5),
      0: () => this.showAll(),
    };
    canvas.onkeydown = (event) => {
      if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    };
  }
}

addEventListener("resize", () => {
  if (currentMap && currentMap.element.clientWidth !== currentMap.width && !matchMedia("print").matches) currentMap.fit();
});
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => currentMap?.draw());
for (const moment of ["beforeprint", "afterprint"]) {
  addEventListener(moment, () => {
    document.documentElement.classList.toggle("printing", moment === "beforeprint");
    currentMap?.draw();
  });
}
