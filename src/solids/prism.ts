import {
  arrange,
  type Arrangement,
  type Bridges,
  cellPolyline,
  cellRings,
  findBridges,
} from "../arrangement/index.js";
import { packLines } from "../geometry/line.js";
import { type Polygon, sidesOf } from "../geometry/polygon.js";
import { type Model, sealModel } from "../lar/model.js";

/** `scale` multiplies x and y. The levels are in the model's units. */
export interface Rise {
  readonly scale: number;
  readonly bottom: number;
  readonly top: number;
}

/** Returns a function that makes the closed surface of the prism over a cell. */
export function createPrismMaker(arrangement: Arrangement): (cell: number, rise: Rise) => Model {
  const { vertices } = arrangement;
  let bridges: Bridges | undefined;
  return (cell, { scale, bottom, top }) => {
    const rings = cellRings(arrangement, cell);
    const outline =
      rings.length === 1 ? rings[0] : cellPolyline(arrangement, (bridges ??= findBridges(arrangement)), cell);
    const V: number[][] = [];
    /** Each vertex of the plan has a lower copy, and an upper one after it. */
    const lower = new Map<number, number>();
    for (const vertex of outline) {
      if (lower.has(vertex)) continue;
      lower.set(vertex, V.length);
      // The plan's y points down the page. Negating it keeps the view from above unmirrored, and makes rings clockwise.
      const [x, y] = [scale * vertices[2 * vertex], 0 - scale * vertices[2 * vertex + 1]];
      V.push([x, y, bottom], [x, y, top]);
    }
    const base = outline.map((vertex) => lower.get(vertex)!);
    const faces = [base, base.map((vertex) => vertex + 1).reverse()];
    for (const ring of rings) {
      ring.forEach((vertex, k) => {
        const [from, to] = [lower.get(ring.at(k - 1)!)!, lower.get(vertex)!];
        faces.push([to, from, from + 1, to + 1]);
      });
    }
    return sealModel(V, faces, 3, 2);
  };
}

/** The prism over a polygon, in several pieces if its holes cut it apart. */
export function prismsOver(polygon: Polygon, rise: Rise): Model[] {
  const arrangement = arrange(packLines(polygon.flatMap(sidesOf)));
  const { halfEdgeCells, sourceStarts, sources } = arrangement;
  const cells = new Set<number>();
  // A cell along the shell lies in the polygon. A hole may touch the shell, but only at points.
  halfEdgeCells.forEach((cell, half) => {
    if (cell >= 0 && sources[sourceStarts[half >> 1]] >> 1 < polygon[0].length) cells.add(cell);
  });
  const prismOver = createPrismMaker(arrangement);
  return [...cells].map((cell) => prismOver(cell, rise));
}
