// A scale bar is a row of numbers from 0, with a unit, over marks that are spaced as the numbers say.
import { best } from "../collections.js";
import type { Line } from "../geometry/line.js";
import { inFrame, type Point, step } from "../geometry/point.js";
import { metresIn, readLengths } from "../notation/lengths.js";
import { wordsOf } from "../notation/plain-text.js";
import { indexStraightLines } from "../rooms/naming/dimension-lines.js";
import type { Drawing, PlacedText } from "../svg/drawing.js";

export interface ScaleBar extends Line {
  readonly metres: number;
  readonly labels: readonly PlacedText[];
}

/** In font sizes: how far the bar may be from its numbers, and a unit that stands alone from the bar. */
const [BAR_REACH, UNIT_REACH] = [2.5, 6];
/** As a share of the bar's length: how far a mark may be from where its number puts it. */
const MARK_SLACK = 0.01;
const [MOST_ZEROS, MOST_LABELS] = [20, 12];

export function findScaleBars(drawing: Drawing): ScaleBar[] {
  const zeros = drawing.texts.filter(({ text }) => /^0(?:[.,]0+)? ?(?:\p{L}+|['′’])?$/u.test(text));
  return zeros.slice(0, MOST_ZEROS).flatMap((zero) => readBar(zero, drawing) ?? []);
}

function readBar(zero: PlacedText, drawing: Drawing): ScaleBar | undefined {
  const { size, angle } = zero;
  const direction: Point = [Math.cos(angle), Math.sin(angle)];
  const placeOf = (point: Point): Point => inFrame(zero.at, direction, point);
  const valueOf = ({ text }: PlacedText): number =>
    Number(/^\d+(?:[.,]\d+)?/.exec(text)![0].replace(",", "."));
  // Some bars put every other number on the far side.
  const row = drawing.texts
    .filter((it) => placeOf(it.at)[0] > size && Math.abs(placeOf(it.at)[1]) < 2 * BAR_REACH * size)
    .filter(
      (it) => readLengths(it.text).length > 0 && /^\d/.test(it.text) && Math.abs(it.size - size) < size / 4,
    )
    .sort((a, b) => placeOf(a.at)[0] - placeOf(b.at)[0]);
  const rows = [row.filter(({ at }) => Math.abs(placeOf(at)[1]) < size / 2), row];

  /** The ends of lines near a number, as distances along the bar, the nearest first. */
  const marksAt = ({ at, width }: PlacedText): number[] =>
    indexStraightLines(drawing)
      .within(at, BAR_REACH * size + width / 2)
      .flatMap(({ from, to }) => [from, to].map(placeOf))
      .filter(([, aside]) => Math.abs(aside - placeOf(at)[1]) < BAR_REACH * size)
      .map(([along]) => along)
      .filter((along) => Math.abs(along - placeOf(at)[0]) < width / 2 + size)
      .sort((a, b) => Math.abs(a - placeOf(at)[0]) - Math.abs(b - placeOf(at)[0]));
  const [start] = marksAt(zero);

  const barOf = (labels: PlacedText[]): ScaleBar | undefined => {
    const last = labels.at(-1)!;
    const [[end], total] = [marksAt(last), valueOf(last)];
    const isMarked = (label: PlacedText): boolean =>
      marksAt(label).some(
        (along) => Math.abs((along - start) / (end - start) - valueOf(label) / total) < MARK_SLACK,
      );
    const unit =
      end > start && labels.every(isMarked) ? unitOf([zero, ...labels], drawing, placeOf) : undefined;
    if (unit === undefined) return undefined;
    const [from, to] = [start, end].map((along) => step(zero.at, direction, along));
    return { from, to, metres: total * unit, labels: [zero, ...labels] };
  };
  const bars = rows.flatMap((own) =>
    own.slice(0, MOST_LABELS).flatMap((_, i) => barOf(own.slice(0, i + 1)) ?? []),
  );
  return best(bars, ({ labels }) => labels.length);
}

/** From a number's own unit, or else the nearest word beside the bar, such as "metres". */
function unitOf(
  labels: readonly PlacedText[],
  { texts }: Drawing,
  placeOf: (point: Point) => Point,
): number | undefined {
  const named = ({ text }: PlacedText): number | undefined =>
    metresIn(/['′’]$/.test(text) ? "ft" : (wordsOf(text).at(-1) ?? ""));
  const [length, reach] = [placeOf(labels.at(-1)!.at)[0], UNIT_REACH * labels[0].size];
  const beside = texts.filter(({ at, text }) => {
    const [along, aside] = placeOf(at);
    return along > -reach && along < length + reach && Math.abs(aside) < reach && !/\d/.test(text);
  });
  beside.sort((a, b) => Math.abs(placeOf(a.at)[1]) - Math.abs(placeOf(b.at)[1]));
  return [...labels, ...beside].map(named).find((unit) => unit !== undefined);
}
