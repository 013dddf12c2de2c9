import { sum } from "../../collections.js";
import { lengthOf } from "../../geometry/line.js";
import { LineIndex } from "../line-index.js";
import type { Opening } from "../openings/opening.js";
import { type AreaSide, probeAcross } from "../probe.js";
import { OPENINGS, PASSAGES } from "../thresholds/index.js";
import { CellKind } from "../walls/fabric.js";
import { isRoomy } from "./floors.js";
import { Partitions } from "./partitions.js";
import { across, type Spaces } from "./spaces.js";

/** An opening, with the cells of floor to either side of it. */
export interface Passage {
  readonly opening: Opening;
  readonly index: number;
  readonly cells: readonly [number, number];
  /** Whether both begin right at the opening. */
  readonly isClear: boolean;
}

/** Finds where each opening leads, and counts it for the spaces there. */
export function findPassages(spaces: Spaces, openings: readonly Opening[]): Passage[] {
  const { fabric } = spaces;
  const { door, outside, kinds } = fabric;
  if (openings.length === 0) return [];
  const sides: AreaSide[] = [];
  for (let half = 0; half < 2 * fabric.edgeCount; half++) {
    const area = fabric.cellOf(half);
    if (kinds[area] !== CellKind.open || area === fabric.cellOf(half ^ 1)) continue;
    sides.push({ from: fabric.pointOf(half), to: fabric.pointOf(half ^ 1), area });
  }
  const sideIndex = new LineIndex(sides);
  return openings.flatMap((opening, index) => {
    const reached = probeAcross(
      opening,
      sideIndex,
      opening.depth / 2 + PASSAGES.pastWall * door,
      opening.depth / 2 + PASSAGES.reach * door,
    );
    const [a, b] = reached.map((it) => it?.area);
    if (a === undefined || b === undefined) return [];
    const isClear = reached.every((it) => it!.distance < opening.depth / 2 + PASSAGES.clear * door);
    if (a !== b && (opening.kind === "door" || isDoorSized(opening, door))) {
      for (const cell of [a, b]) spaces.of(cell)[opening.kind === "door" ? "doors" : "gaps"]++;
      const cycles = [a, b]
        .filter((cell) => cell !== outside)
        .map((cell) => fabric.arrangement.cellCycles[cell]);
      spaces.openedCycles.add(Math.max(...cycles));
    }
    return [{ opening, index, cells: [a, b] as const, isClear }];
  });
}

/** The two sides of a door are two rooms. A symbol with no wall around it counts only between large spaces. */
export function partitionsAtDoors(spaces: Spaces, passages: readonly Passage[]): Partitions {
  const partitions = new Partitions(spaces);
  const isRoom = (cell: number): boolean =>
    spaces.of(cell).labels > 0 || isRoomy(spaces.of(cell), spaces.fabric.door);
  for (const { opening, cells } of passages) {
    if (
      opening.kind === "door" &&
      (opening.depth > PASSAGES.stall * spaces.fabric.door || cells.every(isRoom))
    )
      partitions.add(...cells);
  }
  return partitions;
}

/** Whether an opening has floor against it. Else it lies inside a thick wall, between two of its details. */
export function isThrough(
  { fabric, around, isFloor }: Spaces,
  { opening, index, cells: reached, isClear }: Passage,
): boolean {
  if (opening.kind === "door" || opening.kind === "window") return true;
  if (!isClear && opening.kind !== "lined") return false;
  if (!reached.every((cell) => isFloor[cell])) return false;
  const cells = fabric.openingCells.get(index);
  if (!cells) return true;
  const floor = sum(cells, (cell) => sum(around[cell], (it) => it.length * isFloor[across(it, cell)]));
  return floor > PASSAGES.floorAlong[opening.kind === "lined" ? "lined" : "bare"] * lengthOf(opening);
}

export function isDoorSized(opening: Opening, door: number): boolean {
  return (
    opening.kind === "gap" || (opening.kind === "lined" && lengthOf(opening) <= OPENINGS.widest.plain * door)
  );
}
