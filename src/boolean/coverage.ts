import { type Arrangement, NONE } from "../arrangement/index.js";
import type { WindingRegions } from "./winding-regions.js";

export interface CoverageVisitor {
  /** The walk has stepped into a region (1) or out of it (-1). */
  step(region: number, change: 1 | -1): void;
  /** The walk is in a cell for the first time. */
  arrive(cell: number): void;
}

/**
 * Tells which regions cover each cell of the arrangement of their segments, by the non-zero rule.
 *
 * It walks from the outside through a spanning tree of the cells, and back. Each edge knows its
 * segments, so a step over it changes the winding numbers of just their rings. No point is ever
 * tested, so a sliver is judged as surely as a hall.
 */
export function walkCoverage(
  arrangement: Arrangement,
  regions: WindingRegions,
  visitor: CoverageVisitor,
): void {
  const { halfEdgeCells, cellRingStarts, ringStarts, ringHalfEdges } = arrangement;
  const cross = windingTracker(arrangement, regions, visitor);
  const cellCount = arrangement.cellAreas.length;
  /** The half-edge of each cell through which the walk came in. */
  const entrances = new Int32Array(cellCount).fill(NONE);
  /** The next of each cell's half-edges to look across. */
  const cursors = new Int32Array(cellCount);

  function enter(half: number): number {
    const cell = halfEdgeCells[half];
    cross(half);
    entrances[cell] = half;
    cursors[cell] = ringStarts[cellRingStarts[cell]];
    visitor.arrive(cell);
    return cell;
  }
  const leadsToNewCell = (half: number): boolean =>
    halfEdgeCells[half] !== NONE && entrances[halfEdgeCells[half]] === NONE;

  for (let first = 0; first < halfEdgeCells.length; first++) {
    if (halfEdgeCells[first ^ 1] !== NONE || !leadsToNewCell(first)) continue;
    for (let cell = enter(first); cell !== NONE;) {
      if (cursors[cell] < ringStarts[cellRingStarts[cell + 1]]) {
        const across = ringHalfEdges[cursors[cell]++] ^ 1;
        if (leadsToNewCell(across)) cell = enter(across);
      } else {
        cross(entrances[cell] ^ 1);
        cell = halfEdgeCells[entrances[cell] ^ 1];
      }
    }
  }
}

/** Returns a function that steps over a half-edge to its positive side. */
function windingTracker(
  { sourceStarts, sources }: Arrangement,
  regions: WindingRegions,
  visitor: CoverageVisitor,
): (half: number) => void {
  const { ringRegions, shells } = regions;
  const segmentRings = regions.segmentRings();
  const windings = new Int32Array(ringRegions.length);
  /** How many of a region's rings shut the walk out: the shell from outside, or a hole from inside. */
  const objections = new Int32Array(shells.length).fill(1);

  return (half) => {
    for (let i = sourceStarts[half >> 1]; i < sourceStarts[(half >> 1) + 1]; i++) {
      const ring = segmentRings[sources[i] >> 1];
      const wasInside = windings[ring] !== 0;
      windings[ring] += (sources[i] ^ half) & 1 ? -1 : 1;
      if (wasInside === (windings[ring] !== 0)) continue;

      const region = ringRegions[ring];
      if (wasInside === (shells[region] === ring)) {
        if (objections[region]++ === 0) visitor.step(region, -1);
      } else if (--objections[region] === 0) visitor.step(region, 1);
    }
  };
}
