import { groupBy } from "../../collections.js";
import { directionOf, simplifyPath } from "../../geometry/line.js";
import { cross, distance, dot, minus, type Point, towards, turnAngle } from "../../geometry/point.js";
import { type Stroke, totalLength } from "../sight/figure.js";
import { ARCS } from "../thresholds/index.js";

/** Round coordinates then lie clear of the borders between the keys of joints. */
const GRID_OFFSET = 0.137;
const HASH_FACTOR = 1_000_003;

/** One end of a stroke: `2i` is the start of stroke `i`, and `2i + 1` its end. */
type End = number;

export interface FittedArc {
  readonly strokes: readonly Stroke[];
  readonly ends: readonly [Point, Point];
  readonly centre: Point;
  readonly radius: number;
}

/** Two straight strokes that meet at a point where nothing else ends. */
export interface Corner {
  readonly strokes: readonly [Stroke, Stroke];
  readonly apex: Point;
  readonly feet: readonly [Point, Point];
}

/** Finds circular arcs, whether drawn as curves, polylines or separate lines, and lone corners. */
export function traceCurves(
  strokes: readonly Stroke[],
  tolerance: number,
): { arcs: FittedArc[]; corners: Corner[] } {
  const pointAt = (end: End): Point => (end & 1 ? strokes[end >> 1].to : strokes[end >> 1].from);
  const partners = new Int32Array(2 * strokes.length).fill(-1);
  const corners: Corner[] = [];
  for (const ends of findJoints(partners.keys(), pointAt, tolerance)) {
    const pair = smoothestPair(strokes, ends);
    if (pair) [partners[pair[0]], partners[pair[1]]] = [pair[1], pair[0]];
    else if (ends.length === 2) {
      const [a, b] = ends;
      const feet = [pointAt(a ^ 1), pointAt(b ^ 1)] as const;
      corners.push({ strokes: [strokes[a >> 1], strokes[b >> 1]], apex: pointAt(a), feet });
    }
  }

  const arcs: FittedArc[] = [];
  for (let start = 0; start < partners.length; start++) {
    if (partners[start] >= 0 || partners[start ^ 1] < 0) continue;
    const chain: End[] = [];
    for (let end = start; end >= 0; end = partners[end ^ 1]) chain.push(end);
    const last = chain[chain.length - 1] ^ 1;
    if (last < start) continue;
    const path = [...chain, last].map(pointAt);
    arcs.push(
      ...fitArcs(
        chain.map((end) => strokes[end >> 1]),
        path,
      ),
    );
  }
  return { arcs, corners };
}

/** Groups the ends that coincide. A collision of keys only offers a pair that the caller then measures. */
function findJoints(ends: Iterable<End>, pointAt: (end: End) => Point, tolerance: number): End[][] {
  const pitch = tolerance || Number.MIN_VALUE;
  const keyOf = (end: End): number => {
    const point = pointAt(end);
    return (
      Math.round(point[0] / pitch + GRID_OFFSET) * HASH_FACTOR + Math.round(point[1] / pitch + GRID_OFFSET)
    );
  };
  return [...groupBy(ends, keyOf).values()].filter(
    (joint) => joint.length > 1 && joint.length <= ARCS.mostEndsAtJoint,
  );
}

function smoothestPair(strokes: readonly Stroke[], ends: readonly End[]): [End, End] | null {
  let pair: [End, End] | null = null;
  let highest = Math.cos(ARCS.sharpestBend);
  for (let i = 0; i < ends.length; i++) {
    for (let j = 0; j < i; j++) {
      const a = strokes[ends[i] >> 1];
      const b = strokes[ends[j] >> 1];
      if (a.isCurved !== b.isCurved || a.figure.pen !== b.figure.pen) continue;
      if (!a.isCurved && Math.max(a.length / b.length, b.length / a.length) > ARCS.mostUneven) continue;
      const smoothness = dot(directionOf(a), directionOf(b)) * ((ends[i] ^ ends[j]) & 1 ? 1 : -1);
      if (smoothness > highest) [pair, highest] = [[ends[i], ends[j]], smoothness];
    }
  }
  return pair;
}

/** One arc, or the two of an S. A chain may have run on into the jamb or the leaf at either end. */
function fitArcs(strokes: readonly Stroke[], path: readonly Point[]): FittedArc[] {
  const count = strokes.length;
  const fit = (start: number, end: number): FittedArc | null =>
    end - start < 2 ? null : fitArc(strokes.slice(start, end), path.slice(start, end + 1));
  const isStray = (at: number, inner: number): boolean =>
    strokes[at].figure !== strokes[inner].figure && strokes[inner].figure.runs[0].length > 1;
  const start = count > 3 && isStray(0, 1) ? 1 : 0;
  const end = count > 3 && isStray(count - 1, count - 2) ? count - 1 : count;
  const whole = fit(start, end) ?? fit(1, count) ?? fit(0, count - 1) ?? fit(1, count - 1);
  if (whole) return [whole];
  return [fit(0, count >> 1), fit(count >> 1, count)].filter((arc) => arc !== null);
}

function fitArc(strokes: readonly Stroke[], path: readonly Point[]): FittedArc | null {
  const [first, middle, last] = [path[0], path[path.length >> 1], path[path.length - 1]];
  const sweep = 2 * Math.abs(turnAngle(towards(first, middle), towards(middle, last)));
  if (sweep < ARCS.sweeps[0] || sweep > ARCS.sweeps[1]) return null;
  const centre = circumcentre(first, middle, last);
  const radius = distance(centre, first);
  if (path.some((point) => Math.abs(distance(point, centre) - radius) > ARCS.roundness * radius)) return null;
  const bends = simplifyPath(path, ARCS.straightness * totalLength(strokes)).length - 2;
  return bends >= 2 ? { strokes, ends: [first, last], centre, radius } : null;
}

function circumcentre(a: Point, b: Point, c: Point): Point {
  const [u, v] = [minus(b, a), minus(c, a)];
  const scale = 2 * cross(u, v);
  return [
    a[0] + (v[1] * dot(u, u) - u[1] * dot(v, v)) / scale,
    a[1] + (u[0] * dot(v, v) - v[0] * dot(u, u)) / scale,
  ];
}
