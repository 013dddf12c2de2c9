import { type Affine2d, apply2d, determinant2d } from "../../geometry/affine2d.js";

/** Characters on one baseline, in root user units. */
export interface Run {
  text: string;
  /** The middle of its height at its left end. */
  x: number;
  y: number;
  width: number;
  readonly angle: number;
  readonly size: number;
}

/** In font sizes. Wider than a space, a gap parts two labels; the estimates of width need the rest as slack. */
const WIDEST_GAP = 0.9;
const NARROWEST_SPACE = 0.25;
const DEEPEST_OVERLAP = 0.6;
const BASELINE_SLACK = 0.4;

/** Widths in font sizes, near those of common sans-serif fonts. */
const WIDTHS: readonly (readonly [characters: string, width: number])[] = [
  ["ijl'|", 0.22],
  [" ftI.,:;!/", 0.28],
  ['r-()"', 0.33],
  ["cksvxyzJ", 0.5],
  ["FTZ", 0.61],
  ["ABEKPSVXY&", 0.67],
  ["CDHNRUw", 0.72],
  ["GOQ", 0.78],
  ["mMW", 0.85],
];
const WIDTH_OF = new Map(
  WIDTHS.flatMap(([characters, width]) => [...characters].map((one) => [one, width] as const)),
);
export const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;
const FIRST_WIDE_CHARACTER = "\u2e80";

export function estimateWidth(text: string, fontSize: number): number {
  let width = 0;
  for (const character of text)
    width += WIDTH_OF.get(character) ?? (character < FIRST_WIDE_CHARACTER ? 0.55 : 1);
  return width * fontSize;
}

/** `x` and `y` are the middle of the text's height at its start, in the coordinates that `transform` maps. */
export function createRun(
  text: string,
  x: number,
  y: number,
  width: number,
  fontSize: number,
  transform: Affine2d,
): Run {
  const [rootX, rootY] = apply2d(transform, x, y);
  const stretch = Math.hypot(transform[0], transform[1]);
  const size = (fontSize * Math.abs(determinant2d(transform))) / stretch;
  return {
    text,
    x: rootX,
    y: rootY,
    width: width * stretch,
    angle: Math.atan2(transform[1], transform[0]),
    size,
  };
}

/** Adds `next` to `run` if it carries on the same line, as letters that are placed one by one do. */
export function extendRun(run: Run, next: Run): boolean {
  const [cos, sin] = [Math.cos(run.angle), Math.sin(run.angle)];
  const along = (next.x - run.x) * cos + (next.y - run.y) * sin;
  const across = (next.y - run.y) * cos - (next.x - run.x) * sin;
  // Converters squeeze text to fit, so the width of a letter says more than its height.
  const em = next.width / estimateWidth(next.text, 1);
  const isLeftwards = RIGHT_TO_LEFT.test(next.text.slice(0, 2)) && RIGHT_TO_LEFT.test(run.text.slice(0, 2));
  const liesBefore = isLeftwards && along < 0;
  const gap = (liesBefore ? -along - next.width : along - run.width) / em;
  const isSameLine = Math.cos(next.angle - run.angle) > 0.999 && Math.abs(across) < BASELINE_SLACK * run.size;
  if (!(isSameLine && (along > 0 || liesBefore) && gap > -DEEPEST_OVERLAP && gap < WIDEST_GAP)) return false;
  const space = gap > NARROWEST_SPACE ? " " : "";
  // Hebrew and Arabic are read from the right, in whichever order the file places their letters.
  run.text = isLeftwards && !liesBefore ? next.text + space + run.text : run.text + space + next.text;
  if (liesBefore) Object.assign(run, { x: next.x, y: next.y, width: run.width - along });
  else run.width = along + next.width;
  return true;
}
