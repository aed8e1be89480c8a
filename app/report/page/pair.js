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
 * @param {Pair} pair
 * @param {Viewer} viewer
 */
function worstRegions(pair, viewer) {
  return pair.crops.map((crop, i) => {
    const figure = cropFigure(pair, i, el("button", {}, `${i + 1}. ${pair.places[i]}`));
    figure.addEventListener("click", () => viewer.showCrop(crop));
    return figure;
  });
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
      el("h1", {}, pair.name),
      badge(pair),
      compared && el("span", { class: "dim" }, `${lead.label} ${formatValue(scoreOf(pair, lead))}`),
      pair.files.includes("layers.exr") && el("a", { class: "push", href: urlOf(pair, "layers.exr") }, words.exr),
    ),
    pair.problems.map((text) => el("p", { class: "note bad" }, text)),
    pair.warnings.map((text) => el("p", { class: "note caution" }, text)),
    viewer ? viewer.node : compared && el("div", {}, thumbnails(pair), el("p", { class: "dim" }, words.noPictures)),
    pair.crops.length > 0 &&
      section(
        words.regions,
        viewer
          ? el("div", { class: "columns" }, worstRegions(pair, viewer))
          : pair.places.map((text) => el("p", {}, text)),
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
      compared && section(words.scores, scoreTable(pair)),
      section(words.settings, factTable(pair.facts)),
    ),
  );
  return { node, close: () => viewer?.close() };
}
