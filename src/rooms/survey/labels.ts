import type { PlacedText } from "../../svg/drawing.js";
import { best, sum } from "../collections.js";
import { distance } from "../geometry.js";
import type { Point } from "../rooms.js";
import type { Stroke } from "./strokes.js";
import type { Survey } from "./survey.js";

/** In font sizes: the distance between the lines of a label, and the width of a letter. */
const LEADING = 1.7;
const LETTER = 0.55;

const NUMBER = String.raw`[\d.,]*\d`;
const UNIT = String.raw`(?:[mc]?m[2²]?|qm|s\.?f\.?|sq\.? ?(?:ft|m)\.?|ft[2²]?|in|㎡|м[2²]?)`;
/** Areas, sizes, levels and scales: `12.5 m²`, `184sf`, `3,60 x 4,20`, `12'-6"`, `+2.80`, `1:100`. */
const MEASURE = new RegExp(
  String.raw`^(?:\p{L}{1,6} ?[:=] ?)?${NUMBER} ?${UNIT}$|\d ?${UNIT}? ?[x×] ?\d|\d ?['"′″]|^[+±−-] ?\d|^\d+[.,]\d\d?$|^\d+:\d+$`,
  "iu",
);
/** Notes on stairs, and placeholders. */
const NOT_A_NAME = /^(up|dn|down|undefined)$|^[^\p{L}\d]*$/iu;
const ROOM_NUMBER = /^\S*\d\S*$/;

/** A block of text that names a room. */
export interface Label {
  readonly name: string;
  /** Its middle, or the far end of its leader line. */
  readonly at: Point;
  readonly size: number;
  readonly leader: Stroke | null;
}

export function readLabels(texts: readonly PlacedText[], survey: Survey): Label[] {
  return stackLines(texts).flatMap((block) => {
    const name = nameFrom(block.flatMap(({ text }) => text.split("\n")).map((line) => line.trim()));
    if (name === null) return [];
    const mean = (axis: number): number => sum(block, ({ at }) => at[axis]) / block.length;
    const leader = findLeader(block, survey);
    return [
      { name, size: block[0].size, at: leader?.tip ?? [mean(0), mean(1)], leader: leader?.stroke ?? null },
    ];
  });
}

/** Of several labels in a room, the largest wins, and then the one nearest to its middle. */
export function chooseName(labels: readonly Label[], middle: Point): string | null {
  const largest = best(labels, ({ size }) => size)?.size ?? 0;
  const rivals = labels.filter(({ size }) => size > 0.9 * largest);
  return best(rivals, ({ at }) => -distance(at, middle))?.name ?? null;
}

/** Texts that follow each other both in the file and on the page are the lines of one block. */
function stackLines(texts: readonly PlacedText[]): PlacedText[][] {
  const blocks: PlacedText[][] = [];
  texts.forEach((line, i) => {
    const above = texts[i - 1];
    const size = above && Math.max(above.size, line.size);
    const indent = above && (LETTER / 2) * Math.abs(above.text.length - line.text.length);
    if (above && distance(above.at, line.at) < size * Math.hypot(LEADING, indent)) blocks.at(-1)!.push(line);
    else blocks.push([line]);
  });
  return blocks;
}

/** A room number with the line of words next to it, or else the first two lines of words. */
function nameFrom(lines: readonly string[]): string | null {
  const telling = lines.filter((line) => !MEASURE.test(line) && !NOT_A_NAME.test(line));
  const number = telling.find((line) => ROOM_NUMBER.test(line));
  const words = telling.filter((line) => !ROOM_NUMBER.test(line));
  return (number ? [number, ...words] : words).slice(0, 2).join(" ") || null;
}

/** A lone line that starts at a block, crosses a wall and ends on nothing. */
function findLeader(
  block: readonly PlacedText[],
  { index, door }: Survey,
): { stroke: Stroke; tip: Point } | undefined {
  const reachOf = ({ text, size }: PlacedText): number => size * (1 + (LETTER / 2) * text.length);
  const gapTo = (point: Point): number =>
    Math.min(...block.slice(0, 8).map((it) => distance(it.at, point) / reachOf(it)));
  const isFree = (end: Point, stroke: Stroke): boolean =>
    index.within(end, door / 50).every((it) => it === stroke);
  const leaders = block.slice(0, 8).flatMap((line) =>
    index
      .within(line.at, Math.min(reachOf(line), 3 * door))
      .filter(
        ({ figure, meaning }) => figure.runs[0].length === 1 && (meaning === null || meaning === "clutter"),
      )
      .map((stroke) => {
        const [start, tip] =
          gapTo(stroke.from) < gapTo(stroke.to) ? [stroke.from, stroke.to] : [stroke.to, stroke.from];
        return { stroke, start, tip };
      })
      .filter(
        ({ stroke, start, tip }) =>
          gapTo(start) < 1 && gapTo(tip) > 1 && isFree(tip, stroke) && isFree(start, stroke),
      )
      .filter(({ stroke }) => index.crossings(stroke).length > 1),
  );
  return best(leaders, ({ start }) => -gapTo(start));
}
