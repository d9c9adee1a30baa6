"use strict";

// Users' text reaches the page only as text nodes, through these helpers.

const byId = (id) => document.getElementById(id);
const pageData = JSON.parse(byId("data").textContent);

/** Replaces the children, and passes over those that are null or false. */
function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) if (child !== null && child !== false) element.append(child);
  return element;
}

function made(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return fill(element, children);
}

const SVG_SPACE = new DOMParser().parseFromString("<svg></svg>", "text/html").body.firstChild.namespaceURI;
const html = (tag, attributes = {}, ...children) => made(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) => made(document.createElementNS(SVG_SPACE, tag), attributes, children);
const remark = (...words) => html("p", { class: "muted" }, words);

function button(label, action, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, label);
  element.onclick = () => action(element);
  return element;
}

const NUMBERS = new Intl.NumberFormat("en", { maximumSignificantDigits: 6, maximumFractionDigits: 0, roundingPriority: "morePrecision" });
const readable = (number) => NUMBERS.format(number ?? Infinity);
const plural = (noun) => (noun.endsWith("y") ? `${noun.slice(0, -1)}ies` : `${noun}s`);
const counted = (count, noun) => `${readable(count)} ${count === 1 ? noun : plural(noun)}`;
const capital = (words) => words[0].toUpperCase() + words.slice(1);
const tenths = (share) => `${(100 * share).toFixed(1)}%`;

function percent(chance) {
  if (chance > 0 && chance < 0.01) return "<1%";
  return chance > 0.99 && chance < 1 ? ">99%" : `${Math.round(100 * chance)}%`;
}

const range = (count) => Array.from({ length: count }, (_, at) => at);
const sumOf = (list, amount) => list.reduce((sum, item) => sum + amount(item), 0);

/** For each of `count` values, the places in the list that hold it. */
function placesByValue(values, count) {
  const lists = range(count).map(() => []);
  values.forEach((value, at) => lists[value]?.push(at));
  return lists;
}

/** Makes its value when that is first asked for. */
function lazy(make) {
  let value;
  return () => (value ??= make());
}
