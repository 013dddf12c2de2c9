import type { Int } from "../../geometry/int.js";
import { preciseCross } from "../../geometry/precise-cross.js";
import { passesNear, squaredDistanceToEdge } from "../distances.js";
import { larger, smaller } from "../kernel/intrinsics.js";
import { turnAt } from "../predicates.js";
import { type ContactLog, type ContactQuery, EdgeFlag, SHALLOW_SINE } from "./contacts.js";

/** Bounds memory. Forgetting a pair only means that it may be logged again. */
const MOST_REMEMBERED_PAIRS = 4_000_000;

/** Finds how two edges meet. Plain arithmetic settles the clear cases, and exact predicates the rest. */
export class PairTester {
  /** The crossing that the last test found. */
  x: number = 0.5;
  y: number = 0.5;
  private readonly vertices: Float64Array;
  private readonly edges: Int32Array;
  /** Edges that run side by side share many buckets, so their contacts would be logged many times. */
  private readonly shallowPairs: Set<number> = new Set<number>();

  constructor(
    private readonly query: ContactQuery,
    private readonly margins: Float64Array,
    private readonly log: ContactLog,
  ) {
    this.vertices = query.graph.vertices;
    this.edges = query.graph.edges;
  }

  /**
   * Logs the contacts of edge `e`, from a to b, and the higher edge `f`, from c to d. A crossing at
   * a fair angle is not logged: the result is then true, with the point in `x` and `y`.
   */
  test(e: Int, f: Int): boolean {
    const { vertices, edges, margins } = this;
    const a = edges[2 * e];
    const b = edges[2 * e + 1];
    const c = edges[2 * f];
    const d = edges[2 * f + 1];
    const ux = vertices[2 * b] - vertices[2 * a];
    const uy = vertices[2 * b + 1] - vertices[2 * a + 1];
    const vx = vertices[2 * d] - vertices[2 * c];
    const vy = vertices[2 * d + 1] - vertices[2 * c + 1];
    const lengthE = Math.abs(ux) + uy;
    const lengthF = Math.abs(vx) + vy;
    const skew = ux * vy - uy * vx;
    // Twice the margins, to spare, and twice again since the gaps below are doubled.
    const near = 4 * (margins[e] + margins[f]);
    if (+(a === c) | +(b === c) | +(b === d))
      return Math.abs(skew) <= near * (lengthE + lengthF) && this.testClosely(e, f);

    const wx = vertices[2 * c] - vertices[2 * a];
    const wy = vertices[2 * c + 1] - vertices[2 * a + 1];
    // How far each edge stays from the line of the other, times that one's length. Negative if it passes through.
    const gapF = Math.abs(2 * (ux * wy - uy * wx) + skew) - Math.abs(skew);
    const gapE = Math.abs(2 * (wx * vy - wy * vx) - skew) - Math.abs(skew);
    if (+(gapF > near * lengthE) | +(gapE > near * lengthF)) return false;
    if (
      gapF >= -near * lengthE ||
      gapE >= -near * lengthF ||
      Math.abs(skew) <= SHALLOW_SINE * lengthE * lengthF
    )
      return this.testClosely(e, f);
    this.findCrossing(e, f);
    return true;
  }

  /** `test` for edges that touch, all but touch, or run side by side. */
  private testClosely(e: Int, f: Int): boolean {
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
    const lengthE = Math.abs(ux) + uy;
    const lengthF = Math.abs(vx) + vy;
    const skew = ux * vy - uy * vx;

    const sideC = clearSide(ux * wy - uy * wx, near * lengthE);
    const sideD = clearSide(ux * wy - uy * wx + skew, near * lengthE);

    const sideA = clearSide(wx * vy - wy * vx, near * lengthF);
    const sideB = clearSide(wx * vy - wy * vx - skew, near * lengthF);
    if (+(sideC * sideD > 0) | +(sideA * sideB > 0)) return false;

    const sharesEnd = a === c || b === c || b === d;
    const isShallow = !sharesEnd && Math.abs(skew) <= SHALLOW_SINE * lengthE * lengthF;
    if (isShallow) {
      // Level and upright edges never bend, and are too common to keep a record of.
      if (ux !== 0 && uy !== 0 && !this.isNewShallowPair(e, f)) return false;
      this.log.flag(e, f, EdgeFlag.crowded);
    }

    if ((sideA & sideB & sideC & sideD & 1) === 0) {
      if (sideC === 0 && c !== a && c !== b) this.testEnd(c, f, e, near);
      if (sideD === 0 && d !== b) this.testEnd(d, f, e, near);
      if (sideA === 0 && a !== c) this.testEnd(a, e, f, near);
      if (sideB === 0 && b !== c && b !== d) this.testEnd(b, e, f, near);
      if (sharesEnd || !this.separates(a, b, c, d) || !this.separates(c, d, a, b)) return false;
      if (this.snapEnds(e, f) + this.snapEnds(f, e) > 0) return false;
    }

    this.findCrossing(e, f);
    if (isShallow) this.logCrossing(e, f);
    return !isShallow;
  }

  logCrossing(e: Int, f: Int): void {
    const { log } = this;
    log.crossings.push(this.x, this.y);
    log.crossingEdges.push(e, f);
    if (this.isSlanted(e)) log.edgeFlags[e] |= EdgeFlag.bent;
    if (this.isSlanted(f)) log.edgeFlags[f] |= EdgeFlag.bent;
  }

  private isNewShallowPair(e: Int, f: Int): boolean {
    const { size } = this.shallowPairs;
    if (size === MOST_REMEMBERED_PAIRS) this.shallowPairs.clear();
    const edgeCount: number = this.margins.length;
    return this.shallowPairs.add(edgeCount * e + f).size !== size;
  }

  private isSlanted(edge: Int): boolean {
    const low = 2 * this.edges[2 * edge];
    const high = 2 * this.edges[2 * edge + 1];
    return this.vertices[low] !== this.vertices[high] && this.vertices[low + 1] !== this.vertices[high + 1];
  }

  /** Whether c and d are strictly on different sides of the line through a and b. */
  private separates(a: Int, b: Int, c: Int, d: Int): boolean {
    const side = turnAt(this.vertices, a, b, c);
    return side !== 0 && side + turnAt(this.vertices, a, b, d) === 0;
  }

  /** `vertex`, an end of `own`, is near the line of `edge`. */
  private testEnd(vertex: Int, own: Int, edge: Int, near: number): void {
    const low = this.edges[2 * edge];
    const high = this.edges[2 * edge + 1];
    if (low < vertex && vertex < high && turnAt(this.vertices, low, high, vertex) === 0) {
      this.log.stops.push(edge, vertex);
      return;
    }
    const gap = Math.sqrt(squaredDistanceToEdge(this.vertices, vertex, low, high));
    if (gap <= near) this.log.flag(own, edge, EdgeFlag.crowded);
    if (gap <= this.query.tolerance) this.log.nearMisses.push(edge, vertex);
  }

  /** Leads `edge` through each end of `other` that all but lies on it, and counts those ends. */
  private snapEnds(edge: Int, other: Int): Int {
    const { vertices, edges } = this;
    let count = 0;
    for (let half = 2 * other; half < 2 * other + 2; half++) {
      const end = 2 * edges[half];
      if (
        !passesNear(
          vertices,
          edges[2 * edge],
          edges[2 * edge + 1],
          vertices[end],
          vertices[end + 1],
          this.query.snap / 8,
        )
      )
        continue;
      this.log.stops.push(edge, edges[half]);
      this.log.flag(edge, other, EdgeFlag.bent | EdgeFlag.crowded);
      count++;
    }
    return count;
  }

  private findCrossing(e: Int, f: Int): void {
    const { vertices, edges, margins } = this;
    // Measure along the edge with the finer coordinates, which a coarse error would bend too far.
    const finer = e + ((f - e) & -+(margins[e] > margins[f]));
    const other = e + f - finer;
    const a = edges[2 * finer];
    const b = edges[2 * finer + 1];
    const c = edges[2 * other];
    const d = edges[2 * other + 1];
    const ax = vertices[2 * a];
    const ay = vertices[2 * a + 1];
    const bx = vertices[2 * b];
    const by = vertices[2 * b + 1];
    const cx = vertices[2 * c];
    const cy = vertices[2 * c + 1];
    const dx = vertices[2 * d];
    const dy = vertices[2 * d + 1];
    const before = Math.abs(preciseCross(cx, cy, dx, dy, ax, ay));
    const whole = before + Math.abs(preciseCross(cx, cy, dx, dy, bx, by));
    // Clamping to both edges makes a crossing with a level or upright edge exact in that coordinate.
    this.x = clamp(clamp(ax + ((before * (bx - ax)) / whole || 0), ax, bx), cx, dx);
    this.y = clamp(clamp(ay + ((before * (by - ay)) / whole || 0), ay, by), cy, dy);
  }
}

/** The sign of `offset`, or 0 when it is within `limit` of 0. */
function clearSide(offset: number, limit: number): Int {
  return +(offset > limit) - +(offset < -limit);
}

function clamp(value: number, bound: number, otherBound: number): number {
  return smaller(larger(value, smaller(bound, otherBound)), larger(bound, otherBound));
}
