import { LARGEST_NUMBER, NumberScanner, parsePlainNumber } from "./scan-numbers.js";

/** The size that percentages refer to. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
}

interface Font {
  readonly "font-size": number;
  /** A length, or so many font sizes. */
  readonly "line-height": number | { readonly factor: number };
}

/** What relative units refer to. An element's inherited properties are one. */
export interface LengthBasis extends Font {
  readonly rootFont: Font;
  /** The size at which a browser shows the file, in pixels. */
  readonly screen: Viewport;
}

export const PIXELS_PER_INCH = 96;
/** `normal` depends on the font, and none is loaded. */
export const DEFAULT_FONT: Font = { "font-size": 16, "line-height": { factor: 1.15 } };
/** The screen is the size that browsers give to an image that states none. */
export const DEFAULT_BASIS: LengthBasis = {
  ...DEFAULT_FONT,
  rootFont: DEFAULT_FONT,
  screen: { width: 300, height: 150 },
};

const PIXELS = new Map([
  ["", 1],
  ["px", 1],
  ["in", PIXELS_PER_INCH],
  ["cm", PIXELS_PER_INCH / 2.54],
  ["mm", PIXELS_PER_INCH / 25.4],
  ["q", PIXELS_PER_INCH / 101.6],
  ["pt", PIXELS_PER_INCH / 72],
  ["pc", PIXELS_PER_INCH / 6],
]);
const EMS = new Map([
  ["em", 1],
  ["ex", 0.5],
  ["ch", 0.5],
  ["cap", 0.7],
  ["ic", 1],
]);
const SCREEN_UNIT = /^(?:[sld]?v|cq)(w|i|h|b|min|max)$/;
const DEEPEST_CALC = 20;

/** A length in user units, or NaN. `whole` is what 100% stands for. Without a basis, relative units are not valid. */
export function parseLength(text: string, whole: number, basis?: LengthBasis): number {
  const plain = parsePlainNumber(text);
  if (!Number.isNaN(plain)) return plain;
  const scanner = new NumberScanner(text);
  const value = readTerm(
    scanner,
    (number, unit) => (unit === "%" ? (number * whole) / 100 : number * sizeOfUnit(unit, basis)),
    0,
  );
  return scanner.peek() === 0 && Math.abs(value) <= LARGEST_NUMBER ? value : NaN;
}

/** What 100% stands for in the attribute or property of this name. */
export function percentBase(name: string, { width, height }: Viewport): number {
  if (name === "width" || name.includes("x")) return width;
  if (name === "height" || name.includes("y")) return height;
  return Math.hypot(width, height) / Math.SQRT2;
}

function sizeOfUnit(unit: string, basis: LengthBasis | undefined): number {
  if (PIXELS.has(unit) || !basis) return PIXELS.get(unit) ?? NaN;
  const side = SCREEN_UNIT.exec(unit)?.[1];
  if (side) {
    const { width, height } = basis.screen;
    if (side === "min" || side === "max") return Math[side](width, height) / 100;
    return (side === "w" || side === "i" ? width : height) / 100;
  }
  const { "font-size": size, "line-height": line } = unit.startsWith("r") ? basis.rootFont : basis;
  const name = unit.replace(/^r/, "");
  if (name === "lh") return typeof line === "number" ? line : line.factor * size;
  return (EMS.get(name) ?? NaN) * size;
}

type Convert = (number: number, unit: string) => number;

/** A number with its unit, or a `calc()`, `min()`, `max()` or `clamp()`. */
function readTerm(scanner: NumberScanner, convert: Convert, depth: number): number {
  const number = scanner.number();
  const pattern = Number.isNaN(number) ? /(?:calc|min|max|clamp)?\(/iy : /[a-z%]*/iy;
  pattern.lastIndex = scanner.offset;
  const word = pattern.exec(scanner.text)?.[0].toLowerCase();
  if (word === undefined || depth > DEEPEST_CALC) return NaN;
  scanner.offset += word.length;
  if (!Number.isNaN(number)) return convert(number, word);
  const sums = readSums(scanner, convert, depth + 1);
  if (word === "min(") return sums.reduce((a, b) => Math.min(a, b));
  if (word === "max(") return sums.reduce((a, b) => Math.max(a, b));
  if (word === "clamp(") return sums.length === 3 ? Math.max(sums[0], Math.min(sums[1], sums[2])) : NaN;
  return sums.length === 1 ? sums[0] : NaN;
}

/** The arguments of a function, up to its closing bracket. */
function readSums(scanner: NumberScanner, convert: Convert, depth: number): number[] {
  const sums: number[] = [];
  let sum = 0;
  let product = readTerm(scanner, convert, depth);
  while (!Number.isNaN(product)) {
    const operator = String.fromCharCode(scanner.peek());
    scanner.offset++;
    if (operator === ")" || operator === ",") sums.push(sum + product);
    if (operator === ")") return sums;
    const term = readTerm(scanner, convert, depth);
    if (operator === "*") product *= term;
    else if (operator === "/") product /= term;
    else if (operator === ",") [sum, product] = [0, term];
    else if (operator === "+" || operator === "-")
      [sum, product] = [sum + product, operator === "+" ? term : -term];
    else break;
  }
  return [NaN];
}
