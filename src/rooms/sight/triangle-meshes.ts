import { distance } from "../../geometry/point.js";
import { combinePolygons } from "../room-shapes.js";
import { SIGHT } from "../thresholds/index.js";
import { type Figure, isFilled, refill, ringOf } from "./figure.js";

/** CAD programs export a solid fill as a mesh of triangles, one after another. Makes one figure of each mesh. */
export function joinTriangles(figures: readonly Figure[]): Figure[] {
  const joined: Figure[] = [];
  for (let start = 0, end; start < figures.length; start = end) {
    const goesOn = (next: Figure): boolean => isTriangle(next) && next.pen === figures[start].pen;
    for (end = start; end < figures.length && goesOn(figures[end]);) end++;
    end = Math.max(end, start + 1);
    const batch = figures.slice(start, end);
    const isMesh = batch.some((figure, i) => i > 0 && shareSide(batch[i - 1], figure));
    const rings = isMesh
      ? combinePolygons(
          "union",
          batch.map(({ runs }) => [ringOf(runs[0])]),
          [],
        )
      : null;
    for (const figure of rings?.map((polygon) => refill(batch, polygon)) ?? batch) joined.push(figure);
  }
  return joined;
}

function isTriangle(figure: Figure): boolean {
  const { runs, shape } = figure;
  return (
    runs.length === 1 &&
    runs[0].length === 3 &&
    isFilled(figure) &&
    (shape.stroke ?? shape.fill) === shape.fill
  );
}

function shareSide({ runs: [first] }: Figure, { runs: [second] }: Figure): boolean {
  return (
    first.filter((a) => second.some((b) => distance(a.from, b.from) <= SIGHT.rounding * a.length)).length ===
    2
  );
}
