import { DisjointSets } from "../../arrangement/lists.js";
import { groupBy, sum } from "../../collections.js";
import { spanOf } from "../../geometry/point.js";
import type { Opening } from "../openings/opening.js";
import { CellKind, type Fabric } from "../walls/fabric.js";
import { isEntered, isRoomy, type WallStyle } from "./floors.js";
import { across, type Space, type Spaces } from "./spaces.js";

// Lengths are in door widths.

/** A thin cell at least this long and at most this thick is a piece of wall. */
const WALL_PIECE = { length: 1.5, thickness: 0.33 };
/** The width of a column. */
const COLUMN = [0.15, 0.85];
/** Furniture shows at least this share of its outline to its room. A shaft behind a wall shows less. */
const SHOWN = 0.3;

/**
 * Gives to each room the thin and small cells that lie in it alone: furniture, fixtures, lettering
 * and what is left of stairs. Columns and pieces of wall stay.
 */
export function absorbFurniture(spaces: Spaces, style: WallStyle, openings: readonly Opening[]): void {
  const { fabric, around } = spaces;
  const { kinds, door } = fabric;
  const bare = new Set(
    openings.flatMap(({ kind }, i) =>
      kind === "gap" || kind === "wide" ? (fabric.openingCells.get(i) ?? []) : [],
    ),
  );
  const isRoom = (space: Space): boolean =>
    spaces.isFloor[space.id] === 1 &&
    (space === spaces.outside ||
      isEntered(space) ||
      (isRoomy(space, door) && (style.isSingle || !style.showsDoors)) ||
      (style.isSingle && !style.showsDoors) ||
      (space.labels > 0 && space.area > door ** 2));
  // Against a wall that is a single line, furniture touches the next room too, but not with its own light lines.
  const roomsAround = (cells: readonly number[]): Set<Space> => {
    const sides = cells
      .flatMap((cell) => around[cell].map((it) => ({ it, room: spaces.of(across(it, cell)) })))
      .filter(({ room }) => isRoom(room));
    const light = sides.filter(({ it }) => it.light > it.length / 2);
    return new Set((style.isSingle && light.length > 0 ? light : sides).map(({ room }) => room));
  };
  const isLoose = kinds.map((kind, cell) => {
    if (spaces.isFloor[cell]) return Number(!isRoom(spaces.of(cell)));
    if (kind === CellKind.solid)
      return Number(fabric.minors[cell] ? roomsAround([cell]).size < 2 : isInIsland(fabric, cell));
    const isFixed = kind === CellKind.opening ? !bare.has(cell) : isWallPiece(spaces, cell);
    return Number(!isFixed && roomsAround([cell]).size < 2);
  });

  const pieces = new DisjointSets(kinds.length);
  for (const { cells } of spaces.contacts) if (cells.every((cell) => isLoose[cell])) pieces.absorb(...cells);
  const loose = [...kinds.keys()].filter((cell) => isLoose[cell]);
  for (const cells of groupBy(loose, (cell) => pieces.find(cell)).values()) {
    const [room, ...others] = roomsAround(cells);
    if (!room || others.length > 0 || room === spaces.outside) continue;
    const outline = cells.flatMap((cell) =>
      around[cell]
        .filter((it) => !isLoose[across(it, cell)])
        .map((it) => ({ ...it, isShown: spaces.of(across(it, cell)) === room })),
    );
    const shown = sum(outline, ({ length, isShown }) => (isShown ? length : 0));
    const isLight = sum(outline, ({ light, isShown }) => (isShown ? light : 0)) > shown / 2;
    const perimeter = sum(outline, ({ length }) => length);
    if (shown < SHOWN * perimeter || (!isLight && isColumn(fabric, cells, perimeter))) continue;
    for (const cell of cells) spaces.join(room.id, cell);
  }
}

/** Marks as solid the unfilled columns, which would otherwise be joined to the floor around them. */
export function findColumns(spaces: Spaces): void {
  const { fabric, around } = spaces;
  for (const space of spaces.all()) {
    const [contact, ...others] = around[space.id];
    const isAlone =
      others.length === 0 && contact.light === 0 && across(contact, space.id) !== fabric.outside;
    if (!isAlone || space.labels > 0 || !isColumn(fabric, [space.id], contact.length)) continue;
    spaces.isFloor[space.id] = 0;
    fabric.kinds[space.id] = CellKind.thin;
  }
}

/** Compact, and neither a dot nor a table. */
function isColumn({ arrangement, door }: Fabric, cells: readonly number[], perimeter: number): boolean {
  const area = sum(cells, (cell) => arrangement.cellAreas[cell]);
  const side = Math.sqrt(area);
  return side > COLUMN[0] * door && side < COLUMN[1] * door && perimeter < 4.5 * side && cells.length <= 8;
}

function isWallPiece({ fabric, around, isFloor }: Spaces, cell: number): boolean {
  const { perimeters, arrangement, door } = fabric;
  const faces = around[cell].filter((it) => isFloor[across(it, cell)]);
  const isLight = sum(faces, ({ light }) => light) > sum(faces, ({ length }) => length) / 2;
  const length = perimeters[cell] / 2;
  const isThin = arrangement.cellAreas[cell] / length < Math.min(WALL_PIECE.thickness * door, length / 7);
  return !isLight && length > WALL_PIECE.length * door && (isThin || length > 6 * door);
}

/** Whether a cell is part of line work too small to be a free-standing wall, such as a letter or an icon. */
function isInIsland(fabric: Fabric, cell: number): boolean {
  const { cellCycles, cycleStarts, cycleHalfEdges } = fabric.arrangement;
  const [start, end] = [cycleStarts[cellCycles[cell]], cycleStarts[cellCycles[cell] + 1]];
  if (end - start < 10 || end - start > 200) return false;
  return (
    spanOf(Array.from(cycleHalfEdges.subarray(start, end), (half) => fabric.pointOf(half))) <
    WALL_PIECE.length * fabric.door
  );
}
