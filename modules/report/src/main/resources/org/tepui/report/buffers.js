// The exact values of both frames, from the data blocks that Buffers.java writes. Nothing on the
// page is ever read back from a canvas.

const WIDTH = Number(document.body.dataset.width);
const HEIGHT = Number(document.body.dataset.height);

/**
 * Colour, depth or stencil. Pixels are indexed row by row from the top.
 * @typedef {object} Plane
 * @property {(Uint32Array | null)[]} sides null for a side that lacks it
 * @property {Uint32Array | null} differing ascending indices; null unless both sides have it
 */

/** @typedef {{colour: Plane, depth: Plane, stencil: Plane}} Planes */

/** @returns {Promise<Planes>} */
async function loadPlanes() {
  const [colour, depth, stencil] = await Promise.all(["colour", "depth", "stencil"].map(loadPlane));
  return { colour, depth, stencil };
}

/** @param {string} name @returns {Promise<Plane>} */
async function loadPlane(name) {
  return {
    sides: [await loadWords(`${name}-0`), await loadWords(`${name}-1`)],
    differing: await loadWords(`${name}-differing`),
  };
}

/** @param {string} id @returns {Promise<Uint32Array | null>} */
async function loadWords(id) {
  const text = document.getElementById(id)?.textContent;
  if (!text) return null;
  const packed = new Blob([Uint8Array.from(atob(text), (character) => character.charCodeAt(0))]);
  const stream = packed.stream().pipeThrough(new DecompressionStream("deflate"));
  const steps = new Uint8Array(await new Response(stream).arrayBuffer());
  const words = new Uint32Array(steps.length / 4);
  for (let shift = 0, at = 0; shift < 32; shift += 8) {
    for (let i = 0, byte = 0; i < words.length; i++) {
      byte = (byte + steps[at++]) & 0xff;
      words[i] |= byte << shift;
    }
  }
  return words;
}

/** @param {Plane} plane @returns {Uint32Array[]} the sides that have it */
function present(plane) {
  return plane.sides.flatMap((side) => (side ? [side] : []));
}

/** @param {number} depth an unsigned 32-bit fraction; nine decimals tell all 24-bit values apart */
function depthText(depth) {
  return (depth / 0xffffffff).toFixed(9);
}
