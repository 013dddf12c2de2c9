import { best } from "../../collections.js";
import { crossingShare, directionOf, lengthOf, type Line } from "../../geometry/line.js";
import { dot, inFrame, type Point } from "../../geometry/point.js";
import type { PlacedText } from "../../svg/drawing.js";
import type { LineIndex } from "../line-index.js";
import { type Figure, type Stroke, totalLength } from "../sight/figure.js";
import { LEADERS } from "../thresholds/index.js";

/** A lone line that starts at a block, crosses another line and ends on nothing but a dot or an arrowhead. */
export function findLeader(
  block: readonly PlacedText[],
  index: LineIndex<Stroke>,
  door: number,
): { stroke: Stroke; tip: Point } | undefined {
  const lines = block.slice(0, LEADERS.mostLines);
  const gapTo = (point: Point): number =>
    lines.reduce((least, line) => Math.min(least, gapFromText(line, point)), Infinity);
  const isMark = ({ runs }: Figure): boolean =>
    runs[0].length <= LEADERS.mostMarkSides &&
    totalLength(runs[0]) < (runs[0].length > 1 ? door : LEADERS.dot * door);
  const isFree = (end: Point, stroke: Stroke): boolean =>
    index
      .within(end, LEADERS.touch * door)
      .every((it) => it === stroke || isMark(it.figure) || it.meaning === "door");
  const isLone = ({ figure, meaning, length }: Stroke): boolean =>
    length > door / 2 && meaning !== "door" && figure.runs[0].length === 1;
  const near = lines.flatMap(({ at, width, size }) =>
    index.within(at, Math.min(width / 2 + 2 * size, LEADERS.reach * door)).filter(isLone),
  );
  const leaders = [...new Set(near)]
    .map((stroke) => {
      const [a, b] = [gapTo(stroke.from), gapTo(stroke.to)];
      return { stroke, tip: a <= b ? stroke.to : stroke.from, gap: Math.min(a, b), farGap: Math.max(a, b) };
    })
    .filter(({ gap, farGap }) => gap < LEADERS.gap && farGap > gap + LEADERS.leadsAway)
    .filter(({ stroke }) => isFree(stroke.from, stroke) && isFree(stroke.to, stroke))
    .filter(({ stroke }) =>
      index
        .crossings(stroke)
        .some(
          ({ line, share }) =>
            line !== stroke &&
            Math.min(share, 1 - share) > LEADERS.crossingMargin &&
            goesOnPast(line, stroke, LEADERS.overrun * door) &&
            goesOnPast(stroke, line, LEADERS.overrun * door),
        ),
    );
  return best(leaders, ({ gap }) => -gap);
}

/** How far a point is from the box of a line of text, in font sizes. */
function gapFromText(line: PlacedText, point: Point): number {
  const { width, size } = line;
  const place = placeBeside(line, point);
  const along = Math.max(0, Math.abs(place[0]) - width / 2);
  const aside = Math.max(0, Math.abs(place[1]) - size / 2);
  return Math.sqrt(along * along + aside * aside) / size;
}

/** Whether a line reaches well to both sides of another. A partition ends at the wall that it meets. */
function goesOnPast(line: Line, other: Line, least: number): boolean {
  const share = crossingShare(line, other) ?? 0;
  const isSquare = Math.abs(dot(directionOf(line), directionOf(other))) < LEADERS.square;
  return !isSquare || Math.min(share, 1 - share) * lengthOf(line) > least;
}

/** How far a point is along a line of text from its middle, and how far to the side. */
export function placeBeside({ at, angle }: PlacedText, point: Point): Point {
  return inFrame(at, [Math.cos(angle), Math.sin(angle)], point);
}
