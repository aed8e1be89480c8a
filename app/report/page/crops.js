/**
 * @param {Pair} pair
 * @param {number} index
 */
const hasCrop = (pair, index) => pair.files.includes(`crop-${index + 1}-test.png`);

/**
 * The reference, test and error of one of a pair's worst regions.
 * @param {Pair} pair
 * @param {number} index
 */
function cropFigure(pair, index) {
  const parts = [
    ["reference", words.reference],
    ["test", words.test],
    ["error", `${lead.name} ${formatValue(pair.crops[index].value)}`],
  ];
  return el(
    "figure",
    { class: "crop" },
    parts.map(([part, label]) =>
      el("div", {}, el("img", { src: urlOf(pair, `crop-${index + 1}-${part}.png`), alt: label }), label),
    ),
  );
}

/**
 * Each of a pair's notes beside its crop.
 * @param {Pair} pair
 */
function noteFigures(pair) {
  return pair.review.notes.map(([text, place], i) =>
    el(
      "div",
      { class: "pinned" },
      el(
        "figure",
        { class: "crop" },
        ["reference", "test", "error"]
          .filter((part) => pair.files.includes(`note-${i + 1}-${part}.png`))
          .map((part) =>
            el("div", {}, el("img", { src: urlOf(pair, `note-${i + 1}-${part}.png`), alt: "" }), words[part]),
          ),
      ),
      el("div", {}, el("blockquote", {}, text), el("p", { class: "dim" }, place)),
    ),
  );
}

/**
 * A slider that paints a crop's figure anew from its floats.
 * @param {Pair} pair
 * @param {number} index
 * @param {HTMLElement} figure
 */
function cropExposure(pair, index, figure) {
  const file = `crop-${index + 1}-radiance.js`,
    start = pair.crops[index].exposure;
  if (start === null || !pair.files.includes(file)) return null;
  const [least, most] = pair.range ?? [-8, 8];
  const slider = el("input", {
    type: "range",
    min: least - 2,
    max: most + 2,
    step: "any",
    "aria-label": words.exposure,
  });
  const readout = el("output", {}, formatStops(start));
  const images = [...figure.querySelectorAll("img")].slice(0, 2),
    canvases = images.map(() => el("canvas"));
  /** @type {ReturnType<typeof loadExactRadiance> | null} */
  let loading = null;
  slider.value = String(start);
  slider.addEventListener("input", async () => {
    const radiance = await (loading ??= loadExactRadiance(urlOf(pair, file))).catch(() => null);
    const stops = Number(slider.value);
    readout.textContent = radiance ? formatStops(stops) : words.noRadiance;
    if (!radiance) return;
    canvases.forEach((canvas, side) => {
      paintExact(canvas, radiance, side, stops);
      images[side].replaceWith(canvas);
    });
    figure.dataset.exposure = String(stops);
  });
  return el("label", { class: "group" }, words.exposure, slider, readout);
}

/**
 * @param {Pair} pair
 * @param {Viewer | null} viewer
 */
function worstRegions(pair, viewer) {
  return pair.crops.map((crop, i) => {
    const place = `${i + 1}. ${pair.places[i]}`;
    if (!hasCrop(pair, i)) return el("p", {}, place);
    const figure = cropFigure(pair, i);
    figure.append(el("figcaption", {}, viewer ? el("button", {}, place) : place));
    if (viewer) fill(figure, { style: "cursor: zoom-in", onclick: () => viewer.showCrop(crop) }, []);
    return el("div", { class: "region" }, figure, cropExposure(pair, i, figure));
  });
}
