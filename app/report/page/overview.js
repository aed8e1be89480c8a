/** @param {Pair} pair */
function thumbnails(pair) {
  return el(
    "div",
    { class: "thumbs" },
    ["thumb-reference.png", "thumb-test.png", "thumb-error.png"]
      .filter((file) => pair.files.includes(file))
      .map((file) => el("img", { loading: "lazy", src: urlOf(pair, file), alt: "" })),
  );
}

/**
 * @param {Pair} pair
 * @param {number} index
 */
function pairRow(pair, index) {
  return el(
    "a",
    { class: "row", href: linkTo(index) },
    thumbnails(pair),
    el(
      "div",
      { class: "about" },
      el("strong", {}, pair.name),
      " ",
      badge(pair),
      pair.causes !== "" && el("p", { class: "causes" }, pair.causes),
      pair.problems.map((text) => el("p", {}, text)),
      pair.remarks.map((text) => el("p", {}, text)),
      pair.places.length > 0 && el("p", { class: "dim" }, pair.places[0]),
      pair.warnings.map((text) => el("p", { class: "warning" }, text)),
    ),
    el(
      "div",
      { class: "numbers" },
      report.metrics
        .filter((metric) => scoreOf(pair, metric) !== undefined)
        .map((metric) => el("div", {}, el("small", {}, metric.label), formatValue(scoreOf(pair, metric)))),
    ),
  );
}

function verdictCard() {
  const { tone, headline, details, worst } = report.verdict,
    pair = report.pairs[worst];
  return el(
    "header",
    { class: `verdict ${tone}` },
    el(
      "div",
      {},
      el("h1", {}, headline),
      details.map((text) => el("p", {}, text)),
      pair && el("a", { class: "button", id: "show-me", href: linkTo(worst) }, words.showMe),
    ),
    pair && hasCrop(pair, 0) && cropFigure(pair, 0),
  );
}

function reviewSection() {
  const entries = [...report.pairs.entries()].filter(
    ([, { review }]) => review.notes.length > 0 || (review.mark !== "" && review.tone !== "good"),
  );
  return (
    entries.length > 0 &&
    el(
      "section",
      { id: "review" },
      el("h2", {}, words.review),
      entries.flatMap(([index, pair]) => [
        el("p", {}, el("a", { href: linkTo(index) }, pair.name), " ", badge(pair)),
        ...noteFigures(pair),
      ]),
    )
  );
}

function versionTable() {
  /** @param {string} name */
  const swatch = (name) => el("span", { style: `color: ${seriesColor(report.versions.indexOf(name))}` }, "■ ");
  return el(
    "table",
    { id: "versions" },
    el(
      "tr",
      {},
      [words.version, `${words.average} (${lead.label})`, words.worst, words.notPassed, words.lacks].map((text) =>
        el("th", {}, text),
      ),
    ),
    report.standings.map(({ name, compared, mean, worst, notPassed, lacks }) =>
      el(
        "tr",
        {},
        el("td", {}, swatch(name), name),
        [compared ? formatValue(mean) : "–", compared ? formatValue(worst) : "–", String(notPassed), lacks].map(
          (text) => el("td", {}, text),
        ),
      ),
    ),
  );
}

class Overview {
  constructor() {
    /** @type {number[]} The pairs that are listed, in their order. */
    this.order = [];
    this.rows = report.pairs.map(pairRow);
    this.list = el("div", { id: "pairs" });
    this.plot = el("div", { id: "plot" });
    this.sort = el(
      "select",
      { id: "sort", onchange: () => this.arrange() },
      el("option", { value: "worst" }, words.worstFirst),
      el("option", { value: "name" }, words.byName),
      report.metrics.map((metric, i) => el("option", { value: i }, metric.label)),
    );
    this.failuresOnly = el("input", { type: "checkbox", id: "failures", onchange: () => this.arrange() });
    this.search = el("input", {
      type: "search",
      id: "search",
      placeholder: words.search,
      "aria-label": words.search,
      oninput: () => this.arrange(),
    });
    this.node = el(
      "div",
      {},
      el("h2", { id: "title" }, report.title),
      report.comment !== "" && el("p", { id: "comment" }, report.comment),
      verdictCard(),
      report.approve !== "" && [el("p", { class: "dim" }, words.accept), el("pre", { id: "approve" }, report.approve)],
      reviewSection(),
      report.pairs.length > report.versions.length && [el("h2", {}, words.perFrame), this.plot],
      report.versions.length > 1 && [el("h2", {}, words.versions), versionTable(), convergencePlot()],
      el("h2", {}, words.pairs),
      el(
        "div",
        { class: "bar" },
        el("label", {}, words.sort, this.sort),
        el("label", {}, this.failuresOnly, words.failuresOnly),
        this.search,
      ),
      this.list,
      el("p", { class: "dim" }, words.previews),
      el("h2", {}, words.settings),
      factTable(report.settings),
      !report.standsAlone &&
        el(
          "p",
          { class: "bar" },
          ["results.json", "results.csv"].map((file) => el("a", { href: file }, file)),
        ),
    );
    this.arrange();
  }

  arrange() {
    const metric = report.metrics[Number(this.sort.value)],
      wanted = this.search.value.toLowerCase();
    let order = this.sort.value === "worst" ? report.worstFirst : [...report.pairs.keys()];
    if (metric) {
      const sign = metric.values[0].higherIsBetter ? -1 : 1;
      /** @param {number} i */
      const badness = (i) => sign * (scoreOf(report.pairs[i], metric) ?? -sign * 1e300);
      order = order.sort((a, b) => badness(b) - badness(a));
    }
    // With no limit set, a difference that people are likely to see counts as a failure.
    /** @param {Pair} pair */
    const fails = (pair) => (report.hasLimits ? !pair.passed : pair.tone !== "good");
    this.order = order.filter(
      (i) =>
        report.pairs[i].name.toLowerCase().includes(wanted) && (!this.failuresOnly.checked || fails(report.pairs[i])),
    );
    this.list.replaceChildren();
    for (const i of this.order) this.list.append(this.rows[i]);
    if (this.order.length === 0) this.list.append(el("p", { class: "dim" }, words.noMatch));
    if (report.pairs.length > 0 && this.plotted !== (metric ?? lead))
      this.plot.replaceChildren(framePlot((this.plotted = metric ?? lead)));
  }
}
