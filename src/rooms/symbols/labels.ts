import { best, sum } from "../../collections.js";
import { crossingShare, directionOf, lengthOf, type Line } from "../../geometry/line.js";
import { distance, dot, inFrame, type Point } from "../../geometry/point.js";
import type { PlacedText } from "../../svg/drawing.js";
import type { LineIndex } from "../line-index.js";
import { type Figure, type Stroke, totalLength } from "../sight/figure.js";

/** In font sizes: the distance between the lines of a label, and the width of a letter. */
const LEADING = 1.7;
const LETTER = 0.55;
/** In font sizes: how far from its text a leader may start. */
const LEADER_GAP = 1.5;
const MOST_LINES = 8;

const NUMBER = String.raw`[\d.,]*\d`;
const UNIT = String.raw`(?:[mc]?m[2²]?|qm|s\.?f\.?|sq\.? ?(?:ft|m)\.?|ft[2²]?|in|㎡|м[2²]?)`;
/** Areas, sizes, levels and scales: `12.5 m²`, `184sf`, `3,60 x 4,20`, `12'-6"`, `+2.80`, `1:100`. */
const MEASURE = new RegExp(
  String.raw`^(?:\p{L}{1,6} ?[:=] ?)?${NUMBER} ?${UNIT}$|\d ?${UNIT}? ?[x×] ?\d|\d ?['"′″]|^[+±−-] ?\d|^\d+[.,]\d\d?$|^\d+:\d+$`,
  "iu",
);
/** Notes on stairs, and placeholders. */
const NOT_A_NAME = /^(up|dn|down|undefined|temp|temperature|humid|humidity)$|\d ?[%°]|^[^\p{L}\d]*$/iu;
const ROOM_NUMBER = /^\S*\d\S*$/;

/** A block of text that names a room. */
export interface Label {
  readonly name: string;
  /** Its middle, or the far end of its leader line. */
  readonly at: Point;
  readonly size: number;
  readonly leader: Stroke | null;
}

export function readLabels(texts: readonly PlacedText[], index: LineIndex<Stroke>, door: number): Label[] {
  return stackLines(texts).flatMap((block) => {
    const name = nameFrom(block.flatMap(({ text }) => text.split("\n")).map((line) => line.trim()));
    if (name === null) return [];
    const mean = (axis: number): number => sum(block, ({ at }) => at[axis]) / block.length;
    // A block too large for its room is placed by its number.
    const own: Point = ROOM_NUMBER.test(block[0].text) ? block[0].at : [mean(0), mean(1)];
    const leader = findLeader(block, index, door);
    return [{ name, size: block[0].size, at: leader?.tip ?? own, leader: leader?.stroke ?? null }];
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
    if (i > 0 && follows(texts[i - 1], line)) blocks.at(-1)!.push(line);
    else blocks.push([line]);
  });
  return blocks;
}

/** Two numbers side by side belong to two narrow rooms. */
function follows(above: PlacedText, line: PlacedText): boolean {
  const size = Math.max(above.size, line.size);
  const indent = (LETTER / 2) * Math.abs(above.text.length - line.text.length);
  const isLevel = Math.abs(placeBeside(above, line.at)[1]) < size / 2;
  if (isLevel && [above, line].every(({ text }) => ROOM_NUMBER.test(text))) return false;
  return distance(above.at, line.at) < size * Math.hypot(LEADING, indent);
}

function placeBeside({ at, angle }: PlacedText, point: Point): Point {
  return inFrame(at, [Math.cos(angle), Math.sin(angle)], point);
}

/** A room number with the line of words next to it, or else the first two lines of words. */
function nameFrom(lines: readonly string[]): string | null {
  const telling = lines.filter((line) => !MEASURE.test(line) && !NOT_A_NAME.test(line));
  const number = telling.find((line) => ROOM_NUMBER.test(line));
  const words = telling.filter((line) => !ROOM_NUMBER.test(line));
  return (number ? [number, ...words] : words).slice(0, 2).join(" ") || null;
}

/** A lone line that starts at a block, crosses another line and ends on nothing but a dot or an arrowhead. */
function findLeader(
  block: readonly PlacedText[],
  index: LineIndex<Stroke>,
  door: number,
): { stroke: Stroke; tip: Point } | undefined {
  const lines = block.slice(0, MOST_LINES);
  const gapTo = (point: Point): number => Math.min(...lines.map((line) => gapFromText(line, point)));
  const isMark = ({ runs }: Figure): boolean =>
    runs[0].length <= 16 && totalLength(runs[0]) < (runs[0].length > 1 ? door : door / 20);
  const isFree = (end: Point, stroke: Stroke): boolean =>
    index.within(end, door / 50).every((it) => it === stroke || isMark(it.figure) || it.meaning === "door");
  const near = lines.flatMap(({ at, width, size }) =>
    index.within(at, Math.min(width / 2 + 2 * size, 5 * door)),
  );
  const leaders = [...new Set(near)]
    .filter(
      ({ figure, meaning, length }) => figure.runs[0].length === 1 && meaning !== "door" && length > door / 2,
    )
    .map((stroke) => {
      const [start, tip] = [stroke.from, stroke.to].sort((a, b) => gapTo(a) - gapTo(b));
      return { stroke, start, tip };
    })
    .filter(({ start, tip }) => gapTo(start) < LEADER_GAP && gapTo(tip) > gapTo(start) + 0.5)
    .filter(({ stroke, start, tip }) => isFree(tip, stroke) && isFree(start, stroke))
    .filter(({ stroke }) =>
      index
        .crossings(stroke)
        .some(
          ({ line, share }) =>
            line !== stroke &&
            share > 0.02 &&
            share < 0.98 &&
            goesOnPast(line, stroke, door / 4) &&
            goesOnPast(stroke, line, door / 4),
        ),
    );
  return best(leaders, ({ start }) => -gapTo(start));
}

/** How far a point is from the box of a line of text, in font sizes. */
function gapFromText(line: PlacedText, point: Point): number {
  const { width, size } = line;
  const [along, aside] = placeBeside(line, point).map(Math.abs);
  return Math.hypot(Math.max(0, along - width / 2), Math.max(0, aside - size / 2)) / size;
}

/** Whether a line reaches well to both sides of another. A partition ends at the wall that it meets. */
function goesOnPast(line: Line, other: Line, least: number): boolean {
  const share = crossingShare(line, other) ?? 0;
  const isSquare = Math.abs(dot(directionOf(line), directionOf(other))) < 0.1;
  return !isSquare || Math.min(share, 1 - share) * lengthOf(line) > least;
}
