import polylabel from "polylabel";
import type { Arrangement } from "../arrangement.js";
import { cellBox, classifyPoint } from "./locate.js";
import { OutlineMemo } from "./outline-memo.js";
import { cellHalfEdges, cellRings } from "./queries.js";

/** A place with this share of the clearance of a disk of the cell's area is good enough. */
const GOOD_CLEARANCE = 0.45;
/** The search for the roomiest place measures to every edge at each step, so it is kept to small cells. */
const MOST_EDGES_TO_SEARCH = 300;
const SEARCH_STEPS = 40;
/** Heights at which to cut across a cell, as shares of its own. Uneven, to miss regular rows of holes. */
const SCAN_HEIGHTS = [0.5, 0.27, 0.76, 0.38, 0.63, 0.12, 0.89];

export interface Labels {
  /** x and y of a roomy point inside each cell. */
  readonly points: Float64Array;
  /** The distance from that point to the cell's boundary. 0 for a sliver too thin to hold any floating-point point. */
  readonly radii: Float64Array;
}

interface Spot {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** The readings of a plan, and its versions, share most of their cells. */
const searched = new OutlineMemo<Spot>();

export function labelCells(arrangement: Arrangement): Labels {
  const radii = new Float64Array(arrangement.cellAreas.length);
  const points = new Float64Array(2 * radii.length);
  for (let cell = 0; cell < radii.length; cell++) {
    const spot = findSpot(arrangement, cell);
    points[2 * cell] = spot.x;
    points[2 * cell + 1] = spot.y;
    radii[cell] = spot.radius;
  }
  return { points, radii };
}

/** Tries ever dearer ways until one is good enough. */
function findSpot(arrangement: Arrangement, cell: number): Spot {
  const halfEdges = cellHalfEdges(arrangement, cell);
  const enough = GOOD_CLEARANCE * Math.sqrt(arrangement.cellAreas[cell] / Math.PI);
  const [x, y] = centroid(arrangement, halfEdges);
  const middle = measureSpot(arrangement, cell, halfEdges, x, y);
  if (middle.radius > enough || (middle.radius > 0 && isConvex(arrangement, halfEdges))) return middle;
  const search = (): Spot => searchCell(arrangement, cell, middle, enough);
  return halfEdges.length > MOST_EDGES_TO_SEARCH ? search() : searched.recall(arrangement, cell, search);
}

function measureSpot(
  arrangement: Arrangement,
  cell: number,
  halfEdges: Int32Array,
  x: number,
  y: number,
): Spot {
  const isInside = classifyPoint(arrangement, cell, x, y) === "in";
  return { x, y, radius: isInside ? Math.max(clearance(arrangement, halfEdges, x, y), Number.MIN_VALUE) : 0 };
}

function searchCell(arrangement: Arrangement, cell: number, best: Spot, enough: number): Spot {
  const halfEdges = cellHalfEdges(arrangement, cell);
  const spotAt = (x: number, y: number): Spot => measureSpot(arrangement, cell, halfEdges, x, y);

  const { minX, minY, maxX, maxY } = cellBox(arrangement, cell);
  for (const share of SCAN_HEIGHTS) {
    const y = minY + share * (maxY - minY);
    const x = middleOfWidestSpan(arrangement, halfEdges, 0, y) ?? best.x;
    best = roomier(best, spotAt(x, middleOfWidestSpan(arrangement, halfEdges, 1, x, y) ?? y));
    if (best.radius > enough) return best;
  }

  const precision = Math.max(maxX - minX, maxY - minY) / SEARCH_STEPS;
  // In a cell thinner than the precision, the search would find nothing better.
  if (halfEdges.length > MOST_EDGES_TO_SEARCH || best.radius < precision / 2) return best;
  const { vertices } = arrangement;
  const rings = cellRings(arrangement, cell).map((ring) =>
    ring.map((vertex): [number, number] => [
      (vertices[2 * vertex] - minX) / precision,
      (vertices[2 * vertex + 1] - minY) / precision,
    ]),
  );
  const [x, y] = polylabel(rings, 1);
  return roomier(best, spotAt(minX + x * precision, minY + y * precision));
}

function roomier(first: Spot, second: Spot): Spot {
  return second.radius > first.radius ? second : first;
}

/** Falls back to a vertex when the area is too small or too large to divide by. */
function centroid({ vertices, edges }: Arrangement, halfEdges: Int32Array): [number, number] {
  const originX = vertices[2 * edges[halfEdges[0]]];
  const originY = vertices[2 * edges[halfEdges[0]] + 1];
  let [sumX, sumY, weight] = [0, 0, 0];
  for (let i = 0; i < halfEdges.length; i++) {
    const ax = vertices[2 * edges[halfEdges[i]]] - originX;
    const ay = vertices[2 * edges[halfEdges[i]] + 1] - originY;
    const bx = vertices[2 * edges[halfEdges[i] ^ 1]] - originX;
    const by = vertices[2 * edges[halfEdges[i] ^ 1] + 1] - originY;
    const cross = ax * by - ay * bx;
    sumX += (ax + bx) * cross;
    sumY += (ay + by) * cross;
    weight += 3 * cross;
  }
  const [x, y] = [originX + sumX / weight, originY + sumY / weight];
  return Number.isFinite(x + y) ? [x, y] : [originX, originY];
}

function isConvex({ vertices, edges }: Arrangement, halfEdges: Int32Array): boolean {
  for (let i = 0, before = halfEdges[halfEdges.length - 1]; i < halfEdges.length; before = halfEdges[i++]) {
    const [a, b, c] = [2 * edges[before], 2 * edges[halfEdges[i]], 2 * edges[halfEdges[i] ^ 1]];
    const left = (vertices[b] - vertices[a]) * (vertices[c + 1] - vertices[a + 1]);
    const right = (vertices[b + 1] - vertices[a + 1]) * (vertices[c] - vertices[a]);
    // Rounded crossings leave straight walls very slightly bent.
    if (left - right < -1e-9 * Math.abs(left)) return false;
  }
  return true;
}

function clearance({ vertices, edges }: Arrangement, halfEdges: Int32Array, x: number, y: number): number {
  let least = Infinity;
  for (let i = 0; i < halfEdges.length; i++) {
    const from = 2 * edges[halfEdges[i]];
    const to = 2 * edges[halfEdges[i] ^ 1];
    const dx = vertices[to] - vertices[from];
    const dy = vertices[to + 1] - vertices[from + 1];
    const px = x - vertices[from];
    const py = y - vertices[from + 1];
    const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, (px - along * dx) ** 2 + (py - along * dy) ** 2);
  }
  return Math.sqrt(least);
}

/**
 * Cuts the cell along `axis` where the other coordinate is `level`. Returns the middle of the widest
 * span inside the cell, or of the one that holds `within`.
 */
function middleOfWidestSpan(
  { vertices, edges }: Arrangement,
  halfEdges: Int32Array,
  axis: number,
  level: number,
  within?: number,
): number | undefined {
  const cuts: number[] = [];
  for (let i = 0; i < halfEdges.length; i++) {
    const from = 2 * edges[halfEdges[i]];
    const to = 2 * edges[halfEdges[i] ^ 1];
    const before = vertices[from + 1 - axis] - level;
    const after = vertices[to + 1 - axis] - level;
    if (before > 0 === after > 0) continue;
    cuts.push(
      vertices[from + axis] + (before / (before - after)) * (vertices[to + axis] - vertices[from + axis]),
    );
  }
  cuts.sort((first, second) => first - second);
  let middle: number | undefined;
  for (let i = 0, widest = 0; i + 1 < cuts.length; i += 2) {
    if (
      cuts[i + 1] - cuts[i] <= widest ||
      (within !== undefined && (within < cuts[i] || within > cuts[i + 1]))
    )
      continue;
    widest = cuts[i + 1] - cuts[i];
    middle = cuts[i] + widest / 2;
  }
  return middle;
}
