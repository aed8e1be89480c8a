/**
 * An image's radiance, as hdr_script.cpp encodes it: planes of the top 15 bits of floats.
 * @param {string} url
 * @returns {Promise<Radiance>}
 */
async function loadRadiance(url) {
  const script = el("script", { src: url });
  try {
    await new Promise((resolve, reject) =>
      document.head.append(fill(script, { onload: resolve, onerror: reject }, [])),
    );
  } finally {
    script.remove();
  }
  const { width, height, data } = /** @type {{ width: number, height: number, data: string }} */ (
    Reflect.get(script, "radiance")
  );
  const text = atob(data),
    packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const bytes = new Uint8Array(
    await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer(),
  );
  const codes = new Uint16Array(bytes.length / 2);
  for (let i = 0, code = 0; i < codes.length; i++) {
    const zigzag = bytes[i] | (bytes[codes.length + i] << 8);
    codes[i] = code += (zigzag >> 1) ^ -(zigzag & 1);
  }
  return { width, height, codes };
}

/**
 * For each code, its sRGB level after the exposure and the tone curve.
 * @param {number} stops
 */
function displayLevels(stops) {
  const k = report.toneCurve;
  const values = new Float32Array(Uint32Array.from({ length: 1 << 14 }, (_, code) => code << 17).buffer);
  return Uint8ClampedArray.from(values, (value) => {
    const v = value * 2 ** stops;
    const mapped = ((k[0] * v + k[1]) * v + k[2]) / ((k[3] * v + k[4]) * v + k[5]);
    return 255 * (mapped <= 0.0031308 ? 12.92 * mapped : 1.055 * mapped ** (1 / 2.4) - 0.055);
  });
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
