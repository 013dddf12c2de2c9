import type { Shape } from "../svg/drawing.js";
import { findCovers } from "./covers.js";
import type { Flaw } from "./flaw.js";
import { edgeMiddle } from "./edge-runs.js";
import type { Inspection } from "./inspection.js";

/**
 * Lines that one other line covers from end to end. Two rooms that share a wall are no duplicates,
 * and neither is a fill with its outline drawn separately.
 */
export function findDuplicates(inspection: Inspection): Flaw[] {
  const covers = findCovers(inspection);
  const { shapes, segmentShapes } = inspection.drawing;
  const layers = new Set(
    inspection.drawing.layers.flatMap(({ name, kind }) => (kind === "layer" || kind === "group" ? name : [])),
  );
  const layersOf = ({ names }: Shape): string =>
    layers.size > 0 ? names.filter((name) => layers.has(name)).join() : "";
  const flaws: Flaw[] = [];
  for (let line = 0; line < covers.length; line++) {
    const cover = covers[line];
    if (cover === null) continue;
    const { edges, others, segment } = cover;
    const shape = segmentShapes[segment];
    const original = others.find((other) => {
      const otherLine = inspection.segmentLines[other];
      const isTwin = covers[otherLine]?.edges.length === edges.length;
      return (
        (!isTwin || otherLine < line) && addsNoPaint(shapes[shape], shapes[segmentShapes[other]], isTwin)
      );
    });
    if (original === undefined) continue;
    const pair = [shapes[shape], shapes[segmentShapes[original]]] as const;
    // A copy in another layer is needed when that layer is shown alone.
    const canGo = looksTheSame(...pair) && layersOf(pair[0]) === layersOf(pair[1]);
    flaws.push({
      code: "duplicate-line",
      message: () => "This line lies wholly on top of another.",
      shape,
      at: edgeMiddle(inspection, edges[edges.length >> 1]),
      edges,
      rank: -inspection.lineLengths[line],
      related: { shape: segmentShapes[original], message: "The line that it repeats." },
      repair: canGo
        ? { title: "Remove the duplicate", removedSegments: segmentsOfLine(inspection, segment) }
        : undefined,
    });
  }
  return flaws;
}

function segmentsOfLine({ segmentLines }: Inspection, member: number): number[] {
  let segment = member;
  while (segmentLines[segment - 1] === segmentLines[member]) segment--;
  const segments: number[] = [];
  while (segmentLines[segment] === segmentLines[member]) segments.push(segment++);
  return segments;
}

function addsNoPaint(copy: Shape, original: Shape, isTwin: boolean): boolean {
  if (copy.stroke !== null && original.stroke === null) return false;
  return !isFilled(copy) || (isTwin && copy.fill === original.fill);
}

function isFilled(shape: Shape): boolean {
  return shape.fill !== null && shape.endSegment - shape.firstSegment > 2;
}

function looksTheSame(copy: Shape, original: Shape): boolean {
  return (
    copy.stroke === original.stroke &&
    copy.strokeWidth === original.strokeWidth &&
    !copy.dashed &&
    !original.dashed
  );
}
