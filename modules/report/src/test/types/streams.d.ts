// TypeScript 4.8, which Debian 12 has, is older than this part of the DOM.
declare var DecompressionStream: {
  prototype: DecompressionStream;
  new (format: "deflate"): DecompressionStream;
};
interface DecompressionStream extends GenericTransformStream {}
