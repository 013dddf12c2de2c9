import { cellHalfEdges, cellPerimeter, edgeLength } from "../arrangement/index.js";
import type { Flaw } from "./flaw.js";
import { edgeMiddle } from "./edge-runs.js";
import type { Inspection } from "./inspection.js";

/** Shares of the drawing's size: any thinner cell is a sliver, and no thicker one is. */
const ALWAYS_THIN = 2e-4;
const NEVER_THIN = 2.5e-3;
/** Thinner than any wall or pane of glass. */
const THIN_METRES = 0.005;

/** Cells too thin to see between the strokes around them, as two lines leave that were meant to be one. */
export function findSlivers(inspection: Inspection): Flaw[] {
  const { arrangement } = inspection;
  const unseenUnder = (stroke: number): number => Math.max(stroke / 2, ALWAYS_THIN * inspection.size);
  const thickest = inspection.drawing.shapes.reduce((most, shape) => Math.max(most, shape.strokeWidth), 0);
  const widest = Math.min(
    NEVER_THIN * inspection.size,
    inspection.metres(THIN_METRES),
    unseenUnder(thickest),
  );
  const flaws: Flaw[] = [];
  for (let cell = 0; cell < arrangement.cellAreas.length; cell++) {
    const perimeter = cellPerimeter(arrangement, cell);
    const width = (2 * arrangement.cellAreas[cell]) / perimeter;
    if (!(width <= widest)) continue;
    const edges = Array.from(cellHalfEdges(arrangement, cell), (half) => half >> 1).sort(
      (first, second) => edgeLength(arrangement, second) - edgeLength(arrangement, first),
    );
    if (width <= unseenUnder(inspection.strokeWidth(edges[0])))
      flaws.push(sliver(inspection, cell, edges, width, perimeter));
  }
  return flaws;
}

/** `edges` are the cell's, the longest first. */
function sliver(
  inspection: Inspection,
  cell: number,
  edges: number[],
  width: number,
  perimeter: number,
): Flaw {
  const shape = inspection.shapeOf(edges[0]);
  const across = edges.map((edge) => inspection.shapeOf(edge)).find((other) => other !== shape) ?? shape;
  // The later element is the likelier to be the slip.
  const [earlier, later] = [Math.min(shape, across), Math.max(shape, across)];
  return {
    code: "sliver",
    message: () =>
      `Cell ${cell + 1} is a sliver, about ${inspection.describe(width)} wide and ${inspection.describe(perimeter / 2)} long.`,
    shape: later,
    at: edgeMiddle(inspection, edges[0]),
    edges,
    rank: -perimeter,
    related: earlier === later ? undefined : { shape: earlier, message: "The sliver's other side." },
  };
}
