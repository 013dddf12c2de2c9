// Areas and sizes as drawings print them in rooms.
import { LENGTH, METRES_PER_FOOT, NUMBER, type PrintedLength, readLengths, readNumber } from "./lengths.js";
import { LETTER_OR_DIGIT } from "./letters.js";
import { plainText } from "./plain-text.js";

/** A raised 2 is often a text of its own, so a space may come before it. */
const SQUARE = String.raw`(?: ?\^?2)`;
const SQUARE_METRE = String.raw`[mм]${SQUARE}|㎡|qm|mq|kvm|sq\.? ?m(?:et(?:er|re)s?|ts?)?\.?|square met(?:er|re)s?|кв\.? ?м\.?|м\.? ?кв\.?|平方米|平米|מ"ר|م2`;
const SQUARE_FOOT = String.raw`ft${SQUARE}|s\.?f\.?|[gn]sf|sft|sq\.? ?f(?:ee|oo)?t\.?|square f(?:ee|oo)t|pi2`;
const NUMBER_START = String.raw`(?<![a-zà-öø-ɏ\d.,])`;
const SIDE = `(?:${LENGTH}|${NUMBER})`;

export const AREA = String.raw`${NUMBER_START}(${NUMBER}) ?(?:(${SQUARE_METRE})|${SQUARE_FOOT})(?!${LETTER_OR_DIGIT})`;
export const SIZE = String.raw`${NUMBER_START}(${SIDE}) ?(?:[xх*]|by) ?(${SIDE})(?!${LETTER_OR_DIGIT})`;
const [AREA_PATTERN, SIZE_PATTERN] = [AREA, SIZE].map((pattern) => new RegExp(pattern, "iu"));

/** The first area in a text, in square metres. */
export function findArea(text: string): number | undefined {
  const [, digits, metric] = AREA_PATTERN.exec(plainText(text)) ?? [];
  if (digits === undefined) return undefined;
  return metric
    ? readNumber(digits, digits.includes(",")).value
    : readNumber(digits, true).value * METRES_PER_FOOT ** 2;
}

/** The two sides of the first size in a text, such as `3,60 x 4,20 m`. */
export function findSize(text: string): [PrintedLength, PrintedLength] | undefined {
  const [, first, second] = SIZE_PATTERN.exec(plainText(text)) ?? [];
  if (first === undefined) return undefined;
  const sharedUnit = /[\d.,]$/.test(first) ? (/^[\d.,]+(\D*)$/.exec(second)?.[1] ?? "") : "";
  const [a, b] = [first + sharedUnit, second].map((side) => readLengths(side).at(-1));
  return a && b && a.hasUnit === b.hasUnit ? [a, b] : undefined;
}
