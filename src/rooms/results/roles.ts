import { distanceTo, type Line } from "../../geometry/line.js";
import type { Point } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { type Doorway, type Rooms, SegmentRole } from "../rooms.js";
import type { Layout } from "../spaces/layout.js";
import type { Stroke } from "../survey/strokes.js";

/** In door widths: an end this near to an opening stops at it. */
const AT_OPENING = 0.15;

/** Says what each segment of the drawing is, and which of their ends stop at doorways. */
export function explainSegments(
  count: number,
  strokes: readonly Stroke[],
  { wallStrokes, clutter, door }: Pick<Layout, "wallStrokes" | "clutter" | "door">,
  doorways: readonly Doorway[],
): Pick<Rooms, "segmentRoles" | "jambEnds"> {
  const segmentRoles = new Uint8Array(count);
  const jambEnds = new Uint8Array(2 * count);
  const openings = new LineIndex(doorways.map(({ ends: [from, to], depth }) => ({ from, to, depth })));
  const isAtOpening = (end: Point): boolean =>
    openings
      .around({ from: end, to: end }, door)
      .some(
        (opening: Line & { depth: number }) =>
          distanceTo(opening, end) < opening.depth / 2 + AT_OPENING * door,
      );

  for (const stroke of strokes) {
    const { segment, meaning, from, to } = stroke;
    if (meaning === "door" || meaning === "window") segmentRoles[segment] = SegmentRole.door;
    else if (wallStrokes.has(stroke)) segmentRoles[segment] = SegmentRole.wall;
    else if (meaning === "clutter" || clutter.has(stroke)) segmentRoles[segment] = SegmentRole.clutter;
    if (doorways.length === 0 || stroke.isCurved) continue;
    jambEnds[2 * segment] = Number(isAtOpening(from));
    jambEnds[2 * segment + 1] = Number(isAtOpening(to));
  }
  return { segmentRoles, jambEnds };
}
