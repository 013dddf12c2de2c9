import { LARGEST_NUMBER, NumberScanner, parsePlainNumber } from "./scan-numbers.js";

/** The size that percentages refer to. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
}

export const PIXELS_PER_INCH = 96;
export const DEFAULT_FONT_SIZE = 16;
const PIXELS = new Map([
  ["", 1],
  ["px", 1],
  ["in", PIXELS_PER_INCH],
  ["cm", PIXELS_PER_INCH / 2.54],
  ["mm", PIXELS_PER_INCH / 25.4],
  ["q", PIXELS_PER_INCH / 101.6],
  ["pt", PIXELS_PER_INCH / 72],
  ["pc", PIXELS_PER_INCH / 6],
  ["rem", DEFAULT_FONT_SIZE],
]);
const EMS = new Map([
  ["em", 1],
  ["ex", 0.5],
  ["ch", 0.5],
]);
const DEEPEST_CALC = 20;

/** A length in user units, or NaN. `whole` is what 100% stands for. */
export function parseLength(text: string, whole: number, fontSize: number): number {
  const plain = parsePlainNumber(text);
  if (!Number.isNaN(plain)) return plain;
  const scanner = new NumberScanner(text);
  const value = readTerm(scanner, whole, fontSize, 0);
  return scanner.peek() === 0 && Math.abs(value) <= LARGEST_NUMBER ? value : NaN;
}

/** What 100% stands for in the attribute or property of this name. */
export function percentBase(name: string, { width, height }: Viewport): number {
  if (name === "width" || name.includes("x")) return width;
  if (name === "height" || name.includes("y")) return height;
  return Math.hypot(width, height) / Math.SQRT2;
}

/** A number with its unit, or a `calc()`. */
function readTerm(scanner: NumberScanner, whole: number, fontSize: number, depth: number): number {
  const number = scanner.number();
  const pattern = Number.isNaN(number) ? /calc\(|\(/iy : /[a-z%]*/iy;
  pattern.lastIndex = scanner.offset;
  const word = pattern.exec(scanner.text)?.[0].toLowerCase();
  if (word === undefined || depth > DEEPEST_CALC) return NaN;
  scanner.offset += word.length;
  if (Number.isNaN(number)) return readSum(scanner, whole, fontSize, depth + 1);
  if (word === "%") return (number * whole) / 100;
  return number * (PIXELS.get(word) ?? (EMS.get(word) ?? NaN) * fontSize);
}

function readSum(scanner: NumberScanner, whole: number, fontSize: number, depth: number): number {
  let sum = 0;
  let product = readTerm(scanner, whole, fontSize, depth);
  while (!Number.isNaN(product)) {
    const operator = String.fromCharCode(scanner.peek());
    scanner.offset++;
    if (operator === ")") return sum + product;
    const term = readTerm(scanner, whole, fontSize, depth);
    if (operator === "*") product *= term;
    else if (operator === "/") product /= term;
    else if (operator === "+" || operator === "-")
      [sum, product] = [sum + product, operator === "+" ? term : -term];
    else break;
  }
  return NaN;
}
