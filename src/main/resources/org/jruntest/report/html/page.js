// Draws the results and answers the controls. Text from tests only ever becomes text nodes.

const PAGE_SIZE = 100;
const WORST_SCRIPTS = 8;
/** The shares of unexpected results beyond which a tile gets redder. */
const HEAT_STEPS = [0, 0.02, 0.1, 0.5];
const SMALLEST_LABELLED_TILE = { width: 80, height: 42 };

const byId = (id) => document.getElementById(id);
const number = (count) => count.toLocaleString("en");
const form = byId("filters");

/** Spells out control characters, and marks that reverse text. @param {string} text */
function printable(text) {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
  });
}

/** @param {string} tag @param {Object} properties @param {...(Node|string)} children */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const span = (className, text) => element("span", { className }, printable(text));

/** @param {Row} row */
function rowElement({ place, label, name, excerpt, repro, change, was }) {
  const parts = [span(`badge ${label ?? ""}`, label ?? "GONE"), span("name", name)];
  if (change) parts.push(span(`badge ${change}`, was ? `was ${was}` : "new"));
  const where = form.elements.variant.length > 2 ? [place.script, place.variant] : [place.script];
  parts.push(span("quiet", where.filter(Boolean).join(" \u00b7 ")));
  if (!excerpt && !repro) return element("li", {}, element("div", { className: "row" }, ...parts));
  const details = element("details", {}, element("summary", { className: "row" }, ...parts));
  if (excerpt) {
    details.append(element("pre", {}, excerpt.before, element("mark", {}, excerpt.line), excerpt.after));
  }
  if (repro) details.append(reproElement(repro));
  return element("li", {}, details);
}

/** A click on the script selects all of it. @param {string} script */
function reproElement(script) {
  return element("details", { className: "repro" },
    element("summary", {}, "Shell script that repeats this test"),
    element("code", {}, script));
}

class Page {
  /** @param {Row[]} rows */
  constructor(rows) {
    this.rows = rows;
    this.chosen = [];
    this.first = 0;
    this.mappedVariant = null;
    this.addControls();
    this.listen();
    this.readAddress();
  }

  addControls() {
    const places = [...new Set(this.rows.map((row) => row.place))];
    for (const field of ["variant", "script"]) {
      for (const value of [...new Set(places.map((place) => place[field]))].filter(Boolean).sort()) {
        form.elements[field].add(new Option(printable(value), value));
      }
    }
    const { counts } = choose(this.rows, { search: "", variant: "", script: "", view: "" });
    this.defaultView = counts.unexpected ? "unexpected" : "all";
    for (const [value, title] of Object.entries(VIEWS)) {
      if (counts[value] || value === "unexpected") {
        byId("views").append(element("label", {},
          element("input", { type: "radio", name: "view", value }), `${title} `, span("", "")));
      }
    }
  }

  listen() {
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", () => this.edited());
    addEventListener("hashchange", () => this.readAddress());
    addEventListener("resize", () => this.drawPlaces());
    byId("previous").addEventListener("click", () => this.turn(-PAGE_SIZE));
    byId("next").addEventListener("click", () => this.turn(PAGE_SIZE));
  }

  /** The filter is kept in the address, so that a link can point at some results. */
  readAddress() {
    const given = new URLSearchParams(location.hash.slice(1));
    form.elements.view.value = this.defaultView;
    for (const field of ["search", "variant", "script", "view"]) {
      form.elements[field].value = given.get(field) ?? "";
    }
    this.applyFilter();
  }

  edited() {
    this.applyFilter();
    const filled = [...new FormData(form)].filter(([, value]) => value);
    history.replaceState(null, "", `#${new URLSearchParams(filled)}`);
  }

  applyFilter() {
    const filter = { variant: "", script: "", ...Object.fromEntries(new FormData(form)) };
    const { chosen, counts } = choose(this.rows, filter);
    for (const radio of form.elements.view) {
      radio.nextElementSibling.textContent = number(counts[radio.value]);
    }
    this.chosen = chosen;
    this.first = 0;
    this.drawRows();
    if (filter.variant !== this.mappedVariant) {
      this.mappedVariant = filter.variant;
      this.tallies = tallyScripts(this.rows, filter.variant);
      this.drawPlaces();
    }
  }

  /** @param {number} distance */
  turn(distance) {
    this.first += distance;
    this.drawRows();
    byId("results").scrollIntoView();
  }

  drawRows() {
    const shown = this.chosen.slice(this.first, this.first + PAGE_SIZE);
    const end = this.first + shown.length;
    byId("rows").replaceChildren(...shown.map(rowElement));
    byId("position").textContent = shown.length
      ? `${number(this.first + 1)} to ${number(end)} of ${number(this.chosen.length)}`
      : "No result matches.";
    byId("previous").disabled = this.first === 0;
    byId("next").disabled = end === this.chosen.length;
  }

  drawPlaces() {
    const map = byId("map");
    const box = { x: 0, y: 0, width: map.clientWidth, height: map.clientHeight };
    // The root keeps small scripts visible beside those with 100,000 results.
    const items = this.tallies.map((tally) => ({ tally, weight: Math.sqrt(tally.total) }));
    map.replaceChildren();
    layOut(items, box, ({ tally }, tile) => map.append(this.tileElement(tally, tile)));

    const worst = this.tallies.filter((tally) => tally.unexpected)
      .sort((a, b) => b.unexpected - a.unexpected).slice(0, WORST_SCRIPTS);
    byId("worst").replaceChildren(...worst.map((tally) => this.barElement(tally, worst[0])));
    if (!worst.length) byId("worst").append(element("li", {}, "Nothing unexpected."));
  }

  tileElement(tally, { x, y, width, height }) {
    const heat = HEAT_STEPS.filter((step) => tally.unexpected / tally.total > step).length;
    const text = `${printable(tally.script)}\n${number(tally.unexpected)} of ${number(tally.total)}`;
    const tile = element("div",
      { className: `heat${heat}`, title: `${text} unexpected`, onclick: () => this.showScript(tally) });
    if (width >= SMALLEST_LABELLED_TILE.width && height >= SMALLEST_LABELLED_TILE.height) {
      tile.append(text.slice(text.lastIndexOf("/") + 1));
    }
    Object.assign(tile.style,
      { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    return tile;
  }

  barElement(tally, worst) {
    const bar = element("button", { type: "button", onclick: () => this.showScript(tally) },
      span("", tally.script || "Outside any script"), element("strong", {}, number(tally.unexpected)));
    bar.style.setProperty("--share", `${100 * tally.unexpected / worst.unexpected}%`);
    return element("li", {}, bar);
  }

  showScript({ script, unexpected }) {
    form.elements.search.value = "";
    form.elements.script.value = script;
    form.elements.view.value = unexpected ? "unexpected" : "all";
    this.edited();
    form.elements.script.focus();
    byId("results").scrollIntoView();
  }
}

try {
  const rows = await unpack(byId("data").textContent);
  byId("places").hidden = byId("results").hidden = false;
  new Page(rows);
  byId("notice").remove();
} catch (error) {
  byId("notice").textContent = `This browser cannot show the list of results: ${error}`;
}
