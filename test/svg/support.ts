import { arrange } from "../../src/arrangement/index.js";
import { readSvg } from "../../src/svg/index.js";

export function svg(content, attributes = 'viewBox="0 0 200 200"') {
  return `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;
}

export function read(content, options?) {
  return readSvg(svg(content), options);
}

/** The segments as lists of four numbers, without the noise of rounding. */
export function linesOf({ segments }) {
  const numbers = [...segments].map((value) => Math.round(value * 1e8) / 1e8 + 0);
  return Array.from({ length: numbers.length / 4 }, (_, i) => numbers.slice(4 * i, 4 * i + 4));
}

export function areasOf({ segments }, tolerance = 0) {
  return [...arrange(segments, { tolerance }).cellAreas].sort((a, b) => a - b);
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error.");
}
