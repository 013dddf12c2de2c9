import { EdgeKind } from "../arrangement/index.js";
import { DisjointSets } from "../arrangement/lists.js";
import { type Rooms, SegmentRole } from "../rooms/rooms.js";
import type { Flaw } from "./flaw.js";
import type { Inspection } from "./inspection.js";

/** As a share of a typical door. Between walls, a narrower gap is a slip even if the rooms were closed across it. */
const NARROWEST_DOORWAY = 0.5;

/** Returns a function that says why a flaw is no fault, as a sentence, or null if the rooms do not explain it. */
export function createExplainer(
  inspection: Inspection,
  { segmentRoles, jambEnds, doorWidth }: Rooms,
): (flaw: Flaw) => string | null {
  const { edges, edgeKinds, sourceStarts, sources } = inspection.arrangement;
  const sourcesOf = (edge: number): Int32Array =>
    sources.subarray(sourceStarts[edge], sourceStarts[edge + 1]);
  const hasRole = (edge: number, role: number): boolean =>
    sourcesOf(edge).every((source) => segmentRoles[source >> 1] === role);
  const isSymbol = (edge: number): boolean =>
    hasRole(edge, SegmentRole.door) || hasRole(edge, SegmentRole.clutter);
  const isJamb = (half: number): boolean =>
    sourcesOf(half >> 1).some((source) => jambEnds[source ^ (half & 1)] === 1);
  const isExplainedEnd = (half: number): boolean => isJamb(half) || isSymbol(half >> 1);

  // A run without free ends of its own is explained when all those that it leads to are.
  const trees = new DisjointSets(inspection.arrangement.vertices.length / 2);
  edgeKinds.forEach(
    (kind, edge) => kind === EdgeKind.dangling && trees.join(edges[2 * edge], edges[2 * edge + 1]),
  );
  const faultyTrees = new Set<number>();
  edges.forEach((vertex, half) => {
    if (inspection.degree(vertex) === 1 && !isExplainedEnd(half)) faultyTrees.add(trees.find(vertex));
  });

  return (flaw) => {
    if (flaw.edges.every((edge) => hasRole(edge, SegmentRole.door)))
      return "It is part of a door or a window.";
    if (flaw.edges.every(isSymbol)) return "It is furniture or annotation, not a wall.";
    const { gap } = flaw;
    if (!flaw.freeEnds || (gap && gap.width < NARROWEST_DOORWAY * doorWidth && !isSymbol(gap.edge)))
      return null;
    if (flaw.freeEnds.length > 0) return flaw.freeEnds.every(isExplainedEnd) ? "It ends at a doorway." : null;
    return faultyTrees.has(trees.find(edges[2 * flaw.edges[0]])) ? null : "They are at doorways.";
  };
}
