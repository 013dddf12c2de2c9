import { distanceTo } from "../../geometry/line.js";
import { vertexPoint } from "../../geometry/point.js";
import { type Drawing, SegmentFlag } from "../../svg/drawing.js";
import { LineIndex } from "../line-index.js";
import { type Doorway, type Rooms, SegmentRole } from "../rooms.js";
import { type Stroke, strokesOf } from "../sight/figure.js";
import type { Sight } from "../sight/sight.js";
import type { Layout } from "../spaces/layout.js";
import { RESULTS } from "../thresholds/index.js";

/** Says what each segment of the drawing is, and which of their ends stop at doorways. */
export function explainSegments(
  { drawing, figures, ornaments }: Sight,
  layout: Layout,
  doorways: readonly Doorway[],
): Pick<Rooms, "segmentRoles" | "jambEnds"> {
  const { strokes, wallStrokes, clutter, door } = layout;
  const segmentRoles = new Uint8Array(drawing.segmentFlags.length);
  const assign = ({ firstSegment, endSegment }: Stroke, role: number): void => {
    for (let segment = firstSegment; segment < endSegment; segment++) segmentRoles[segment] = role;
  };
  // What the reading did not look at was set aside. Without rooms, nothing is known to be no wall.
  if (layout.rooms.length > 0)
    for (const stroke of strokesOf([...figures, ...ornaments])) assign(stroke, SegmentRole.clutter);
  for (const stroke of strokes) {
    const { meaning } = stroke;
    const isClutter =
      meaning === "clutter" || clutter.has(stroke) || (meaning === "detail" && layout.rooms.length > 0);
    assign(
      stroke,
      meaning === "door" || meaning === "window"
        ? SegmentRole.door
        : isClutter
          ? SegmentRole.clutter
          : SegmentRole.unknown,
    );
  }
  for (const stroke of wallStrokes) if (stroke.meaning !== "window") assign(stroke, SegmentRole.wall);
  return { segmentRoles, jambEnds: findJambEnds(drawing, doorways, door) };
}

function findJambEnds(
  { segments, segmentFlags }: Drawing,
  doorways: readonly Doorway[],
  door: number,
): Uint8Array {
  const openings = new LineIndex(doorways.map(({ ends: [from, to], depth }) => ({ from, to, depth })));
  const jambEnds = new Uint8Array(2 * segmentFlags.length);
  for (let end = 0; end < jambEnds.length && doorways.length > 0; end++) {
    if (segmentFlags[end >> 1] & SegmentFlag.curved) continue;
    const at = vertexPoint(segments, end);
    for (const opening of openings.around({ from: at, to: at }, door))
      if (distanceTo(opening, at) < opening.depth / 2 + RESULTS.atOpening * door) jambEnds[end] = 1;
  }
  return jambEnds;
}
