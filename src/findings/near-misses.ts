import RBush, { type BBox } from "rbush";
import { nearestOn } from "../geometry/line.js";
import { between, cross, dot, inFrame, minus, type Point, vertexPoint } from "../geometry/point.js";
import { Footprint } from "./footprint.js";
import type { FreeEnd } from "./free-ends.js";
import type { Inspection } from "./inspection.js";

/** A line that lies beside an end, not ahead of it, is more likely a parallel wall: it must be this much nearer. */
const SIDEWAYS_PENALTY = 8;
/** The cosine of the widest angle from the heading that is still ahead. */
const AHEAD = 0.2;
/** A line that the end points straight at wins over a slightly nearer one off to the side. */
const OFF_COURSE_PENALTY = 1.5;
/** The sine of the widest angle between lines that count as parallel. */
const PARALLEL = 1e-6;

/** The sine within which the other half of a broken line lies, and the share of its cost that makes it win over clutter in between. */
const [IN_LINE, BREAK_BONUS] = [0.01, 0.1];

/** The way from a free end to the edge that it nearly meets. */
export interface NearMiss {
  readonly edge: number;
  readonly to: Point;
  readonly width: number;
  /** Whether the line gets there by going straight on. */
  readonly isOnCourse: boolean;
  readonly cost: number;
}

interface Watch extends BBox {
  readonly end: FreeEnd;
  gap: NearMiss | null;
}

/** For each end, the likeliest gap within its reach, or null. Ends are indexed, since they are the fewer. */
export function findNearMisses(inspection: Inspection, ends: readonly FreeEnd[]): (NearMiss | null)[] {
  if (ends.length === 0) return [];
  const watches = ends.map((end): Watch => {
    const [[x, y], reach] = [end.at, end.breakReach];
    return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach, end, gap: null };
  });
  const tree = new RBush<Watch>().load(watches);
  const thickest = 4 * ends.reduce((most, end) => Math.max(most, end.breakReach), inspection.size / 4096);

  // The box of a long diagonal holds much that is far from it, so such an edge is halved.
  const visit = (edge: number, ax: number, ay: number, bx: number, by: number): void => {
    const box = {
      minX: Math.min(ax, bx),
      minY: Math.min(ay, by),
      maxX: Math.max(ax, bx),
      maxY: Math.max(ay, by),
    };
    if (!(Math.min(box.maxX - box.minX, box.maxY - box.minY) > thickest)) {
      for (const watch of tree.search(box)) consider(inspection, watch, edge);
    } else if (tree.collides(box)) {
      const [x, y] = [ax / 2 + bx / 2, ay / 2 + by / 2];
      const canHalve = x > box.minX && x < box.maxX && y > box.minY && y < box.maxY;
      if (!canHalve) return tree.search(box).forEach((watch) => consider(inspection, watch, edge));
      visit(edge, ax, ay, x, y);
      visit(edge, x, y, bx, by);
    }
  };
  const { vertices, edges } = inspection.arrangement;
  const footprint = new Footprint(watches);
  for (let edge = 0; 2 * edge < edges.length; edge++) {
    const ax = vertices[2 * edges[2 * edge]];
    const ay = vertices[2 * edges[2 * edge] + 1];
    const bx = vertices[2 * edges[2 * edge + 1]];
    const by = vertices[2 * edges[2 * edge + 1] + 1];
    if (footprint.mayTouch(ax, ay, bx, by)) visit(edge, ax, ay, bx, by);
  }
  return watches.map((watch) => watch.gap);
}

function consider(inspection: Inspection, watch: Watch, edge: number): void {
  const { end } = watch;
  if (edge === end.half >> 1) return;
  const { vertices, edges } = inspection.arrangement;
  const [a, b] = [vertexPoint(vertices, edges[2 * edge]), vertexPoint(vertices, edges[2 * edge + 1])];
  const gaps = [
    breakAhead(inspection, end, edge, a, b),
    gapOnCourse(end, edge, a, b),
    gapOffCourse(inspection, end, edge, a, b),
  ];
  for (const gap of gaps) {
    if (gap && gap.cost < (watch.gap?.cost ?? Infinity)) watch.gap = gap;
  }
}

/** The other half of a line that is broken in two. Only the width of a door tells that from a doorway. */
function breakAhead(inspection: Inspection, end: FreeEnd, edge: number, a: Point, b: Point): NearMiss | null {
  if (inspection.door === undefined) return null;
  const [first, second] = [a, b].map((point) => inFrame(end.at, end.heading, point));
  const side = first[0] < second[0] ? 0 : 1;
  const width = Math.min(first[0], second[0]);
  const isInLine = [first, second].every(
    ([along, aside]) => Math.abs(aside) <= IN_LINE * along + inspection.arrangement.tolerance,
  );
  if (!(width > 0 && width <= end.breakReach && isInLine)) return null;
  if (inspection.degree(inspection.arrangement.edges[2 * edge + side]) > 1) return null;
  return { edge, to: [a, b][side], width, isOnCourse: true, cost: Math.min(width, end.reach) * BREAK_BONUS };
}

function gapOnCourse(end: FreeEnd, edge: number, a: Point, b: Point): NearMiss | null {
  const direction = minus(b, a);
  // Rounding makes a line that lies in the end's own direction seem to meet it anywhere.
  const across = cross(end.heading, direction);
  if (Math.abs(across) <= PARALLEL * Math.hypot(...direction)) return null;
  const [width, along] = meet(end.at, end.heading, a, direction);
  if (!(width >= 0 && width <= end.reach && along >= 0 && along <= 1)) return null;
  return { edge, to: between(a, b, along), width, isOnCourse: true, cost: width };
}

function gapOffCourse(
  inspection: Inspection,
  end: FreeEnd,
  edge: number,
  a: Point,
  b: Point,
): NearMiss | null {
  const to = nearestOn({ from: a, to: b }, end.at);
  const width = Math.hypot(...minus(to, end.at));
  if (!(width <= end.reach)) return null;
  const advance = dot(minus(to, end.at), end.heading);
  if (advance >= AHEAD * width)
    return { edge, to, width, isOnCourse: false, cost: OFF_COURSE_PENALTY * width };
  const cost = SIDEWAYS_PENALTY * width;
  return cost > end.reach || isBehind(inspection, end, edge)
    ? null
    : { edge, to, width, isOnCourse: false, cost };
}

/** Whether the end is already joined to an edge: by its own line, or at the far end of its last stretch. */
function isBehind(inspection: Inspection, end: FreeEnd, edge: number): boolean {
  if (end.overshoot || inspection.shapeOf(edge) === inspection.shapeOf(end.half >> 1)) return true;
  const { edges } = inspection.arrangement;
  const root = edges[end.half ^ 1];
  return edges[2 * edge] === root || edges[2 * edge + 1] === root;
}

/** How many of its steps each of two lines takes to where they meet. Not finite for parallel lines. */
export function meet(first: Point, firstStep: Point, second: Point, secondStep: Point): [number, number] {
  const [offset, across] = [minus(second, first), cross(firstStep, secondStep)];
  return [cross(offset, secondStep) / across, cross(offset, firstStep) / across];
}
