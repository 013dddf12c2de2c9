// Puts the texts of a drawing together into words, lines and blocks.
import { distance, type Point, step } from "../../geometry/point.js";
import type { PlacedText } from "../../svg/drawing.js";
import { RIGHT_TO_LEFT } from "../../svg/text/text-runs.js";
import type { LineIndex } from "../line-index.js";
import type { Stroke } from "../sight/figure.js";
import { LABELS } from "../thresholds/index.js";
import { isNumberLine } from "./label-wording.js";
import { placeBeside } from "./leaders.js";

/** Texts that follow each other both in the file and on the page are the lines of one block. */
export function stackLines(texts: readonly PlacedText[], index: LineIndex<Stroke>): PlacedText[][] {
  const blocks: PlacedText[][] = [];
  for (const line of texts) {
    const block = blocks.at(-1);
    const hasTwoNumbers = isNumberLine(line) && block?.some(isNumberLine);
    const isOpen = block && block.length < LABELS.mostLines && !hasTwoNumbers;
    if (isOpen && areAdjacent(block.at(-1)!, line, index)) block.push(line);
    else blocks.push([line]);
  }
  return blocks.map(inReadingOrder);
}

/** Two texts side by side, with a wall between them, are those of two narrow rooms. */
export function areAdjacent(first: PlacedText, second: PlacedText, index: LineIndex<Stroke>): boolean {
  const size = Math.max(first.size, second.size);
  if (Math.cos(first.angle - second.angle) < LABELS.parallel) return false;
  if (!isLevel(first, second))
    return (
      distance(first.at, second.at) < Math.hypot(LABELS.leading * size, (first.width - second.width) / 2)
    );
  const isWall = ({ line }: { line: Stroke }): boolean => line.length > LABELS.shortestWall * size;
  return (
    gapBetween(first, second) < LABELS.widestSpace * size &&
    !index.crossings({ from: first.at, to: second.at }).some(isWall)
  );
}

/** From the top, with the pieces of each line joined. */
export function inReadingOrder(texts: readonly PlacedText[]): PlacedText[] {
  const placeOf = ({ at }: PlacedText): Point => placeBeside(texts[0], at);
  const rows: PlacedText[][] = [];
  for (const text of texts.toSorted((a, b) => placeOf(a)[1] - placeOf(b)[1])) {
    if (rows.length > 0 && isLevel(rows.at(-1)![0], text)) rows.at(-1)!.push(text);
    else rows.push([text]);
  }
  return rows.map((row) => {
    const sign = RIGHT_TO_LEFT.test(row[0].text) ? -1 : 1;
    return row.sort((a, b) => sign * (placeOf(a)[0] - placeOf(b)[0])).reduce(joinPieces);
  });
}

/** Widths are estimates, so the letters' case has a say in where a word ends. */
function joinPieces(first: PlacedText, second: PlacedText): PlacedText {
  const gap = gapBetween(first, second);
  const seam = first.text.at(-1)! + second.text[0];
  // Some programs draw a text twice, for a halo.
  if (first.text === second.text && gap < -first.width / 2) return first;
  const slack = /^\p{L}\p{Ll}$/u.test(seam) ? LABELS.splitWord.lowerCase : LABELS.splitWord.other;
  const isOneWord = gap < slack * first.size && !/^\p{Ll}[\p{Lu}\d]$|^\d[\p{L}\d]$/u.test(seam);
  const along: Point = [Math.cos(first.angle), Math.sin(first.angle)];
  const growth = Math.sign(placeBeside(first, second.at)[0]) * (gap + second.width);
  return {
    ...first,
    text: first.text + (isOneWord ? "" : " ") + second.text,
    at: step(first.at, along, growth / 2),
    width: first.width + Math.abs(growth),
  };
}

function isLevel(first: PlacedText, second: PlacedText): boolean {
  return Math.abs(placeBeside(first, second.at)[1]) < Math.max(first.size, second.size) / 2;
}

function gapBetween(first: PlacedText, second: PlacedText): number {
  return Math.abs(placeBeside(first, second.at)[0]) - (first.width + second.width) / 2;
}
