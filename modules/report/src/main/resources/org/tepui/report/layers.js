// How the values of a buffer become something to look at. Colours here are 0xRRGGBB.

/** @typedef {{colour: number, text: string}} Key */

/**
 * One way to show a plane.
 * @typedef {object} Layer
 * @property {Plane} plane
 * @property {(value: number) => number} shade
 * @property {Key[]} legend
 * @property {(value: number) => string} [label] written into each pixel, where there is room
 */

const DIFFERS = 0xff3030;
const TOLERATED = 0x27405e;
const NOTHING = 0x101218;

/** @param {Planes} planes @returns {Record<string, Layer>} */
function makeLayers({ colour, depth, stencil }) {
  return {
    colour: { plane: colour, shade: (argb) => argb & 0xffffff, legend: [] },
    alpha: {
      plane: colour,
      shade: (argb) => grey(argb >>> 24),
      legend: [0, 255].map((alpha) => ({ colour: grey(alpha), text: `alpha ${alpha}` })),
      label: (argb) => String(argb >>> 24),
    },
    depth: depthLayer(depth),
    stencil: stencilLayer(stencil),
  };
}

/**
 * Spreads the greys over the depths that were drawn, which perspective crowds close to 1.
 * @param {Plane} plane @returns {Layer}
 */
function depthLayer(plane) {
  const isCleared = (/** @type {number} */ depth) => depth >= 0xffffff00;
  let near = Infinity;
  let far = -Infinity;
  for (const side of present(plane)) {
    for (const depth of side) {
      if (!isCleared(depth)) {
        near = Math.min(near, depth);
        far = Math.max(far, depth);
      }
    }
  }
  const shade = (/** @type {number} */ depth) =>
    isCleared(depth) ? NOTHING : grey(255 - Math.round((200 * (depth - near)) / (far - near || 1)));
  const ends = [...new Set([near, far, 0xffffffff])].filter(Number.isFinite);
  return { plane, shade, legend: ends.map((end) => ({ colour: shade(end), text: depthText(end) })) };
}

/** @param {Plane} plane @returns {Layer} */
function stencilLayer(plane) {
  const palette = Array.from({ length: 256 }, (_, value) => falseColour(value));
  const shade = (/** @type {number} */ value) => palette[value & 0xff];
  /** @type {Set<number>} */
  const seen = new Set();
  present(plane).forEach((side) => side.forEach((value) => seen.add(value)));
  const legend = [...seen].sort((a, b) => a - b).map((v) => ({ colour: shade(v), text: String(v) }));
  return { plane, shade, legend, label: String };
}

/**
 * Steps round the hues by the golden angle, so that neighbours differ most.
 * @param {number} value
 */
function falseColour(value) {
  if (value === 0) return NOTHING;
  const hue = ((value * 137.508 + 70) * Math.PI) / 180;
  const channel = (/** @type {number} */ third) =>
    Math.round(155 + 95 * Math.cos(hue - (third * 2 * Math.PI) / 3));
  return (channel(0) << 16) | (channel(1) << 8) | channel(2);
}

/** @param {number} level */
function grey(level) {
  return level * 0x010101;
}

/** @param {number} rgb */
function brightness(rgb) {
  return ((rgb >> 16) * 2 + ((rgb >> 8) & 0xff) * 5 + (rgb & 0xff)) >> 3;
}

/** @param {number} rgb */
function css(rgb) {
  return `#${rgb.toString(16).padStart(6, "0")}`;
}

/**
 * Something that the stage can draw.
 * @typedef {object} Sheet
 * @property {HTMLCanvasElement} image
 * @property {(index: number) => number} colourAt
 * @property {(index: number) => string} [labelAt]
 * @property {Uint32Array} [marks] pixels that must stay visible however far the stage zooms out
 */

/** @param {Layer} layer @param {Uint32Array} values @returns {Sheet} */
function sideSheet({ shade, label }, values) {
  const colourAt = (/** @type {number} */ i) => shade(values[i]);
  return { image: paint(colourAt), colourAt, labelAt: label && ((i) => label(values[i])) };
}

/**
 * Marks on a faint copy of the first side.
 * @param {Layer} layer @returns {Sheet}
 */
function differenceSheet({ plane, shade }) {
  const [first, second] = present(plane);
  const marks = plane.differing ?? new Uint32Array();
  const colours = first.map((value, i) =>
    value === second[i] ? grey(brightness(shade(value)) >> 2) : TOLERATED,
  );
  marks.forEach((i) => (colours[i] = DIFFERS));
  const colourAt = (/** @type {number} */ i) => colours[i];
  return { image: paint(colourAt), colourAt, marks };
}

/**
 * Always opaque, so that the canvas premultiplies nothing.
 * @param {(i: number) => number} colourAt
 */
function paint(colourAt) {
  const pixels = new ImageData(WIDTH, HEIGHT);
  const words = new DataView(pixels.data.buffer);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    words.setUint32(4 * i, (colourAt(i) << 8) | 0xff);
  }
  const image = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  return image;
}
