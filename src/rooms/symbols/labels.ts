import { best, sum } from "../../collections.js";
import { distance, type Point } from "../../geometry/point.js";
import type { PlacedText } from "../../svg/drawing.js";
import type { LineIndex } from "../line-index.js";
import type { Stroke } from "../sight/figure.js";
import { namesFurniture } from "../sight/vocabulary.js";
import { LABELS } from "../thresholds/index.js";
import { findLeader, placeBeside } from "./leaders.js";

const NUMBER = String.raw`[\d.,]*\d`;
const UNIT = String.raw`(?:[mc]?m[2²]?|qm|s\.?f\.?|sq\.? ?(?:ft|m)\.?|ft[2²]?|in|㎡|м[2²]?)`;
/** Areas, sizes, levels and scales: `12.5 m²`, `184sf`, `3,60 x 4,20`, `12'-6"`, `+2.80`, `1:100`. */
const MEASURE = new RegExp(
  String.raw`^(?:\p{L}{1,6} ?[:=] ?)?${NUMBER} ?${UNIT}$|\d ?${UNIT}? ?[x×] ?\d|\d ?['"′″]|^[+±−-] ?\d|^\d+[.,]\d\d?$|^\d+:\d+$`,
  "iu",
);
/** Notes on stairs, and placeholders. */
const NOT_A_NAME =
  /^(up|dn|down|undefined|temp|temperature|humid|humidity)$|\d ?[%°]|^[^\p{L}\d]*$|^[^\p{L}\d]+\p{L}$/iu;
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
    if (name === null || namesFurniture(name)) return [];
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
  const rivals = labels.filter(({ size }) => size > LABELS.alikeSize * largest);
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
  const indent = (LABELS.letter / 2) * Math.abs(above.text.length - line.text.length);
  const isLevel = Math.abs(placeBeside(above, line.at)[1]) < size / 2;
  if (isLevel && [above, line].every(({ text }) => ROOM_NUMBER.test(text))) return false;
  return distance(above.at, line.at) < size * Math.hypot(LABELS.leading, indent);
}

/** A room number with the line of words next to it, or else the first two lines of words. */
function nameFrom(lines: readonly string[]): string | null {
  const telling = lines.filter((line) => !MEASURE.test(line) && !NOT_A_NAME.test(line));
  const number = telling.find((line) => ROOM_NUMBER.test(line));
  const words = telling.filter((line) => !ROOM_NUMBER.test(line));
  return (number ? [number, ...words] : words).slice(0, 2).join(" ") || null;
}
