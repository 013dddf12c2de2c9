export * from "./drawing.js";
export { type DecodedSvg, decodeSvg, encodeSvg } from "./encoding.js";
export { readerLimits } from "./limits.js";
export { createPositioner, type Position } from "./positions.js";
export { readSvg } from "./read.js";
export { type Changes, DrawingEditor, type EndMove } from "./edit/editor.js";
