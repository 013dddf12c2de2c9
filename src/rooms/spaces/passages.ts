import { groupBy, sum } from "../../collections.js";
import { lengthOf } from "../../geometry/line.js";
import { LineIndex } from "../line-index.js";
import { type Opening, WIDEST_DOORWAY } from "../openings/opening.js";
import { type AreaSide, probeAcross } from "../probe.js";
import { CellKind } from "../walls/fabric.js";
import { isRoomy, type WallStyle } from "./floors.js";
import { Partitions } from "./partitions.js";
import { across, type Space, type Spaces } from "./spaces.js";

// Lengths are in door widths, and areas in their squares.

/** Behind a bare gap, anything smaller is a niche. */
const LEAST_AREA = 1.6;
/** Where doors are drawn, a space smaller than this that has a bare opening may be a porch or a lobby. */
const RECESS = 7;
/** A door in a partition thinner than this may lead to a stall, which is part of its room. */
const STALL = 0.09;
/** A doorway is a neck: at most this share of the square root of the smaller space's area. */
const NECK = { usual: 0.75, amongDoors: 0.42 };
/** A gap this wide, which takes this share of the width of a space, is a stretch of corridor. */
const CORRIDOR = { width: 1.2, share: 0.75 };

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
      opening.depth / 2 + door / 4,
      opening.depth / 2 + 1.5 * door,
    );
    const [a, b] = reached.map((it) => it?.area);
    if (a === undefined || b === undefined) return [];
    const isClear = reached.every((it) => it!.distance < opening.depth / 2 + door / 5);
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
    if (opening.kind === "door" && (opening.depth > STALL * spaces.fabric.door || cells.every(isRoom)))
      partitions.add(...cells);
  }
  return partitions;
}

/** Takes away the virtual edges that turn out to cross the floor of one room, and returns the rest. */
export function reviewPassages(spaces: Spaces, passages: readonly Passage[], style: WallStyle): Passage[] {
  const { door, openingCells } = spaces.fabric;
  const count = (kind: Opening["kind"]): number =>
    passages.filter(
      ({ opening, cells }) => opening.kind === kind && spaces.of(cells[0]) !== spaces.of(cells[1]),
    ).length;
  const drawsDoors = count("door") >= Math.max(2, count("gap") / 2);
  const sidesOf = ({ cells }: Passage): Space[] => cells.map((cell) => spaces.of(cell));
  const smaller = (passage: Passage): number => Math.min(...sidesOf(passage).map(({ area }) => area));
  const doubt = (passage: Passage): number => lengthOf(passage.opening) / Math.sqrt(smaller(passage));

  const partitions = partitionsAtDoors(
    spaces,
    passages.filter((it) => sidesOf(it).every((space) => isRoomy(space, door))),
  );
  for (const passage of passages.toSorted((a, b) => doubt(b) - doubt(a))) {
    const [a, b] = sidesOf(passage);
    if (a === b || !isFloor(passage.opening, a, b, spaces, { ...style, drawsDoors })) continue;
    if (!passage.isClear && [a, b].every((space) => isRoomy(space, door))) continue;
    if (!partitions.joinUnlessParted(...passage.cells)) continue;
    if (isDoorSized(passage.opening, door)) spaces.of(a.id).gaps -= 2;
  }
  if (style.showsDoors) openAlleys(spaces, passages);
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
  return floor > (opening.kind === "lined" ? 0.5 : 1.3) * lengthOf(opening);
}

function isDoorSized(opening: Opening, door: number): boolean {
  return (
    opening.kind === "gap" || (opening.kind === "lined" && lengthOf(opening) <= WIDEST_DOORWAY.plain * door)
  );
}

/** Whether the spaces on the two sides of an opening are one. */
function isFloor(
  opening: Opening,
  a: Space,
  b: Space,
  spaces: Spaces,
  { drawsDoors, showsLabels }: WallStyle & { drawsDoors: boolean },
): boolean {
  const { door } = spaces.fabric;
  const lesser = a.area < b.area ? a : b;
  if (opening.kind === "door" || opening.kind === "window" || opening.kind === "crack") return false;
  if (lesser.area < LEAST_AREA * door ** 2)
    return lesser.labels === 0 && !(lesser.doors > 0 && [a, b].includes(spaces.outside));
  const isRecess =
    drawsDoors && opening.kind !== "lined" && lesser.labels === 0 && lesser.area < RECESS * door ** 2;
  if (a === spaces.outside || b === spaces.outside)
    return isRecess && lengthOf(opening) > CORRIDOR.width * door && lengthOf(opening) ** 2 > lesser.area / 2;
  if (isRecess && showsLabels) return true;
  const areLabelled = a.labels > 0 && b.labels > 0;
  if (opening.kind === "wide") return !areLabelled || lengthOf(opening) ** 2 > lesser.area;
  if (areLabelled) return false;
  if (
    opening.isFaced &&
    opening.depth > 0 &&
    lengthOf(opening) < 1.35 * door &&
    lengthOf(opening) < 0.75 * Math.sqrt(lesser.area)
  )
    return false;
  if (opening.kind === "lined" && lesser.doors > 0 && isRoomy(lesser, door)) return false;
  const corridor = Math.max(CORRIDOR.width * door, CORRIDOR.share * Math.min(a.width, b.width));
  if (drawsDoors && lengthOf(opening) > corridor) return true;
  return lengthOf(opening) > NECK[drawsDoors ? "amongDoors" : "usual"] * Math.sqrt(lesser.area);
}

/** Gives back to the outside what only bare gaps part from it, if no doorway leads on from there: a yard, or the way between two buildings. */
function openAlleys(spaces: Spaces, passages: readonly Passage[]): void {
  const ways = passages.flatMap(({ opening, cells }) =>
    cells.map((cell, i) => ({ kind: opening.kind, space: spaces.of(cell), other: spaces.of(cells[1 - i]) })),
  );
  const sides = groupBy(
    ways.filter(({ space, other }) => space !== other && space !== spaces.outside),
    ({ space }) => space,
  );
  if (sides.size < 3) return;
  for (const [space, own] of sides) {
    const isBare = ({ kind }: (typeof own)[number]): boolean => kind === "gap" || kind === "wide";
    const [outer, inner] = [true, false].map((isOuter) =>
      own.filter(({ other }) => (other === spaces.outside) === isOuter),
    );
    const leadsOn = inner.some((way) => way.kind === "door" || isBare(way));
    if (
      outer.length > 0 &&
      outer.every(isBare) &&
      !leadsOn &&
      space.labels === 0 &&
      (outer.length > 1 || outer[0].kind === "wide")
    )
      spaces.join(spaces.fabric.outside, space.id);
  }
}
