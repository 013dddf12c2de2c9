// Numbers that measure the line beside them. Only their agreeing on one scale tells them from room numbers.
import { best, groupBy, sum } from "../../collections.js";
import { lengthOf } from "../../geometry/line.js";
import { type PrintedLength, readLengths } from "../../notation/lengths.js";
import type { Drawing, PlacedText } from "../../svg/drawing.js";
import { DIMENSIONS } from "../thresholds/index.js";
import { findSpans, indexStraightLines, type Span } from "./dimension-lines.js";

/** A text, and a line that it may measure. */
export interface Dimension extends PrintedLength, Span {
  readonly text: PlacedText;
}

/** Dimensions that agree. */
export interface DimensionSet {
  readonly dimensions: readonly Dimension[];
  /** Metres for one user unit if they have units, and else their own unit's count. */
  readonly perUnit: number;
  readonly hasUnit: boolean;
}

export interface DimensionStrings {
  /** The largest first. A sheet with details has several. */
  readonly sets: readonly DimensionSet[];
  /** Theirs, and the numbers written like them that measure something else. */
  readonly texts: ReadonlySet<PlacedText>;
}

const known = new WeakMap<Drawing, DimensionStrings>();

export function findDimensionStrings(drawing: Drawing): DimensionStrings {
  if (!known.has(drawing)) known.set(drawing, readDimensions(drawing));
  return known.get(drawing)!;
}

function readDimensions(drawing: Drawing): DimensionStrings {
  const numbers = withoutNumbering(
    drawing.texts.filter(({ text }) => readLengths(text).some(({ value }) => value > 0)),
  );
  const stride = Math.ceil(numbers.length / DIMENSIONS.mostTexts);
  const possible = numbers
    .filter((_, i) => i % stride === 0)
    .flatMap((text) =>
      findSpans(text, indexStraightLines(drawing)).flatMap((span) =>
        readLengths(text.text).map((length) => ({ ...length, ...span, text })),
      ),
    );
  const sets = [true, false]
    .flatMap((hasUnit) => findAgreements(possible.filter((it) => it.hasUnit === hasUnit)))
    .sort((a, b) => b.dimensions.length - a.dimensions.length);
  const isWrittenAlike = (text: PlacedText): boolean =>
    sets.some(({ dimensions }) => areWrittenAlike(text, dimensions[0].text));
  const measuring = sets.flatMap(({ dimensions }) => dimensions);
  const others = possible.filter(
    (it) => isWrittenAlike(it.text) && (it.isMarked || /[.,]/.test(it.text.text)),
  );
  return { sets, texts: new Set([...measuring, ...others].map(({ text }) => text)) };
}

/** Room numbers count on: where most whole numbers of one size have a neighbour one or two away, none is a length. */
function withoutNumbering(texts: readonly PlacedText[]): PlacedText[] {
  const whole = texts.filter(({ text }) => /^\d{2,}$/.test(text));
  const numbering = [...groupBy(whole, ({ size }) => size.toPrecision(2)).values()].filter((own) => {
    const values = new Set(own.map(({ text }) => Number(text)));
    const counting = [...values].filter((value) =>
      [-2, -1, 1, 2].some((change) => values.has(value + change)),
    );
    return counting.length > DIMENSIONS.countingShare * values.size;
  });
  const excluded = new Set(numbering.flat());
  return texts.filter((text) => !excluded.has(text));
}

function findAgreements(possible: readonly Dimension[]): DimensionSet[] {
  const sets: DimensionSet[] = [];
  let left = possible.toSorted((a, b) => ratioOf(a) - ratioOf(b));
  for (let round = 0; round < DIMENSIONS.mostSets && left.length > 0; round++) {
    const dimensions = largestAgreement(left);
    const peers = new Set(
      possible.map(({ text }) => text).filter((text) => areWrittenAlike(text, dimensions[0].text)),
    );
    if (!isConvincing(dimensions, peers.size)) break;
    const perUnit = sum(dimensions, ({ value }) => value) / sum(dimensions, lengthOf);
    // What nearly agrees with an earlier set is loosely drawn, and no view at another scale.
    const isAnother = sets.every(
      (it) => Math.max(it.perUnit / perUnit, perUnit / it.perUnit) > DIMENSIONS.variety,
    );
    if (isAnother) sets.push({ dimensions, perUnit, hasUnit: dimensions[0].hasUnit });
    const used = new Set(dimensions.map(({ text }) => text));
    left = left.filter(({ text }) => !used.has(text));
  }
  return sets;
}

/** One dimension for each text that agrees. They come sorted by ratio. */
function largestAgreement(sorted: readonly Dimension[]): Dimension[] {
  const around = (centre: number): Dimension[] => {
    const byText = new Map<PlacedText, Dimension>();
    const errorOf = (it: Dimension): number => Math.abs(ratioOf(it) / ratioOf(sorted[centre]) - 1);
    for (const change of [-1, 1]) {
      for (let i = centre; sorted[i] && errorOf(sorted[i]) < DIMENSIONS.slack[1]; i += change) {
        const slack = Math.max(DIMENSIONS.slack[0], sorted[i].rounding / sorted[i].value);
        if (errorOf(sorted[i]) < slack && !byText.has(sorted[i].text)) byText.set(sorted[i].text, sorted[i]);
      }
    }
    return [...byText.values()];
  };
  // Repeats of one value prove little, since equal offices have nearly equal numbers.
  const merit = (set: Dimension[]): number =>
    sum(set, ({ isMarked }) => (isMarked ? 1 : DIMENSIONS.unmarkedWorth)) *
    (isVaried(set) ? 1 : DIMENSIONS.uniformWorth);
  return around(best(sorted.keys(), (centre) => merit(around(centre)))!);
}

/** `peers` is the number of texts of that size with a line beside them. */
function isConvincing(set: readonly Dimension[], peers: number): boolean {
  const marked = set.filter(({ isMarked }) => isMarked).length;
  if (set.length < DIMENSIONS.leastShare * peers) return false;
  if (set[0].hasUnit) return marked > 0 || set.length > 1;
  return isVaried(set) && (marked > 1 || set.length >= DIMENSIONS.fewestUnmarked);
}

function isVaried(set: readonly Dimension[]): boolean {
  return set.some(({ value }) => Math.max(value / set[0].value, set[0].value / value) > DIMENSIONS.variety);
}

function ratioOf(dimension: Dimension): number {
  return dimension.value / lengthOf(dimension);
}

/** Single digits are more often the marks of axes and sections. */
function areWrittenAlike(a: PlacedText, b: PlacedText): boolean {
  const [first, second] = [a, b].map(({ text }) => /^\d$/.test(text));
  return first === second && Math.abs(a.size / b.size - 1) < DIMENSIONS.sizeSlack;
}
