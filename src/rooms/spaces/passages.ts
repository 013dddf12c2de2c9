import { CellKind } from "../walls/fabric.js";
import { isRoomy } from "./floors.js";
import { lengthOf } from "../geometry.js";
import { LineIndex } from "../line-index.js";
import { type Opening, WIDEST_DOORWAY } from "../walls/openings.js";
import { probeAcross, type Side } from "../probe.js";
import { across, type Space, type Spaces } from "./spaces.js";

// Lengths are in door widths, and areas in their squares.

/** Behind a bare gap, anything smaller is a niche. */
const LEAST_AREA = 1.6;
/** A doorway is a neck: at most this share of the square root of the smaller space's area. */
const NECK = { usual: 0.75, amongDoors: 0.42 };

/** An opening, with the cells of floor to either side of it. */
export interface Passage {
  readonly opening: Opening;
  readonly index: number;
  readonly cells: readonly [number, number];
}

/** Finds where each opening leads, and counts it for the spaces there. */
export function findPassages(spaces: Spaces, openings: readonly Opening[]): Passage[] {
  const { fabric } = spaces;
  const { door, outside, kinds } = fabric;
  if (openings.length === 0) return [];
  const sides: Side[] = [];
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
      opening.depth / 2 + door / 4,
      opening.depth / 2 + 1.5 * door,
    );
    const [a, b] = reached.map((it) => it?.area);
    if (a === undefined || b === undefined) return [];
    if (a !== b && (opening.kind === "door" || isDoorSized(opening, door))) {
      for (const cell of [a, b]) spaces.of(cell)[opening.kind === "door" ? "doors" : "gaps"]++;
      const cycles = [a, b]
        .filter((cell) => cell !== outside)
        .map((cell) => fabric.arrangement.cellCycles[cell]);
      spaces.openedCycles.add(Math.max(...cycles));
    }
    return [{ opening, index, cells: [a, b] as const }];
  });
}

/** Takes away the virtual edges that turn out to cross the floor of one room, and returns the rest. */
export function reviewPassages(spaces: Spaces, passages: readonly Passage[]): Passage[] {
  const { door, openingCells } = spaces.fabric;
  const count = (kind: Opening["kind"]): number =>
    passages.filter(
      ({ opening, cells }) => opening.kind === kind && spaces.of(cells[0]) !== spaces.of(cells[1]),
    ).length;
  const drawsDoors = count("door") >= Math.max(2, count("gap") / 2);
  const sidesOf = ({ cells }: Passage): Space[] => cells.map((cell) => spaces.of(cell));
  const smaller = (passage: Passage): number => Math.min(...sidesOf(passage).map(({ area }) => area));
  const doubt = (passage: Passage): number => lengthOf(passage.opening) / Math.sqrt(smaller(passage));

  for (const passage of passages.toSorted((a, b) => doubt(b) - doubt(a))) {
    const [a, b] = sidesOf(passage);
    if (a === b || !isFloor(passage.opening, a, b, spaces, drawsDoors)) continue;
    spaces.join(...passage.cells);
    if (isDoorSized(passage.opening, door)) spaces.of(a.id).gaps -= 2;
  }
  return passages.filter((passage) => {
    const [a, b] = sidesOf(passage);
    if (a !== b) return true;
    if (passage.opening.kind === "crack") return false;
    for (const cell of openingCells.get(passage.index) ?? []) {
      const isInAnother = spaces.around[cell].some(
        (it) => spaces.isFloor[across(it, cell)] && spaces.of(across(it, cell)) !== a,
      );
      if (!isInAnother) spaces.join(a.id, cell);
    }
    return false;
  });
}

function isDoorSized(opening: Opening, door: number): boolean {
  return (
    opening.kind === "gap" || (opening.kind === "lined" && lengthOf(opening) <= WIDEST_DOORWAY.plain * door)
  );
}

/** Whether the spaces on the two sides of an opening are one. */
function isFloor(opening: Opening, a: Space, b: Space, spaces: Spaces, drawsDoors: boolean): boolean {
  const { door } = spaces.fabric;
  const lesser = a.area < b.area ? a : b;
  if (opening.kind === "door" || opening.kind === "window" || opening.kind === "crack") return false;
  if (lesser.area < LEAST_AREA * door ** 2)
    return lesser.labels === 0 && !(lesser.doors > 0 && [a, b].includes(spaces.outside));
  if (a === spaces.outside || b === spaces.outside) return false;
  if (opening.kind === "wide") return true;
  if (a.labels > 0 && b.labels > 0) return false;
  if (opening.kind === "lined" && lesser.doors > 0 && isRoomy(lesser, door)) return false;
  return lengthOf(opening) > NECK[drawsDoors ? "amongDoors" : "usual"] * Math.sqrt(lesser.area);
}
