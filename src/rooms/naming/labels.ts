import { groupBy, sum } from "../../collections.js";
import type { Point } from "../../geometry/point.js";
import type { Drawing, PlacedText } from "../../svg/drawing.js";
import type { LineIndex } from "../line-index.js";
import type { Stroke } from "../sight/figure.js";
import { LABELS } from "../thresholds/index.js";
import { findDimensionStrings } from "./dimension-strings.js";
import { isNumberLine, nameFrom } from "./label-wording.js";
import { namesFurniture } from "./label-words.js";
import { findLeader } from "./leaders.js";
import { stackLines } from "./text-blocks.js";

/** A block of text. */
export interface Caption {
  readonly lines: readonly PlacedText[];
  /** Null for a block of measures or notes, and for a piece of furniture's. */
  readonly name: string | null;
  /** Its middle, or the far end of its leader line. */
  readonly at: Point;
  readonly middle: Point;
  readonly size: number;
  readonly leader: Stroke | null;
}

/** A block of text that names a room. */
export interface Label extends Caption {
  readonly name: string;
}

const DECIMAL = /^(\d+)[.,](\d+)$/;

export function readCaptions(drawing: Drawing, index: LineIndex<Stroke>, door: number): Caption[] {
  const dimensions = findDimensionStrings(drawing).texts;
  const texts = drawing.texts.filter((text) => !dimensions.has(text));
  const isNumbering = numberingTest(texts);
  const blocks = stackLines(texts, index).map((block) => {
    const isMeasure = ({ text }: PlacedText, i: number): boolean =>
      DECIMAL.test(text) &&
      !isNumbering(text) &&
      !(i === 0 && /^\d+\.\d+$/.test(text) && nameFrom(block.slice(1)));
    const lines = block.filter((line, i) => !isMeasure(line, i));
    return { lines, name: nameFrom(lines), size: block[0].size };
  });
  const isFurniture = furnitureTest(blocks);
  return blocks
    .filter(({ lines }) => lines.length > 0)
    .map((block) => {
      const { lines, size } = block;
      const name = isFurniture(block) ? null : block.name;
      const mean = (axis: number): number => sum(lines, ({ at }) => at[axis]) / lines.length;
      // A block too large for its room is placed by its number.
      const middle: Point = isNumberLine(lines[0]) ? lines[0].at : [mean(0), mean(1)];
      const leader = name === null ? undefined : findLeader(lines, index, door);
      return { lines, name, size, middle, at: leader?.tip ?? middle, leader: leader?.stroke ?? null };
    });
}

/** The captions in each room. A line that would lead the only label of one room to another's is no leader. */
export function groupByRoom<T extends Caption>(
  captions: readonly T[],
  roomAt: (point: Point) => number | undefined,
): Map<number | undefined, T[]> {
  const written = groupBy(captions.filter(isLabel), ({ middle }) => roomAt(middle));
  return groupBy(captions, ({ at, middle, leader }) => {
    const [from, to] = leader ? [roomAt(middle), roomAt(at)] : [undefined, roomAt(at)];
    return from !== undefined && written.get(from)?.length === 1 && written.has(to) ? from : to;
  });
}

export function isLabel(caption: Caption): caption is Label {
  return caption.name !== null;
}

/** A decimal alone is a length or an area, unless it counts rooms: 1.03, or 2.14 where there is a 2.15. */
function numberingTest(texts: readonly PlacedText[]): (text: string) => boolean {
  const decimals = new Set(texts.map(({ text }) => text).filter((text) => DECIMAL.test(text)));
  const counts = (text: string): boolean => {
    const [, floor, room] = DECIMAL.exec(text)!;
    const neighbours = [-1, 1].map(
      (change) => `${floor}.${String(Number(room) + change).padStart(room.length, "0")}`,
    );
    return text.includes(".") && (/^0+[1-9]$/.test(room) || neighbours.some((it) => decimals.has(it)));
  };
  // Among many measures, a few will count by chance.
  const areMostCounting = [...decimals].filter(counts).length >= decimals.size / 2;
  return (text) => areMostCounting && counts(text);
}

type Block = Pick<Caption, "name" | "size">;

/** Where most labels of one size are furniture's, so are the few whose words we do not know. */
function furnitureTest(blocks: readonly Block[]): (block: Block) => boolean {
  const styleOf = ({ size }: Block): string => size.toPrecision(2);
  const named = blocks.filter(({ name }) => name !== null);
  const hasWord = ({ name }: Block): boolean => name !== null && namesFurniture(name);
  const styles = [...groupBy(named, styleOf)].filter(([, own]) => {
    const count = own.filter(hasWord).length;
    return count >= LABELS.furnitureStyle.fewest && count > LABELS.furnitureStyle.share * own.length;
  });
  const isInStyle = ({ size }: Block): boolean =>
    styles.some(([, [other]]) => Math.min(size / other.size, other.size / size) > LABELS.smallPrint);
  // Capitals and numbers set a room's label apart from others of its size.
  const isPlain = ({ name }: Block): boolean => name === name?.toLowerCase() && !/\d/.test(name);
  return (block) => hasWord(block) || (isInStyle(block) && isPlain(block));
}
