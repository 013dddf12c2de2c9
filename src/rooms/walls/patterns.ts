import { edgeLength } from "../../arrangement/index.js";
import { DisjointSets } from "../../arrangement/lists.js";
import { mayBeWall, type Stroke } from "../sight/figure.js";
import { PATTERNS } from "../thresholds/index.js";
import { CellKind, type Fabric } from "./fabric.js";

/**
 * The strokes inside masses of small cells: tiles, treads, hatching and the details of fixtures.
 * Without them each mass is one cell, whose width tells whether it is wall or floor.
 */
export function findPatternStrokes(fabric: Fabric): Set<Stroke> {
  const { kinds, perimeters, door, outside, arrangement } = fabric;
  const isSmall = (cell: number): boolean =>
    cell !== outside &&
    (kinds[cell] === CellKind.thin || kinds[cell] === CellKind.hairline) &&
    perimeters[cell] < PATTERNS.longestOutline * door;
  const inner: { edge: number; a: number; b: number }[] = [];
  for (let edge = 0; edge < fabric.edgeCount; edge++) {
    const [a, b] = [fabric.cellOf(2 * edge), fabric.cellOf(2 * edge + 1)];
    if (isSmall(a) && isSmall(b)) inner.push({ edge, a, b });
  }

  const patterns = new DisjointSets(outside);
  for (const { a, b } of inner) {
    const ratio = arrangement.cellAreas[a] / arrangement.cellAreas[b];
    if (ratio < PATTERNS.alike && ratio > 1 / PATTERNS.alike) patterns.absorb(a, b);
  }
  const repeats = new Int32Array(outside);
  for (let cell = 0; cell < outside; cell++) repeats[patterns.find(cell)]++;

  const lengths = new Map<Stroke, number>();
  for (const { edge, a, b } of inner) {
    const isRepeated =
      patterns.find(a) === patterns.find(b) && repeats[patterns.find(a)] >= PATTERNS.fewestRepeats;
    for (const { stroke, solid, isLight } of fabric.bordersOf(edge)) {
      if (!stroke || !mayBeWall(stroke) || solid || !(isLight || isRepeated)) continue;
      lengths.set(stroke, (lengths.get(stroke) ?? 0) + edgeLength(arrangement, edge));
    }
  }
  return new Set(
    [...lengths.keys()].filter((stroke) => lengths.get(stroke)! > PATTERNS.insideShare * stroke.length),
  );
}
