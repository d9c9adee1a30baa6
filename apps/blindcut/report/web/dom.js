"use strict";

// Users' text reaches the page only as text nodes, through these helpers.

const byId = (id) => document.getElementById(id);

function filledIn(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children.flat()) element.append(child);
  return element;
}

const html = (tag, attributes = {}, ...children) => filledIn(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  filledIn(document.createElementNS(byId("ratios").namespaceURI, tag), attributes, children);

const readable = (number) => number.toLocaleString("en", { maximumSignificantDigits: 6 });
const percent = (chance) => (chance > 0 && chance < 0.01 ? "under 1%" : `${Math.round(100 * chance)}%`);
const counted = (count, noun) => `${readable(count)} ${noun}${count === 1 ? "" : "s"}`;

function setOptions(select, labels, prompt) {
  select.replaceChildren();
  const options = labels.map((label, value) => html("option", { value }, label));
  filledIn(select, {}, [prompt ? [html("option", { value: "" }, prompt)] : [], options]);
}

function table(headings, rows) {
  const row = (tag) => (cells) => html("tr", {}, cells.map((cell) => html(tag, {}, cell)));
  return html("table", {}, row("th")(headings), rows.map(row("td")));
}

const keyEntry = (sample, words) => html("span", {}, svg("svg", { "aria-hidden": true }, sample), words);

/** Sizes the drawing to these [x, y], and returns the way from their coordinates to its own. */
function fitDrawing(places, margin) {
  const span = (axis) => {
    const values = places.map((place) => place[axis]).sort((a, b) => a - b);
    return [(values[0] + values.at(-1)) / 2, values.at(-1) - values[0]];
  };
  const [[midX, wide], [midY, tall]] = [span(0), span(1)];
  const width = byId("picture").clientWidth;
  const fitted = Math.min((width - 2 * margin) / wide, 600 / tall);
  const scale = Number.isFinite(fitted) ? fitted : 1;
  const height = tall * scale + 60;
  byId("drawing").setAttribute("viewBox", `0 0 ${width} ${height}`);
  return { scale, width, at: (x, y) => [width / 2 + (x - midX) * scale, height / 2 - (y - midY) * scale] };
}
