// The results: unpacking, and choosing among them. Nothing here touches the page.

/** @typedef {{variant: string, script: string}} Place */
/** @typedef {{before: string, line: string, after: string}} Excerpt */
/**
 * A result or an error. One that only the earlier run has is without a label.
 * @typedef {{place: Place, label: ?string, name: string, excerpt: (Excerpt|undefined),
 *            repro: (string|undefined), change: ?string, was: ?string}} Row
 */
/** @typedef {{search: string, variant: string, script: string, view: string}} Filter */

const UNEXPECTED = new Set(["FAIL", "XPASS", "KPASS", "UNRESOLVED", "ERROR"]);

/** The keys of the views, which are labels or kinds of change, and their titles. */
const VIEWS = {
  unexpected: "Unexpected",
  all: "All",
  ...Object.fromEntries(
    ["PASS", ...UNEXPECTED, "XFAIL", "KFAIL", "UNTESTED", "UNSUPPORTED"].map((key) => [key, key])),
  regressions: "Regressions",
  newFailures: "New tests that fail",
  newErrors: "New errors",
  lostPasses: "Lost passes",
  fixes: "Fixes",
  otherChanges: "Other changes",
  newTests: "New tests",
  vanishedTests: "Vanished tests",
  vanishedErrors: "Vanished errors",
};

/** @param {string} base64 @returns {Promise<Row[]>} */
async function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const data = await new Response(stream).json();

  const rows = [];
  for (const script of data.scripts) {
    const place = { variant: variantTitle(script), script: script.script };
    for (const [label, name, excerpt, repro] of script.rows) {
      rows.push({ place, label, name, excerpt, repro, change: null, was: null });
    }
  }
  if (data.comparison) markChanges(rows, data.comparison);
  return rows;
}

/** @param {{tool: string, variant: string}} run @returns {string} */
function variantTitle({ tool, variant }) {
  return [tool, variant].filter(Boolean).join(", ") || "unnamed";
}

/** Notes each change in its row, and adds rows for what has vanished. @param {Row[]} rows */
function markChanges(rows, comparison) {
  const pending = new Map();
  const vanished = [];
  for (const run of comparison.variants) {
    const variant = variantTitle(run);
    for (const [kind, changes] of Object.entries(run.changes)) {
      for (const { name, script, old: was, new: label, count, lostPass } of changes) {
        const place = { variant, script };
        const change = lostPass ? "lostPasses" : kind;
        const row = { place, label, name, excerpt: undefined, change, was };
        if (label && !pending.has(name)) pending.set(name, []);
        for (let i = 0; i < count; i++) (label ? pending.get(name) : vanished).push(row);
      }
    }
  }
  for (const row of rows) {
    const namesakes = pending.get(row.name);
    const index = namesakes?.findLastIndex(({ label, place }) => label === row.label &&
      place.script === row.place.script && place.variant === row.place.variant);
    if (index >= 0) {
      const [{ change, was }] = namesakes.splice(index, 1);
      Object.assign(row, { change, was });
    }
  }
  for (const row of vanished) rows.push(row);
}

/**
 * The rows that pass the filter, and how many each view would show.
 * @param {Row[]} rows @param {Filter} filter
 * @returns {{chosen: Row[], counts: Object<string, number>}}
 */
function choose(rows, { search, variant, script, view }) {
  const words = search.split(/\s+/).filter(Boolean)
    .map((word) => new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i"));
  const counts = Object.fromEntries(Object.keys(VIEWS).map((key) => [key, 0]));
  const chosen = [];
  const offer = (row, key) => {
    counts[key]++;
    if (key === view) chosen.push(row);
  };
  for (const row of rows) {
    if ((variant && row.place.variant !== variant) || (script && row.place.script !== script)) continue;
    if (!words.every((word) => word.test(row.name))) continue;
    if (row.change) offer(row, row.change);
    if (!row.label) continue;
    offer(row, "all");
    offer(row, row.label);
    if (UNEXPECTED.has(row.label)) offer(row, "unexpected");
  }
  return { chosen, counts };
}

/**
 * @param {Row[]} rows @param {string} variant the only one to count, unless empty
 * @returns {{script: string, total: number, unexpected: number}[]}
 */
function tallyScripts(rows, variant) {
  const tallies = new Map();
  for (const { place, label } of rows) {
    if (!label || (variant && place.variant !== variant)) continue;
    let tally = tallies.get(place.script);
    if (!tally) tallies.set(place.script, tally = { script: place.script, total: 0, unexpected: 0 });
    tally.total++;
    if (UNEXPECTED.has(label)) tally.unexpected++;
  }
  return [...tallies.values()];
}

