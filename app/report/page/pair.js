/** @param {Pair} pair */
function scoreTable(pair) {
  const table = factTable(
    report.metrics.flatMap((metric) =>
      metric.values
        .filter(({ key }) => `${metric.id}.${key}` in pair.values)
        .map(
          ({ key, label }) =>
            /** @type {Facts[0]} */ ([`${metric.name} · ${label}`, formatValue(pair.values[`${metric.id}.${key}`])]),
        ),
    ),
  );
  table.classList.add("scores");
  return table;
}

/**
 * The images of a pair that could not be compared.
 * @param {Pair} pair
 */
function previews(pair) {
  const sides = ["reference", "test"].filter((side) => pair.files.includes(`preview-${side}.png`));
  return el(
    "div",
    {},
    el(
      "div",
      { class: "previews" },
      sides.map((side) => el("div", {}, el("img", { src: urlOf(pair, `preview-${side}.png`), alt: "" }), words[side])),
    ),
    sides.length > 0 && el("p", { class: "dim" }, words.previews),
  );
}

/**
 * The page of one pair. `order` holds the indices that Previous and Next walk through.
 * @param {number} index
 * @param {number[]} order
 */
function pairPage(index, order) {
  const pair = report.pairs[index],
    place = order.indexOf(index);
  const viewer = pair.files.includes("test.png") ? new Viewer(pair) : null;
  const compared = pair.width > 0 && Object.keys(pair.values).length > 0;
  /** @type {(id: string, to?: number) => Leaf} */
  const step = (id, to) => to !== undefined && el("a", { class: "button", id, href: linkTo(to) }, words[id]);
  /** @type {(title: string, ...content: Child[]) => Node} */
  const section = (title, ...content) => el("section", {}, el("h2", {}, title), ...content);
  const node = el(
    "article",
    {},
    el(
      "nav",
      { class: "bar" },
      el("a", { href: "#", id: "overview" }, `← ${words.overview}`),
      el("div", { class: "group push" }, step("previous", order[place - 1]), step("next", order[place + 1])),
    ),
    el(
      "div",
      { class: "bar" },
      el("h1", {}, breakable(pair.name)),
      badge(pair),
      compared && el("span", { class: "dim" }, `${lead.label} ${formatValue(scoreOf(pair, lead))}`),
      pair.files.includes("layers.exr") && el("a", { class: "push", href: urlOf(pair, "layers.exr") }, words.exr),
    ),
    pair.causes !== "" && el("p", { class: "note causes" }, pair.causes),
    pair.problems.map((text) => el("p", { class: "note bad" }, text)),
    pair.remarks.map((text) => el("p", { class: "note" }, text)),
    pair.warnings.map((text) => el("p", { class: "note caution" }, text)),
    pair.review.notes.length > 0 && section(words.review, noteFigures(pair)),
    pair.ignores && el("p", { class: "note caution" }, words.ignored),
    viewer && pair.loss !== "" && el("p", { class: "note caution", id: "loss" }, pair.loss),
    viewer?.node ??
      (compared ? el("div", {}, thumbnails(pair), el("p", { class: "dim" }, words.noPictures)) : previews(pair)),
    pair.crops.length > 0 &&
      section(
        words.regions,
        hasCrop(pair, 0) && el("p", { class: "dim" }, words.lossless),
        el("div", { class: "columns" }, worstRegions(pair, viewer)),
      ),
    el(
      "div",
      { class: "columns" },
      compared &&
        el(
          "div",
          {},
          pair.histogram.length > 0 && section(words.histogram, histogramChart(pair)),
          section(
            words.guide,
            [`${lead.name}: ${lead.description}`, ...report.guide[pair.hdr ? "hdr" : "ldr"]].map((text) =>
              el("p", {}, text),
            ),
          ),
        ),
      pair.headers.length > 0 && section(words.headers, factTable(pair.headers)),
      compared && section(words.scores, scoreTable(pair)),
      pair.facts.length > 0 && section(words.settings, factTable(pair.facts)),
    ),
  );
  return { node, close: () => viewer?.close() };
}
