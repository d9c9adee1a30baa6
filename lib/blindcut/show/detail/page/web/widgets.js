
// The pieces that all views are made of.

/**
 * A view has a `headline`, a `description`, the figures that `lead`, and an `explorer` for its `task`;
 * `start` is called once that is in the document. `context.planFile` is the file for commands, if there is one.
 * The view keeps what is chosen in `context`, so that it outlives a change of the result.
 */
function resultView(picture, result, context) {
  const network = result.kind === "plan" ? planView : solutionView;
  return (picture.kind === "network" ? network : choicesView)(picture, result, context);
}

const tile = (label, value, note) => html("div", { class: "tile" }, html("dt", {}, label), html("dd", {}, html("b", {}, value), note));
const tiles = (...list) => html("dl", { class: "tiles" }, list);

const requestsPhrase = ({ k }) => (k === null ? "the independent requests" : counted(k, "random request"));

function boundTiles({ cost, bound, optimal }) {
  const gap = optimal || cost <= 0 ? 0 : Math.max(0, 1 - bound / cost);
  return tiles(
    tile("Cost", readable(cost), "of this solution"),
    tile("Lower bound", readable(bound), "no solution costs less"),
    tile("Gap", optimal ? "none" : gap < 0.001 ? "<0.1%" : tenths(gap), optimal ? "proved optimal" : "of the cost could at most be saved"),
  );
}

const chanceBar = (chance) => html("span", { class: "chance", style: `--share: ${100 * chance}%` }, percent(chance));

function table(headings, rows) {
  const row = (tag) => (cells) => html("tr", {}, cells.map((cell) => html(tag, {}, cell)));
  return html("table", {}, html("thead", {}, row("th")(headings)), html("tbody", {}, rows.map(row("td"))));
}

/** An apostrophe keeps a spreadsheet from running a name as a formula. */
function pastedCell(value) {
  const text = /^[=+\-@\t\r]/.test(value) && !/^[+-]?[\d.]+$/.test(value) ? `'${value}` : String(value);
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The clipboard's own interface is closed to pages in a notebook's frame. */
function copyButton(label, text) {
  return button(label, (element) => {
    const area = html("textarea", { class: "unseen" });
    area.value = text();
    element.after(area);
    area.select();
    element.textContent = document.execCommand("copy") ? "Copied" : "The browser refused to copy";
    area.remove();
    element.focus();
    setTimeout(() => (element.textContent = label), 2000);
  }, { class: "copy", "aria-live": "polite" });
}

/**
 * A table of the `first` items, and more on demand. `cells(item)` makes a row. `pasted` has the `headings` and
 * `cells` for a spreadsheet, which gets all items. A list that is `printedWhole` is so up to a few thousand rows.
 */
function longList({ id, items, headings, cells, pasted, first = 12, printedWhole = false }) {
  const box = html("div", { id, class: "list" });
  const text = () => [pasted.headings, ...items.map(pasted.cells)].map((row) => `${row.map(pastedCell).join("\t")}\n`).join("");
  function show(count) {
    const left = items.length - count;
    const more = () => {
      show(count + 200);
      box.querySelector(".controls button").focus({ preventScroll: true });
    };
    fill(
      box,
      html("div", { class: "scrolls" }, table(headings, items.slice(0, count).map(cells))),
      html("div", { class: "controls" }, left > 0 && button("Show more", more), copyButton("Copy the list", text),
        left > 0 && html("span", { class: "muted" }, `${readable(count)} of ${readable(items.length)} shown`)),
    );
  }
  if (printedWhole) box.addEventListener("print", () => show(5000));
  show(first);
  return items.length > 0 && box;
}

addEventListener("beforeprint", () => document.querySelectorAll(".list").forEach((list) => list.dispatchEvent(new Event("print"))));

const shellWord = (word) => (/^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function lookupCommand(planFile, request) {
  const words = [planFile, ...request];
  const line = ["blindcut", "lookup", ...(words.some((word) => word.startsWith("-")) ? ["--"] : []), ...words].map(shellWord).join(" ");
  return [html("pre", { id: "command" }, line), html("div", { class: "controls" }, copyButton("Copy the command", () => line))];
}

/** Finds a name as it is written, or else the only one that differs in case or outer spaces. */
function nameSearch(names) {
  const folded = lazy(() => names.map((name) => name.trim().toLowerCase()));
  return {
    names,
    find(text) {
      const exact = names.indexOf(text);
      if (exact >= 0) return exact;
      const wanted = text.trim().toLowerCase();
      const at = folded().indexOf(wanted);
      return at >= 0 && at === folded().lastIndexOf(wanted) ? at : null;
    },
    suggest(text, favourites) {
      const wanted = text.trim().toLowerCase();
      const found = new Set();
      const take = (ids, fits) => {
        for (const id of ids) if (found.size < 20 && fits(folded()[id])) found.add(id);
      };
      take(favourites, (name) => name.includes(wanted));
      take(names.keys(), (name) => name.startsWith(wanted));
      take(names.keys(), (name) => name.includes(wanted));
      return [...found];
    },
  };
}

/** Calls `chosen` with the number of the name that is entered, or null, and the text. */
function searchField({ id, label, search, chosen, favourites = () => [] }) {
  const input = html("input", { id, list: `${id}-names`, autocomplete: "off", autocapitalize: "off", spellcheck: false, placeholder: "Type a name" });
  const options = html("datalist", { id: `${id}-names` });
  const suggest = (text) => fill(options, search.suggest(text, favourites()).map((at) => html("option", { value: search.names[at] })));
  input.onfocus = () => {
    input.select();
    suggest("");
  };
  input.oninput = ({ inputType = "insertReplacementText" }) => (inputType === "insertReplacementText" ? input.onchange() : suggest(input.value));
  let entered = "";
  input.onchange = () => {
    if (input.value !== entered) chosen(search.find((entered = input.value)), entered);
  };
  return {
    element: html("label", { class: "field" }, label, input, options),
    set(at) {
      input.value = search.names[at] ?? "";
      entered = input.value;
    },
  };
}

function unknownName(noun, text, search) {
  const near = search.suggest(text, []).slice(0, 3).map((at) => `“${search.names[at]}”`);
  return `No ${noun} on this page is called “${text}”.${near.length ? ` Did you mean ${near.join(" or ")}?` : ""}`;
}

const keyEntry = (sample, words) => html("span", {}, svg("svg", { "aria-hidden": true }, sample), words);
const keyLine = (colour, width, dash = "") => svg("path", { d: "M3 7H31", stroke: `var(--${colour})`, "stroke-width": width, "stroke-dasharray": dash });
const keyShape = (d, paint, outline = "none") => svg("path", { d, style: `fill: ${paint}; stroke: ${outline}; stroke-width: 2` });
const keyDot = (colour, r = 5) => svg("circle", { cx: 17, cy: 7, r, style: `fill: var(--${colour})` });

/** The questions and the answer beside the map, or above and below it on a narrow screen. */
const explorerOf = (questions, answer, map) =>
  html("div", { class: map ? "explorer mapped" : "explorer" }, html("div", { class: "questions" }, questions), map?.element ?? null, answer);
