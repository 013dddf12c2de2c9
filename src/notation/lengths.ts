// Lengths as drawings print them. The patterns are for `plainText`, with the flags `i` and `u`.
import { LETTER_OR_DIGIT } from "./letters.js";
import { plainText } from "./plain-text.js";

export const METRES_PER_FOOT = 0.3048;
export const METRES_PER_INCH = METRES_PER_FOOT / 12;

export const NUMBER = String.raw`(?:\d+(?:[.,]\d+){0,2}|\.\d+)`;
export const FRACTION = String.raw`(?:\d{1,2} ?/ ?\d{1,2}|[¼½¾⅛⅜⅝⅞])`;
/** The x of `3mx4m` starts no word. */
const WORD_END = String.raw`(?!(?!x ?\d)${LETTER_OR_DIGIT})`;
const INCH_MARK = String.raw`(?:"|''|(?:inch(?:es)?|in\.?)${WORD_END})`;
const FOOT_MARK = String.raw`(?:'(?!')|(?:feet|foot|ft\.?)${WORD_END})`;
const INCHES = String.raw`(?:(?:\d+[ -]?)??${FRACTION}|${NUMBER})`;

const METRIC_UNITS: readonly (readonly [pattern: string, metres: number])[] = [
  [String.raw`mm|мм|millimet(?:er|re)s?|毫米`, 0.001],
  [String.raw`cm|см|centimet(?:er|re)s?|厘米`, 0.01],
  [String.raw`m[eè]t(?:er|re|ro|ri)[sn]?|mts?|m|м|米`, 1],
];
const METRIC_UNIT = `(?:${METRIC_UNITS.map(([pattern]) => pattern).join("|")})${WORD_END}`;
const FEET_AND_INCHES = `(${NUMBER}) ?${FOOT_MARK}(?: ?-? ?(${INCHES}) ?${INCH_MARK}|-(${INCHES}))?`;
const FORMS = [FEET_AND_INCHES, `(${INCHES}) ?${INCH_MARK}`, `(${NUMBER}) ?(${METRIC_UNIT})`].join("|");
const WHOLE_LENGTH = new RegExp(`^(?:${FORMS})$`, "iu");

/** A length with its unit, such as `3,60 m` or `12'-6 1/2"`. It captures nothing. */
export const LENGTH = `(?:${FORMS.replace(/\((?!\?)/g, "(?:")})`;

export interface PrintedLength {
  /** In metres if it has a unit. */
  readonly value: number;
  readonly hasUnit: boolean;
  /** Half of its last digit. */
  readonly rounding: number;
}

/** What a text that is one length may mean: nothing, one thing, or two for a bare `4,200`. */
export function readLengths(text: string): PrintedLength[] {
  // "12 500" has a space between thousands.
  const plain = plainText(text)
    .trim()
    .replace(/^(\d{1,3}) (\d{3})(?= ?mm$|$)/, "$1$2");
  if (/^(?:[1-9]\d*|0(?=[.,]))(?:[.,]\d+)?$/.test(plain)) {
    const readings = /^[1-9]\d{0,2}[.,]\d{3}$/.test(plain) ? [false, true] : [false];
    return readings.map((hasThousands) => ({ ...readNumber(plain, hasThousands), hasUnit: false }));
  }
  const match = WHOLE_LENGTH.exec(plain);
  // 1100M is a room.
  if (!match || /^\d{3,}M$/.test(plain)) return [];
  const [, feet, markedInches, bareInches, inchesAlone, amount, unit] = match;
  if (amount !== undefined) {
    const metres = metresIn(unit)!;
    const { value, rounding } = readNumber(amount, metres < 1);
    return [{ value: value * metres, rounding: rounding * metres, hasUnit: true }];
  }
  const inches = markedInches ?? bareInches ?? inchesAlone;
  const value = 12 * readNumber(feet ?? "0", true).value + readInches(inches ?? "0");
  return [{ value: value * METRES_PER_INCH, rounding: METRES_PER_INCH / 2, hasUnit: true }];
}

/** The size of a unit that is named alone, such as "metres" or "ft". */
export function metresIn(unit: string): number | undefined {
  const units = [...METRIC_UNITS, [FOOT_MARK, METRES_PER_FOOT] as const];
  return units.find(([pattern]) => new RegExp(`^(?:${pattern})$`, "iu").test(unit))?.[1];
}

/** `hasThousands` says what a lone point or comma before three digits is. */
export function readNumber(digits: string, hasThousands: boolean): { value: number; rounding: number } {
  const groups = digits.split(/[.,]/);
  const isGrouped =
    groups.at(-1)!.length === 3 && (hasThousands || groups.length > 2) && Number(groups[0]) > 0;
  const decimals = groups.length > 1 && !isGrouped ? groups.pop()! : "";
  return { value: Number(`${groups.join("")}.${decimals}0`), rounding: 10 ** -decimals.length / 2 };
}

function readInches(text: string): number {
  const spelt = text.replace(/[¼½¾⅛⅜⅝⅞]/, (fraction) => ` ${fraction.normalize("NFKC").replace("⁄", "/")}`);
  const [, whole = "0", top, bottom] = /^(?:(\d+)[ -]+)? ?(\d+) ?\/ ?(\d+)$/.exec(spelt) ?? [];
  return top === undefined ? readNumber(text, false).value : Number(whole) + Number(top) / Number(bottom);
}
