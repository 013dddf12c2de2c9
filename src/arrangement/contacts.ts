import { LimitError } from "../errors.js";
import type { Graph } from "./arrangement.js";
import { type Share, visitBuckets } from "./buckets.js";
import { PairList } from "./lists.js";
import { fractionAlong, isWithinRounding, magnitude, squaredDistanceToEdge } from "./measure.js";
import { preciseCross, turnAt } from "./predicates.js";
import { EDGE, MARGIN, PIECE } from "./slabs.js";

/**
 * Relative to the size of coordinates: a gap that rounding cannot close. Rounding a crossing moves
 * it by about 2^-50, and edges that meet at more than `SHALLOW_SINE` part by that much well within it.
 */
export const CLEARANCE = 2 ** -36;
const SHALLOW_SINE = 2 ** -11;

export const EdgeFlag = {
  /** Must pass a point that is not exactly on it. */
  bent: 1,
  /** Comes so close to another edge that bending either could make them cross. */
  crowded: 2,
} as const;

export interface ContactQuery {
  readonly graph: Graph;
  readonly tolerance: number;
  /** Relative to the size of coordinates: an edge goes through an end this near instead of crossing beside it. */
  readonly snap: number;
  readonly maxCrossings: number;
  /** When given, only pairs with a marked edge are tested. */
  readonly marked?: Uint8Array;
}

/** Where edges meet other than at a shared end. Lists are in no order and may repeat an entry. */
export interface Contacts {
  /** x and y of each crossing. Crossing `i` is point number `vertexCount + i`. */
  readonly crossings: Float64Array;
  /** Pairs of an edge and a point that it must pass through. */
  readonly stops: Int32Array;
  /** Pairs of an edge and a vertex that is within the tolerance of it, but not on it. */
  readonly nearMisses: Int32Array;
  readonly edgeFlags: Uint8Array;
}

export type ContactSearch = (query: ContactQuery) => Contacts;

export function findContacts(query: ContactQuery, share?: Share): Contacts {
  const finder = new ContactFinder(query);
  const visit = finder.searchBucket.bind(finder);
  visitBuckets(query.graph, { margins: finder.margins, marked: query.marked, share, visit });
  return finder.result();
}

class ContactFinder {
  readonly margins: Float64Array;
  private readonly vertices: Float64Array;
  private readonly edges: Int32Array;
  private readonly crossings = new PairList(Float64Array);
  private readonly stops = new PairList(Int32Array);
  private readonly nearMisses = new PairList(Int32Array);
  private readonly edgeFlags: Uint8Array;
  /** Left, top, right and bottom of each piece in the bucket at hand, with its margin. */
  private boxes = new Float64Array(256);

  constructor(private readonly query: ContactQuery) {
    const { vertices, edges } = query.graph;
    this.vertices = vertices;
    this.edges = edges;
    this.edgeFlags = new Uint8Array(edges.length / 2);
    this.margins = edgeMargins(query);
  }

  result(): Contacts {
    const { crossings, stops, nearMisses, edgeFlags } = this;
    return {
      crossings: crossings.toArray(),
      stops: stops.toArray(),
      nearMisses: nearMisses.toArray(),
      edgeFlags,
    };
  }

  searchBucket(pieces: Float64Array, start: number, end: number): void {
    const count = (end - start) / PIECE;
    if (this.boxes.length < 4 * count) this.boxes = new Float64Array(8 * count);
    const { boxes } = this;
    const { marked } = this.query;
    for (let i = 0, at = start; i < count; i++, at += PIECE) {
      const margin = pieces[at + MARGIN];
      const left = (boxes[4 * i] = Math.min(pieces[at], pieces[at + 2]) - margin);
      const top = (boxes[4 * i + 1] = Math.min(pieces[at + 1], pieces[at + 3]) - margin);
      const right = (boxes[4 * i + 2] = Math.max(pieces[at], pieces[at + 2]) + margin);
      const bottom = (boxes[4 * i + 3] = Math.max(pieces[at + 1], pieces[at + 3]) + margin);
      const edge = pieces[at + EDGE] | 0;
      for (let j = 0; j < i; j++) {
        if (boxes[4 * j] > right || boxes[4 * j + 2] < left) continue;
        if (boxes[4 * j + 3] < top || boxes[4 * j + 1] > bottom) continue;
        const other = pieces[start + PIECE * j + EDGE] | 0;
        if (!marked || marked[edge] || marked[other]) this.testPair(other, edge, j, i);
      }
      if (this.stops.count + this.nearMisses.count > 2 * this.query.maxCrossings) this.refuse();
    }
  }

  /** Edge `e` runs from a to b and edge `f` from c to d. `e` is the lower, as buckets keep edges in order. */
  private testPair(e: number, f: number, boxOfE: number, boxOfF: number): void {
    const { vertices, edges } = this;
    const a = edges[2 * e];
    const b = edges[2 * e + 1];
    const c = edges[2 * f];
    const d = edges[2 * f + 1];
    const near = this.margins[e] + this.margins[f];
    const ux = vertices[2 * b] - vertices[2 * a];
    const uy = vertices[2 * b + 1] - vertices[2 * a + 1];
    const vx = vertices[2 * d] - vertices[2 * c];
    const vy = vertices[2 * d + 1] - vertices[2 * c + 1];
    const wx = vertices[2 * c] - vertices[2 * a];
    const wy = vertices[2 * c + 1] - vertices[2 * a + 1];
    const lengthE = Math.abs(ux) + Math.abs(uy);
    const lengthF = Math.abs(vx) + Math.abs(vy);
    const skew = ux * vy - uy * vx;

    const sideC = clearSide(ux * wy - uy * wx, near * lengthE);
    const sideD = clearSide(ux * wy - uy * wx + skew, near * lengthE);
    if (sideC * sideD > 0) return;
    const sideA = clearSide(wx * vy - wy * vx, near * lengthF);
    const sideB = clearSide(wx * vy - wy * vx - skew, near * lengthF);
    if (sideA * sideB > 0) return;

    if (sideC === 0 && c !== a && c !== b) this.testEnd(c, f, e, near);
    if (sideD === 0 && d !== a && d !== b) this.testEnd(d, f, e, near);
    if (sideA === 0 && a !== c && a !== d) this.testEnd(a, e, f, near);
    if (sideB === 0 && b !== c && b !== d) this.testEnd(b, e, f, near);
    if (a === c || b === c || b === d) return;

    const isShallow = Math.abs(skew) < SHALLOW_SINE * lengthE * lengthF;
    if (isShallow) this.flag(e, f, EdgeFlag.crowded);
    if (sideA * sideB * sideC * sideD === 0) {
      if ((sideC || turnAt(vertices, a, b, c)) * (sideD || turnAt(vertices, a, b, d)) >= 0) return;
      if ((sideA || turnAt(vertices, c, d, a)) * (sideB || turnAt(vertices, c, d, b)) >= 0) return;
      if (this.snapEnds(e, f) + this.snapEnds(f, e) > 0) return;
    }
    this.addCrossing(e, f, boxOfE, boxOfF, isShallow);
  }

  /** `vertex`, an end of `own`, is near the line of `edge`. */
  private testEnd(vertex: number, own: number, edge: number, near: number): void {
    const low = this.edges[2 * edge];
    const high = this.edges[2 * edge + 1];
    if (low < vertex && vertex < high && turnAt(this.vertices, low, high, vertex) === 0) {
      this.stops.push(edge, vertex);
      return;
    }
    const gap = Math.sqrt(squaredDistanceToEdge(this.vertices, vertex, low, high));
    if (gap <= near) this.flag(own, edge, EdgeFlag.crowded);
    if (gap <= this.query.tolerance) this.nearMisses.push(edge, vertex);
  }

  /** Leads `edge` through each end of `other` that all but lies on it, and counts those ends. */
  private snapEnds(edge: number, other: number): number {
    const { vertices, edges } = this;
    const low = edges[2 * edge];
    const high = edges[2 * edge + 1];
    let count = 0;
    for (let half = 2 * other; half < 2 * other + 2; half++) {
      if (!isWithinRounding(vertices, edges[half], low, high, this.query.snap / 8)) continue;
      const fraction = fractionAlong(vertices, edges[half], low, high);
      if (fraction < 0 || fraction > 1) continue;
      this.stops.push(edge, edges[half]);
      this.flag(edge, other, EdgeFlag.bent | EdgeFlag.crowded);
      count++;
    }
    return count;
  }

  private addCrossing(e: number, f: number, boxOfE: number, boxOfF: number, isShallow: boolean): void {
    const { vertices, edges } = this;
    const ax = vertices[2 * edges[2 * e]];
    const ay = vertices[2 * edges[2 * e] + 1];
    const bx = vertices[2 * edges[2 * e + 1]];
    const by = vertices[2 * edges[2 * e + 1] + 1];
    const cx = vertices[2 * edges[2 * f]];
    const cy = vertices[2 * edges[2 * f] + 1];
    const dx = vertices[2 * edges[2 * f + 1]];
    const dy = vertices[2 * edges[2 * f + 1] + 1];
    const before = Math.abs(preciseCross(cx, cy, dx, dy, ax, ay));
    const whole = before + Math.abs(preciseCross(cx, cy, dx, dy, bx, by));
    // Clamping to both edges makes a crossing with a level or upright edge exact in that coordinate.
    const x = clamp(clamp(ax + ((before * (bx - ax)) / whole || 0), ax, bx), cx, dx);
    const y = clamp(clamp(ay + ((before * (by - ay)) / whole || 0), ay, by), cy, dy);

    // Outside these pieces, another bucket reports it. A shallow crossing is too vague to rely on that.
    if (!isShallow && !(this.boxHolds(boxOfE, x, y) && this.boxHolds(boxOfF, x, y))) return;
    const point = vertices.length / 2 + this.crossings.count;
    this.crossings.push(x, y);
    this.stops.push(e, point);
    this.stops.push(f, point);
    if (ax !== bx && ay !== by) this.edgeFlags[e] |= EdgeFlag.bent;
    if (cx !== dx && cy !== dy) this.edgeFlags[f] |= EdgeFlag.bent;
  }

  private boxHolds(box: number, x: number, y: number): boolean {
    const { boxes } = this;
    return (
      boxes[4 * box] <= x && x <= boxes[4 * box + 2] && boxes[4 * box + 1] <= y && y <= boxes[4 * box + 3]
    );
  }

  private flag(e: number, f: number, flags: number): void {
    this.edgeFlags[e] |= flags;
    this.edgeFlags[f] |= flags;
  }

  private refuse(): never {
    const { maxCrossings, tolerance } = this.query;
    if (this.nearMisses.count < this.stops.count) throw tooManyCrossings(maxCrossings);
    throw new LimitError(
      `A tolerance of ${tolerance} makes so many lines touch that it passes the limit of ` +
        `${maxCrossings.toLocaleString("en")} crossings. Use a smaller tolerance.`,
    );
  }
}

export function tooManyCrossings(maxCrossings: number): LimitError {
  return new LimitError(
    `The lines cross or overlap more often than the limit of ${maxCrossings.toLocaleString("en")} crossings.`,
  );
}

function edgeMargins({ graph: { vertices, edges }, tolerance, snap }: ContactQuery): Float64Array {
  const margins = new Float64Array(edges.length / 2);
  const clearance = Math.max(CLEARANCE, 2 * snap);
  for (let edge = 0; edge < margins.length; edge++) {
    margins[edge] = tolerance / 2 + clearance * magnitude(vertices, edges[2 * edge], edges[2 * edge + 1]);
  }
  return margins;
}

/** The sign of `offset`, or 0 when it is within `limit` of 0. */
function clearSide(offset: number, limit: number): number {
  return offset > limit ? 1 : offset < -limit ? -1 : 0;
}

function clamp(value: number, bound: number, otherBound: number): number {
  return Math.max(Math.min(bound, otherBound), Math.min(Math.max(bound, otherBound), value));
}
