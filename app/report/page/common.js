/** @type {PageData} */
const report = JSON.parse(document.getElementById("data")?.textContent ?? "");
const words = report.words;
const lead = report.metrics[0];

/**
 * Builds an element. Strings among the children become text nodes, so a file's name is never read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, String(value));
  }
  node.append(...children.flat().filter((child) => child !== false && child !== null && child !== undefined));
  return node;
}

/** @param {number | null | undefined} value */
function formatValue(value) {
  if (value === undefined) return "–";
  if (value === null) return "∞";
  const size = Math.abs(value);
  if (size === 0 || (size > 1 && size < 1e9 && Number.isInteger(value))) return String(value);
  return size < 0.001 || size >= 1e5 ? value.toExponential(2) : value.toFixed(size < 10 ? 4 : 2);
}

/** @param {number} stops */
const formatStops = (stops) => `${stops >= 0 ? "+" : ""}${stops.toFixed(1)} ${words.stops}`;
/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
/** @param {Metric} metric */
const scoreKey = (metric) => `${metric.id}.${metric.values[0].key}`;
/** @type {(pair: Pair, metric: Metric) => number | null | undefined} */
const scoreOf = (pair, metric) => pair.values[scoreKey(metric)];
/** @param {number} index */
const linkTo = (index) => `#pair=${index}`;
/** @param {Pair} pair */
const badge = (pair) => [
  el("span", { class: `badge ${pair.tone}` }, pair.rating),
  " ",
  pair.review.mark !== "" && el("span", { class: `badge ${pair.review.tone}` }, pair.review.mark),
];

/**
 * @param {Pair} pair
 * @param {string} file
 */
function urlOf(pair, file) {
  if (!pair.embedded) return `pairs/${encodeURIComponent(pair.folder)}/${encodeURIComponent(file)}`;
  return file.endsWith(".js") ? `data:text/javascript,${encodeURIComponent(pair.embedded[file])}` : pair.embedded[file];
}

/**
 * A path or a name that a line may end in after a slash or an underscore.
 * @param {string} text
 */
const breakable = (text) => text.split(/(?<=[/_])/).flatMap((part) => [part, el("wbr")]);

/** @param {Facts} facts */
function factTable(facts) {
  return el(
    "table",
    { class: "facts" },
    facts.map(([label, value]) => el("tr", {}, el("th", {}, label), el("td", {}, breakable(value)))),
  );
}
