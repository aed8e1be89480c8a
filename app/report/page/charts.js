const seriesColors = ["#56b4e9", "#f0a030", "#2fc49a", "#dd8fbb", "#e8dc55", "#f07548", "#a9a9f5"];
/** @param {number} index */
const seriesColor = (index) => seriesColors[index % seriesColors.length];

/**
 * @param {number} from
 * @param {number} to
 * @param {number} count
 */
function ticks(from, to, count, leastStep = 0) {
  const low = Math.min(from, to),
    high = Math.max(from, to);
  const rough = (high - low) / Math.max(2, count);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(leastStep, unit * ([1, 2, 5].find((factor) => rough <= factor * unit * 1.001) ?? 10));
  const values = [];
  for (let i = Math.ceil(low / step - 1e-6); i * step <= high + step * 1e-6; i++)
    values.push(Number((i * step).toPrecision(6)));
  return values;
}

/**
 * The logarithms of 1, 2 and 5 times each power of ten in a range.
 * @param {number} low
 * @param {number} high
 */
function logTicks(low, high) {
  return ticks(Math.floor(low), Math.ceil(high), 100, 1)
    .flatMap((power) => (high - low > 3 ? [1] : [1, 2, 5]).map((factor) => power + Math.log10(factor)))
    .filter((tick) => tick >= low && tick <= high);
}

/**
 * A chart that draws itself anew for its width, so that its text keeps its size. `marks(x, y)` gives its content.
 * @param {object} options
 * @param {number} options.height
 * @param {[number, number]} options.xRange
 * @param {number[]} options.yValues
 * @param {string} options.xLabel
 * @param {string} options.yLabel
 * @param {boolean} [options.wholeX]
 * @param {number[]} [options.xTicks]
 * @param {boolean} [options.logY] The values are then logarithms.
 * @param {(x: number) => string} [options.xText]
 * @param {(x: Scale, y: Scale) => Leaf[]} options.marks
 */
function chart({ height, xRange, yValues, xLabel, yLabel, wholeX, xTicks, logY, xText = String, marks }) {
  const node = svg("svg", { height, role: "img", "aria-label": yLabel });
  const low = logY ? Math.min(...yValues) - 0.25 : yValues.reduce((a, b) => Math.min(a, b), 0);
  const high = logY ? Math.max(...yValues) + 0.25 : yValues.reduce((a, b) => Math.max(a, b), low) * 1.08 || 1;
  new ResizeObserver(() => {
    if (!node.clientWidth) return;
    const left = 58,
      right = node.clientWidth - 18,
      top = 30,
      bottom = height - 40;
    /** @type {Scale} */
    const x = (value) => left + ((value - xRange[0]) / (xRange[1] - xRange[0])) * (right - left);
    /** @type {Scale} */
    const y = (value) => bottom - ((value - low) / (high - low)) * (bottom - top);
    node.replaceChildren(
      svg("text", { x: 10, y: 18 }, yLabel),
      svg("text", { x: (left + right) / 2, y: height - 7, "text-anchor": "middle" }, xLabel),
      ...(logY ? logTicks(low, high) : ticks(low, high, 4)).flatMap((tick) => [
        svg("line", { class: "grid", x1: left, x2: right, y1: y(tick), y2: y(tick) }),
        svg(
          "text",
          { x: left - 7, y: y(tick) + 4, "text-anchor": "end" },
          String(logY ? Number((10 ** tick).toPrecision(1)) : tick),
        ),
      ]),
      ...(xTicks ?? ticks(...xRange, (right - left) / 70, wholeX ? 1 : 0)).map((tick) =>
        svg("text", { x: x(tick), y: bottom + 16, "text-anchor": "middle" }, xText(tick)),
      ),
      svg("g", {}, marks(x, y)),
    );
  }).observe(node);
  return node;
}

/** @param {Metric} metric */
function framePlot(metric) {
  const scored = report.pairs.flatMap((pair, index) => {
    const score = scoreOf(pair, metric);
    return typeof score === "number" ? [{ pair, index, score }] : [];
  });
  const limit = report.limits[scoreKey(metric)];
  const frames = (report.pairs.at(-1)?.frame ?? 0) + 1;
  const unscored = [...report.pairs.entries()].filter(([, pair]) => scoreOf(pair, metric) === undefined);
  /** @type {(version: number, x: Scale, y: Scale) => string} The pen lifts over a frame that has no score. */
  const line = (version, x, y) =>
    scored
      .filter(({ pair }) => pair.version === version)
      .map(
        ({ pair, score }, i, all) =>
          `${all[i - 1]?.pair.frame === pair.frame - 1 ? "L" : "M"}${x(pair.frame + 1)},${y(score)}`,
      )
      .join("");
  return chart({
    height: 200,
    xRange: [0.5, frames + 0.5],
    yValues: [...scored.map(({ score }) => score), limit ?? 0],
    xLabel: words.frame,
    yLabel: metric.label,
    wholeX: true,
    xText: (x) => report.pairs.find((pair) => pair.frame === x - 1)?.number ?? "",
    marks: (x, y) => [
      limit !== undefined &&
        svg(
          "line",
          { class: "limit", x1: x(0.5), x2: x(frames + 0.5), y1: y(limit), y2: y(limit) },
          svg("title", {}, words.limit),
        ),
      ...report.versions.map((_, version) =>
        svg("path", {
          d: line(version, x, y),
          fill: "none",
          stroke: seriesColor(version),
          "stroke-width": 1.5,
        }),
      ),
      ...unscored.map(([index, pair]) =>
        svg(
          "a",
          { href: linkTo(index), tabindex: -1 },
          svg(
            "text",
            {
              class: "gap",
              x: x(pair.frame + 1) + 8 * (pair.version - (report.versions.length - 1) / 2),
              y: y(0) + 5,
              "text-anchor": "middle",
              style: `fill: ${seriesColor(pair.version)}`,
            },
            "×",
            svg("title", {}, `${pair.name}: ${pair.rating}`),
          ),
        ),
      ),
      ...scored.map(({ pair, index, score }) =>
        svg(
          "a",
          { href: linkTo(index), tabindex: -1 },
          svg(
            "circle",
            {
              cx: x(pair.frame + 1),
              cy: y(score),
              r: frames > 120 && pair.passed ? 1.5 : 3.5,
              fill: pair.passed || report.versions.length > 1 ? seriesColor(pair.version) : "var(--bad)",
            },
            svg("title", {}, `${pair.name}: ${formatValue(score)}`),
          ),
        ),
      ),
    ],
  });
}

/** The versions' error against their sample counts or times, on log axes. */
function convergencePlot() {
  const points = report.standings
    .filter(({ compared, mean, effort }) => compared > 0 && mean > 0 && effort > 0)
    .map(({ name, mean, effort }) => ({ name, at: Math.log10(effort), level: Math.log10(mean) }))
    .sort((a, b) => a.at - b.at);
  return (
    points.length > 1 &&
    el(
      "div",
      { id: "convergence" },
      chart({
        height: 220,
        xRange: [points[0].at - 0.1, points[points.length - 1].at + 0.1],
        xTicks: points.map(({ at }) => at),
        xText: (at) => String(Number((10 ** at).toPrecision(6))),
        yValues: points.map(({ level }) => level),
        logY: true,
        xLabel: report.effortLabel,
        yLabel: lead.label,
        marks: (x, y) => [
          svg("polyline", {
            points: points.map(({ at, level }) => `${x(at)},${y(level)}`).join(" "),
            fill: "none",
            stroke: "var(--dim)",
          }),
          ...points.map(({ name, at, level }) =>
            svg(
              "circle",
              { cx: x(at), cy: y(level), r: 4, fill: seriesColor(report.versions.indexOf(name)) },
              svg("title", {}, name),
            ),
          ),
        ],
      }),
    )
  );
}

/** @param {Pair} pair */
function histogramChart(pair) {
  const map = lead.maps[0],
    bins = pair.histogram;
  /** @type {Scale} */
  const edge = (i) => map.best + ((map.worst - map.best) * i) / bins.length;
  return chart({
    height: 220,
    xRange: [map.best, map.worst],
    yValues: bins,
    xLabel: map.label,
    yLabel: words.weightedCount,
    marks: (x, y) =>
      bins.map((count, i) =>
        svg("rect", {
          x: x(edge(i)),
          y: y(count),
          width: x(edge(i + 1)) - x(edge(i)) + 0.3,
          height: y(0) - y(count),
          fill: seriesColor(0),
        }),
      ),
  });
}

/**
 * @param {MapInfo} map
 * @param {[number, number]} range
 */
function legend(map, range = [0, 0]) {
  const labels = [0, 0.25, 0.5, 0.75, 1].map((part) =>
    map.isExposure
      ? formatStops(range[0] + part * (range[1] - range[0]))
      : String(Number((map.best + part * (map.worst - map.best)).toPrecision(3))),
  );
  return [
    el("div", { class: "ramp", style: `background: linear-gradient(to right, ${map.colors.join()})` }),
    el(
      "div",
      { class: "labels" },
      labels.filter((_, i) => !map.isExposure || i % 2 === 0).map((label) => el("span", {}, label)),
    ),
  ];
}
