/**
 * Runs one of hdr_script.cpp's scripts, and unpacks its bytes.
 * @param {string} url
 */
async function loadPacked(url) {
  const script = el("script", { src: url });
  try {
    await new Promise((resolve, reject) =>
      document.head.append(fill(script, { onload: resolve, onerror: reject }, [])),
    );
  } finally {
    script.remove();
  }
  const {
    version = 1,
    width,
    height,
    data,
  } = /** @type {{ version?: number, width: number, height: number, data: string }} */ (
    Reflect.get(script, "radiance")
  );
  const text = atob(data),
    packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const bytes = new Uint8Array(
    await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer(),
  );
  return { version, width, height, bytes };
}

/**
 * An image as planes of the top 15 bits of its floats.
 * @param {string} url
 * @returns {Promise<Radiance>}
 */
async function loadRadiance(url) {
  const { version, width, height, bytes } = await loadPacked(url);
  const codes = new Int16Array(bytes.length / 2),
    count = width * height;
  /** @param {number} i */
  const stepAt = (i) => {
    const zigzag = bytes[i] | (bytes[codes.length + i] << 8);
    return (zigzag >> 1) ^ -(zigzag & 1);
  };
  if (version === 1) {
    // A merged shard may be of the first release, which stored each code less the one before.
    for (let i = 0, code = 0; i < codes.length; i++) codes[i] = code += stepAt(i);
    return { width, height, codes };
  }
  for (let row = 0, i = 0; row < 3 * height; row++) {
    for (let x = 0, code = 0; x < width; x++, i++) {
      codes[i] = code = ((code + (row % height > 0 ? codes[i - width] : 0)) >> 1) + stepAt(i);
    }
  }
  for (let i = 0; i < count; i++) {
    codes[i] += codes[count + i];
    codes[2 * count + i] += codes[count + i];
  }
  return { width, height, codes };
}

/**
 * A crop as the three planes of the reference, and then the test's.
 * @param {string} url
 */
async function loadExactRadiance(url) {
  const { width, height, bytes } = await loadPacked(url);
  const n = bytes.length / 4;
  const bits = Uint32Array.from(
    { length: n },
    (_, i) => bytes[i] | (bytes[n + i] << 8) | (bytes[2 * n + i] << 16) | (bytes[3 * n + i] << 24),
  );
  return { width, height, values: new Float32Array(bits.buffer) };
}

/**
 * The sRGB level after the tone curve.
 * @param {number} light
 */
function displayLevel(light) {
  const k = report.toneCurve,
    v = Math.max(0, light);
  const mapped = ((k[0] * v + k[1]) * v + k[2]) / ((k[3] * v + k[4]) * v + k[5]);
  return 255 * (mapped <= 0.0031308 ? 12.92 * mapped : 1.055 * mapped ** (1 / 2.4) - 0.055);
}

/**
 * The level of each code at an exposure.
 * @param {number} stops
 */
function displayLevels(stops) {
  const values = new Float32Array(Uint32Array.from({ length: 1 << 14 }, (_, code) => code << 17).buffer);
  return Uint8ClampedArray.from(values, (value) => displayLevel(value * 2 ** stops));
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Awaited<ReturnType<typeof loadExactRadiance>>} radiance
 * @param {number} side
 * @param {number} stops
 */
function paintExact(canvas, { width, height, values }, side, stops) {
  const count = width * height;
  const levels = Uint8ClampedArray.from({ length: 4 * count }, (_, i) =>
    i % 4 === 3 ? 255 : displayLevel(values[(3 * side + (i % 4)) * count + (i >> 2)] * 2 ** stops),
  );
  Object.assign(canvas, { width, height })
    .getContext("2d")
    ?.putImageData(new ImageData(levels, width, height), 0, 0);
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Radiance} radiance
 * @param {Uint8ClampedArray} levels
 */
function paintRadiance(canvas, { width, height, codes }, levels) {
  const image = new ImageData(width, height),
    out = image.data,
    count = width * height;
  for (let i = 0; i < count; i++) {
    out[4 * i] = levels[codes[i]];
    out[4 * i + 1] = levels[codes[count + i]];
    out[4 * i + 2] = levels[codes[2 * count + i]];
    out[4 * i + 3] = 255;
  }
  Object.assign(canvas, { width, height }).getContext("2d")?.putImageData(image, 0, 0);
}
