import { InputError } from "../errors.js";
import { METRES_PER_FOOT, METRES_PER_INCH } from "../notation/lengths.js";
import type { Drawing } from "../svg/drawing.js";

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;

const METRES: Record<string, number> = {
  mm: 0.001,
  cm: 0.01,
  m: 1,
  km: 1000,
  in: METRES_PER_INCH,
  '"': METRES_PER_INCH,
  ft: METRES_PER_FOOT,
  "'": METRES_PER_FOOT,
  yd: 3 * METRES_PER_FOOT,
};
const MEASURE = String.raw`(${NUMBER})\s*(mm|cm|km|m|in|ft|yd|"|')`;

/**
 * Metres for one user unit, from a drawing scale ("1:100", for a file that states its page size),
 * the length of one user unit ("20mm", or a bare number of metres), or a known length ("250=5m").
 */
export function parseScale(words: string, drawing: Pick<Drawing, "metresPerPageUnit">): number {
  const scale = readScale(words);
  if ("metresPerUnit" in scale) return scale.metresPerUnit;
  if (drawing.metresPerPageUnit !== null) return scale.ratio * drawing.metresPerPageUnit;
  throw new InputError(
    `The scale ${words} needs a page size in mm, cm, in or pt, which this file does not state. ` +
      "Give a known length instead, such as 250=5m where 250 user units are 5 metres.",
  );
}

/** What can be told of a scale without the drawing. */
export function readScale(words: string): { ratio: number } | { metresPerUnit: number } {
  const [, page, building] = new RegExp(`^\\s*(${NUMBER})\\s*:\\s*(${NUMBER})\\s*$`, "i").exec(words) ?? [];
  const ratio = Number(building) / Number(page);
  if (isPositive(ratio)) return { ratio };
  const [, units = "1", length = words] = new RegExp(`^\\s*(${NUMBER})\\s*=(.*)$`, "i").exec(words) ?? [];
  const metresPerUnit = readLength(length) / Number(units);
  if (isPositive(metresPerUnit)) return { metresPerUnit };
  throw new InputError(
    `Expected a scale such as 1:100, 20mm (for one user unit) or 250=5m (for a known length), but got "${words}".`,
  );
}

/** Metres, from "4.2 m", "4,2m", "12ft 6in", 12' 6" or a bare number of metres. */
export function parseMetres(words: string): number {
  const metres = readLength(words);
  if (isPositive(metres)) return metres;
  throw new InputError(`Expected a length such as 4.2m, 420cm or 12ft 6in, but got "${words}".`);
}

function readLength(words: string): number {
  // "4,200" could be either four or four thousand, so a comma before three digits is refused.
  const text = words
    .trim()
    .toLowerCase()
    .replace(/(?<=\d),(?=\d\d?(?!\d))/, ".");
  if (new RegExp(`^${NUMBER}$`).test(text)) return Number(text);
  if (!new RegExp(`^${MEASURE}(?:[\\s-]*${MEASURE})?$`).test(text)) return NaN;
  const parts = [...text.matchAll(new RegExp(MEASURE, "g"))];
  return parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * METRES[unit], 0);
}

function isPositive(value: number): boolean {
  return value > 0 && Number.isFinite(value);
}
