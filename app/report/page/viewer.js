/**
 * A picture in a window of the stage. Its canvas takes over once the exposure is changed.
 * @param {string} name
 * @param {string} label
 * @param {string} url
 */
function makePane(name, label, url) {
  const image = el("img", { src: url, alt: label }),
    canvas = el("canvas", { hidden: "" });
  const mark = el("div", { class: "mark", hidden: "" }),
    tag = el("span", { class: "tag" }, label);
  const sheet = el("div", { class: "sheet" }, image, canvas, mark);
  return { node: el("div", { class: "pane", "data-pane": name }, sheet, tag), sheet, image, canvas, mark, tag };
}

/** The views of one pair, with one zoom, pan and exposure among them. */
class Viewer {
  static mode = "flip";

  /** @param {Pair} pair */
  constructor(pair) {
    this.pair = pair;
    this.maps = report.metrics.flatMap((metric) => metric.maps).filter((map) => pair.files.includes(map.file));
    this.map = this.maps.find((map) => !map.isExposure);
    this.exposureMap = this.maps.find((map) => map.isExposure);
    this.panes = [
      makePane("reference", words.reference, urlOf(pair, "reference.png")),
      makePane("test", words.test, urlOf(pair, "test.png")),
    ];
    if (this.map) this.panes.push(makePane("map", this.map.label, urlOf(pair, this.map.file)));
    this.divider = el("div", { class: "divider" });
    this.stage = el(
      "div",
      { class: "stage", style: "--wipe: 50%" },
      this.panes.map((pane) => pane.node),
      this.divider,
    );
    this.legend = el("div", { class: "legend push" });
    this.showsTest = true;
    this.zoom = this.scale = 1;
    this.centre = { x: 0, y: 0 };
    this.stops = pair.exposure;
    /** @type {Promise<Radiance[]> | null} */
    this.radiance = null;
    const modes = ["flip", "wipe", "side", ...(this.map ? ["map"] : []), ...(this.exposureMap ? ["exposureMap"] : [])];
    this.buttons = new Map(
      modes.map((mode) => [mode, el("button", { "data-mode": mode, onclick: () => this.setMode(mode) }, words[mode])]),
    );
    this.alternate = el("input", { type: "checkbox", id: "alternate" });
    this.alternate.checked = !matchMedia("(prefers-reduced-motion)").matches;
    this.extras = this.modeControls();
    this.readout = el("output", {}, formatStops(pair.exposure));
    this.node = el(
      "div",
      {},
      this.toolbar(),
      this.stage,
      el("div", { class: "bar" }, this.exposureControl(), this.legend),
    );
    this.fit();
    this.listen();
    this.setMode(this.buttons.has(Viewer.mode) ? Viewer.mode : "flip");
    this.timer = setInterval(() => this.alternate.checked && this.swap(), 500);
    new ResizeObserver(() => requestAnimationFrame(() => this.layOut())).observe(this.stage);
  }

  close() {
    clearInterval(this.timer);
  }

  /** The control that goes with each mode. */
  modeControls() {
    const wipe = el("input", { type: "range", id: "wipe", step: "any", "aria-label": words.wipe });
    wipe.addEventListener("input", () => this.stage.style.setProperty("--wipe", `${wipe.value}%`));
    const map = el(
      "select",
      { id: "map", "aria-label": words.map },
      this.maps.map((map, i) => !map.isExposure && el("option", { value: i }, map.label)),
    );
    map.addEventListener("change", () => {
      this.map = this.maps[Number(map.value)];
      this.setMode("map");
    });
    return { flip: el("label", {}, this.alternate, words.alternate), wipe, map };
  }

  toolbar() {
    return el(
      "div",
      { class: "bar" },
      el("div", { class: "group" }, [...this.buttons.values()]),
      Object.values(this.extras),
      el(
        "div",
        { class: "group push" },
        el("button", { id: "zoom-out", "aria-label": words.zoomOut, onclick: () => this.zoomBy(0.5) }, "−"),
        el("button", { id: "zoom-in", "aria-label": words.zoomIn, onclick: () => this.zoomBy(2) }, "+"),
        el("button", { id: "fit", onclick: () => this.fit() }, words.fit),
      ),
    );
  }

  exposureControl() {
    if (!this.pair.files.includes("test.js")) return null;
    const [start, stop] = this.pair.range ?? [-8, 8];
    const slack = stop - start < 1 ? 2 : 0;
    this.slider = el("input", {
      type: "range",
      id: "exposure",
      min: start - slack,
      max: stop + slack,
      step: "any",
      oninput: () => this.expose(Number(this.slider?.value)),
    });
    this.slider.value = String(this.pair.exposure);
    return el("label", {}, words.exposure, this.slider, this.readout);
  }

  /** @param {number} stops */
  async expose(stops) {
    this.stops = stops;
    if (this.slider) this.slider.value = String(stops);
    this.readout.textContent = formatStops(stops);
    this.radiance ??= Promise.all(["reference.js", "test.js"].map((file) => loadRadiance(urlOf(this.pair, file))));
    const images = await this.radiance.catch(() => null);
    if (!images) this.readout.textContent = words.noRadiance;
    if (!images || stops !== this.stops) return;
    const levels = displayLevels(stops);
    images.forEach((image, side) => {
      paintRadiance(this.panes[side].canvas, image, levels);
      this.panes[side].canvas.hidden = false;
    });
    this.stage.dataset.exposure = String(stops);
  }

  /** @param {string} mode */
  setMode(mode) {
    Viewer.mode = this.stage.dataset.mode = mode;
    this.buttons.forEach((button, key) => button.setAttribute("aria-pressed", String(key === mode)));
    for (const [key, control] of Object.entries(this.extras)) control.hidden = key !== mode;
    const map = { map: this.map, exposureMap: this.exposureMap }[mode];
    this.panes.forEach(
      (pane, i) => (pane.node.hidden = map ? i !== 2 : i === 2 || (mode === "flip" && i !== Number(this.showsTest))),
    );
    this.divider.hidden = mode !== "wipe";
    this.legend.replaceChildren(...(map ? legend(map, this.pair.range) : []));
    if (map) {
      this.panes[2].image.src = urlOf(this.pair, map.file);
      this.panes[2].tag.textContent = map.label;
    }
    this.layOut();
  }

  swap() {
    if (Viewer.mode !== "flip") return;
    this.showsTest = !this.showsTest;
    this.setMode("flip");
  }

  fit() {
    this.zoom = 1;
    this.centre = { x: this.pair.width / 2, y: this.pair.height / 2 };
    this.panes.forEach((pane) => (pane.mark.hidden = true));
    this.layOut();
  }

  /**
   * Keeps the pixel at `offset` from the pane's centre in place.
   * @param {number} factor
   */
  zoomBy(factor, offset = { x: 0, y: 0 }) {
    const zoom = clamp(this.zoom * factor, 1, Math.max(4, this.pair.width / 12));
    const shift = 1 - this.zoom / zoom;
    this.zoom = zoom;
    this.pan(-offset.x * shift, -offset.y * shift);
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    this.centre = {
      x: clamp(this.centre.x - dx / (this.scale * this.pair.pixel_aspect), 0, this.pair.width),
      y: clamp(this.centre.y - dy / this.scale, 0, this.pair.height),
    };
    this.layOut();
  }

  /** @param {Crop} crop */
  showCrop({ region: [x, y, width, height], exposure }) {
    this.centre = { x: x + width / 2, y: y + height / 2 };
    this.zoom = Math.max(1, this.pair.height / (3 * height));
    for (const { mark } of this.panes) {
      /** @type {(part: number, whole: number) => string} */
      const percent = (part, whole) => `${(100 * part) / whole}%`;
      Object.assign(mark.style, {
        left: percent(x, this.pair.width),
        top: percent(y, this.pair.height),
        width: percent(width, this.pair.width),
        height: percent(height, this.pair.height),
      });
      mark.hidden = false;
    }
    if (this.slider && exposure !== null) this.expose(exposure);
    this.layOut();
    this.node.scrollIntoView({ block: "nearest" });
  }

  layOut() {
    const shown = (this.panes.find((pane) => !pane.node.hidden) ?? this.panes[0]).node;
    const { width, height, pixel_aspect: aspect } = this.pair;
    this.stage.style.setProperty("--natural", `${(this.stage.clientWidth * height) / (width * aspect)}px`);
    this.scale = this.zoom * Math.min(shown.clientWidth / (width * aspect), shown.clientHeight / height);
    this.stage.classList.toggle("crisp", this.scale * devicePixelRatio >= 2);
    this.stage.classList.toggle("zoomed", this.zoom > 1);
    for (const { sheet } of this.panes) {
      Object.assign(sheet.style, {
        width: `${width * aspect * this.scale}px`,
        height: `${height * this.scale}px`,
        left: `${shown.clientWidth / 2 - this.centre.x * aspect * this.scale}px`,
        top: `${shown.clientHeight / 2 - this.centre.y * this.scale}px`,
      });
    }
  }

  listen() {
    /** @type {{ x: number, y: number, wipes: boolean, moved: number } | null} */
    let drag = null;
    /** @param {PointerEvent} event */
    const onpointerdown = (event) => {
      drag = { x: event.clientX, y: event.clientY, wipes: event.target === this.divider, moved: 0 };
      this.stage.setPointerCapture(event.pointerId);
    };
    /** @param {PointerEvent} event */
    const onpointermove = (event) => {
      if (!drag) return;
      const dx = event.clientX - drag.x,
        dy = event.clientY - drag.y,
        box = this.stage.getBoundingClientRect();
      drag = { ...drag, x: event.clientX, y: event.clientY, moved: drag.moved + Math.hypot(dx, dy) };
      if (drag.wipes) {
        this.extras.wipe.value = String((100 * (event.clientX - box.left)) / box.width);
        this.extras.wipe.dispatchEvent(new Event("input"));
      } else {
        this.pan(dx, dy);
      }
    };
    const onpointerup = () => {
      if (drag && drag.moved < 4 && Viewer.mode === "flip") {
        this.alternate.checked = false;
        this.swap();
      }
      drag = null;
    };
    // The wheel scrolls the page until the reader has zoomed, or holds Ctrl as a pinch does.
    /** @param {WheelEvent} event */
    const onwheel = (event) => {
      if (this.zoom === 1 && !event.ctrlKey) return;
      event.preventDefault();
      const box = (
        (event.target instanceof Element && event.target.closest(".pane")) ||
        this.stage
      ).getBoundingClientRect();
      this.zoomBy(event.deltaY < 0 ? 1.25 : 0.8, {
        x: event.clientX - box.left - box.width / 2,
        y: event.clientY - box.top - box.height / 2,
      });
    };
    fill(this.stage, { onpointerdown, onpointermove, onpointerup, onpointercancel: () => (drag = null), onwheel }, []);
  }
}
