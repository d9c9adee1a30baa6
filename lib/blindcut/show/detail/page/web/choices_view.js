
// A plan or solution of set cover, facility location or disc cover: what is used, and what serves whom.

const NOUNS = {
  setcover: { choice: "set", element: "element", verb: "Take", problem: "Set cover" },
  facility: { choice: "facility", element: "client", verb: "Open", problem: "Facility location" },
  discs: { choice: "station", element: "point", verb: "Switch on", problem: "Disc cover" },
};

function choicesView(picture, result, context) {
  const { choices, elements, costs, elementCount } = picture;
  const { chances, counts, assigned, connections } = result;
  const nouns = NOUNS[picture.problem] ?? NOUNS.setcover;
  const isPlan = result.kind === "plan";
  const used = range(choices.length).filter((choice) => chances[choice] > 0 || counts[choice] > 0);
  used.sort((a, b) => chances[b] - chances[a] || counts[b] - counts[a]);
  const served = placesByValue(assigned, choices.length);
  const status = html("div", { id: "status", tabindex: -1, "aria-live": "polite" });
  const details = html("div");

  /** Of one choice, or of all. */
  function assignmentList(choice) {
    const row = (element, server, cost) => (connections ? [element, server, cost] : [element, server]);
    return longList({
      id: "assignments",
      items: choice === null ? range(elements.length) : served[choice],
      printedWhole: !map,
      headings: row(capital(nouns.element), capital(nouns.choice), "Connection"),
      cells: (at) => row(button(elements[at], () => reveal(assigned[at], at), { class: "plain" }), choices[assigned[at]] ?? "none", readable(connections?.[at] ?? 0)),
      pasted: {
        headings: row(nouns.element, nouns.choice, "connection_cost"),
        cells: (at) => row(elements[at], choices[assigned[at]] ?? "", connections?.[at]),
      },
    });
  }

  function choiceWords(choice) {
    if (!used.includes(choice)) return `${choices[choice]} is not used.`;
    const facts = [
      costs.length > 0 && `costs ${readable(costs[choice])}`,
      elementCount > 0 && `serves ${counted(counts[choice], nouns.element)}`,
      isPlan && `is needed with a chance of ${percent(chances[choice])}`,
    ].filter(Boolean);
    return `${choices[choice]} ${new Intl.ListFormat("en-GB").format(facts) || "is used"}.`;
  }

  function choose(choice, element = null) {
    context.chosen = { choice, element };
    elementField.set(element);
    choiceField.set(choice);
    const fee = connections && element !== null ? `, at a connection cost of ${readable(connections[element])}` : "";
    fill(
      status,
      element !== null && html("p", { class: "verdict" }, `${capital(nouns.element)} ${elements[element]} ${choice === null ? "is not served" : `goes to ${choices[choice]}${fee}`}.`),
      choice !== null && html("p", element === null ? { class: "verdict" } : {}, choiceWords(choice)),
    );
    fill(details, assignmentList(choice));
    map?.select(choice, element === null ? null : choices.length + element);
  }

  const chooseElement = (element) => choose(assigned[element], element);
  const field = (id, names, found, elsewhere = () => null) => {
    const search = nameSearch(names);
    const chosen = (at, text) => {
      if (at !== null) return found(at);
      if (text === "") return choose(null);
      fill(details);
      fill(status, html("div", { class: "notice" }, unknownName(nouns[id], text, search), elsewhere(text)));
    };
    return searchField({ id, label: capital(nouns[id]), search, chosen, favourites: () => (id === "choice" ? used : []) });
  };
  const byPosition = picture.problem === "discs";
  const elsewhere = (text) => {
    const request = byPosition ? text.trim().split(/[\s,]+/) : [text];
    const answerable = byPosition ? request.length === 2 && !request.some(isNaN) : elements.length < elementCount;
    return isPlan && answerable && Boolean(context.planFile) && [" The plan's file answers it:", lookupCommand(context.planFile, request)];
  };
  const elementField = field("element", elements, chooseElement, elsewhere);
  const choiceField = field("choice", choices, choose);
  const places = flatPlaces(picture);
  const press = (id) => (id < choices.length ? choose(id) : chooseElement(id - choices.length));
  const map = places && new ChoicesMap(places, picture, result, { used, served, nouns, names: [...choices, ...elements], press });

  const row = (name, cost, count, chance) => [name, ...(costs.length ? [cost] : []), ...(elementCount ? [count] : []), ...(isPlan ? [chance] : [])];
  const reveal = (choice, element = null) => {
    choose(choice, element);
    status.focus();
  };
  const usedList = longList({
    id: "used",
    items: used,
    first: 6,
    printedWhole: true,
    headings: row(capital(nouns.choice), "Cost", capital(plural(nouns.element)), "Chance"),
    cells: (choice) => row(button(choices[choice], () => reveal(choice), { class: "plain" }), readable(costs[choice]), readable(counts[choice]), chanceBar(chances[choice])),
    pasted: {
      headings: row(nouns.choice, "cost", plural(nouns.element), "chance"),
      cells: (choice) => row(choices[choice], costs[choice], counts[choice], chances[choice]),
    },
  });
  const questions = [
    html("div", { class: "fields" }, elementCount > 0 && elementField.element, choiceField.element, button("All", () => choose(null))),
    isPlan && byPosition && Boolean(context.planFile) &&
      html("p", { class: "muted on-screen" }, `For any other position, type its ${picture.globe ? "latitude and longitude" : "x and y"} as the point.`),
    elements.length < elementCount && remark(`This page holds a sample of ${readable(elements.length)} of the ${counted(elementCount, nouns.element)}.`),
    status,
  ];
  const figures = () => tiles(
    tile("Expected cost", readable(result.cost), `of ${requestsPhrase(result)}${result.anyLength ? "; the plan suits any number" : ""}`),
    tile("May be needed", counted(used.length, nouns.choice), `for ${counted(elementCount - result.unserved, nouns.element)}`),
    tile("Needed on average", sumOf(used, (choice) => chances[choice]).toFixed(1), plural(nouns.choice)),
  );
  const unserved = result.unserved ? `, of which ${readable(result.unserved)} ${result.unserved === 1 ? "is" : "are"} not served` : "";
  return {
    headline: isPlan
      ? `This plan is expected to cost ${readable(result.cost)}.`
      : `${nouns.verb} ${counted(used.length, nouns.choice)}, at a cost of ${readable(result.cost)}.`,
    description: elementCount
      ? `${nouns.problem} for ${counted(elementCount, nouns.element)}${unserved}.${connections ? " The cost includes that of their connections." : ""}`
      : `This result does not say which ${plural(nouns.element)} each ${nouns.choice} serves.`,
    lead: [isPlan ? figures() : boundTiles(result), html("div", {}, html("h2", {}, isPlan ? "Most likely to be needed" : "What is chosen"), usedList)],
    task: elementCount ? `The ${nouns.choice} for each ${nouns.element}` : `Find a ${nouns.choice}`,
    explorer: explorerOf(questions, details, map),
    start() {
      const { choice, element } = context.chosen ?? { choice: null, element: null };
      if (element === null) choose(choice);
      else chooseElement(element);
      map?.fit();
    },
  };
}
