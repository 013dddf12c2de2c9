import { cellHalfEdges } from "../../arrangement/index.js";
import { DisjointSets } from "../../arrangement/lists.js";
import { best, groupBy, joined, sum } from "../../collections.js";
import type { Opening } from "../openings/opening.js";
import { FURNITURE } from "../thresholds/index.js";
import { type Border, CellKind, type Fabric } from "../walls/fabric.js";
import { isEntered, isRoomy, type WallStyle } from "./floors.js";
import { across, type Space, type Spaces } from "./spaces.js";

/**
 * Gives to each room the thin and small cells that lie in it alone: furniture, fixtures, lettering
 * and what is left of stairs. Columns and pieces of wall stay.
 */
export function absorbFurniture(
  spaces: Spaces,
  style: WallStyle,
  openings: readonly Opening[],
  leadThrough: ReadonlySet<number>,
): void {
  const { fabric, around } = spaces;
  const { kinds, door } = fabric;
  const bare = new Set(
    openings.flatMap(({ kind }, i) =>
      ["gap", "wide", "crack"].includes(kind) || !leadThrough.has(i)
        ? (fabric.openingCells.get(i) ?? [])
        : [],
    ),
  );
  const isRoom = (space: Space): boolean =>
    spaces.isFloor[space.id] === 1 &&
    (space === spaces.outside ||
      isEntered(space) ||
      (isRoomy(space, door) && (style.isSingle || !style.showsDoors)) ||
      (style.isSingle && !style.showsDoors) ||
      (space.labels > 0 && space.area > door ** 2));
  // Against a wall that is a single line, furniture touches the next room too, but not with its own light or short lines.
  const roomsAround = (cells: readonly number[]): Set<Space> => {
    const sides = joined(
      cells.map((cell) => around[cell].map((it) => ({ it, room: spaces.of(across(it, cell)) }))),
    ).filter(({ room }) => isRoom(room));
    if (!style.isSingle) return new Set(sides.map(({ room }) => room));
    const light = sides.filter(({ it }) => it.light > it.length / 2);
    const shortest = Math.min(...sides.map(({ it }) => it.longestStroke));
    const own =
      light.length > 0 ? light : sides.filter(({ it }) => it.longestStroke < FURNITURE.longerLine * shortest);
    return new Set(own.map(({ room }) => room));
  };
  const isLoose = kinds.map((kind, cell) => {
    if (spaces.isFloor[cell]) return Number(!isRoom(spaces.of(cell)));
    if (kind === CellKind.solid) return Number(fabric.minors[cell] === 1 && roomsAround([cell]).size < 2);
    const isFixed = kind === CellKind.opening ? !bare.has(cell) : isWallPiece(spaces, cell);
    return Number(!isFixed && roomsAround([cell]).size < 2);
  });

  for (const cells of loosePieces(spaces, isLoose))
    if (roomsAround(cells).size > 1) for (const cell of linksOf(spaces, cells, isRoom)) isLoose[cell] = 0;
  for (const cells of loosePieces(spaces, isLoose)) {
    const [room, ...others] = roomsAround(cells);
    if (!room || others.length > 0 || room === spaces.outside) continue;
    const outline = cells.flatMap((cell) =>
      around[cell]
        .filter((it) => !isLoose[across(it, cell)])
        .map((it) => ({ ...it, isShown: spaces.of(across(it, cell)) === room })),
    );
    const shown = sum(outline, ({ length, isShown }) => (isShown ? length : 0));
    const isLight = sum(outline, ({ light, isShown }) => (isShown ? light : 0)) > shown / 2;
    const isPilaster = outline.some(({ isShown, closed }) => !isShown && closed === 0);
    const perimeter = sum(outline, ({ length }) => length);
    if (
      shown < FURNITURE.shownShare * perimeter ||
      (!isLight && isColumn(fabric, cells, perimeter) && (isPilaster || standsClear(fabric, cells)))
    )
      continue;
    for (const cell of cells) spaces.join(room.id, cell);
  }
}

function loosePieces({ contacts }: Spaces, isLoose: Uint8Array): Iterable<number[]> {
  const pieces = new DisjointSets(isLoose.length);
  for (const { cells } of contacts) if (cells.every((cell) => isLoose[cell])) pieces.absorb(...cells);
  const loose = [...isLoose.keys()].filter((cell) => isLoose[cell]);
  return groupBy(loose, (cell) => pieces.find(cell)).values();
}

/** Furniture can reach another space through a window's panes or a wall's hatching. Without these links it comes free. */
function linksOf(spaces: Spaces, cells: readonly number[], isRoom: (space: Space) => boolean): number[] {
  const { perimeters, widths, door } = spaces.fabric;
  const sides = cells
    .flatMap((cell) =>
      spaces.around[cell].map((it) => ({ cell, length: it.length, room: spaces.of(across(it, cell)) })),
    )
    .filter(({ room }) => isRoom(room));
  const lengthOf = (own: typeof sides): number => sum(own, ({ length }) => length);
  const main = best(groupBy(sides, ({ room }) => room).values(), lengthOf)!;
  const isOneSided = lengthOf(main) > FURNITURE.oneSided * lengthOf(sides);
  return [
    ...cells.filter((cell) => perimeters[cell] > Math.max(door, FURNITURE.paneSlimness * widths[cell])),
    ...sides.filter(({ room }) => isOneSided && room !== main[0].room).map(({ cell }) => cell),
  ];
}

/** Marks as solid the unfilled columns, which would otherwise be joined to the floor around them. */
export function findColumns(spaces: Spaces): void {
  const { fabric, around } = spaces;
  for (const space of spaces.all()) {
    const [contact, ...others] = around[space.id];
    const isAlone =
      others.length === 0 && contact.light === 0 && across(contact, space.id) !== fabric.outside;
    if (
      !isAlone ||
      space.labels > 0 ||
      !isColumn(fabric, [space.id], contact.length) ||
      !standsClear(fabric, [space.id])
    )
      continue;
    spaces.isFloor[space.id] = 0;
    fabric.kinds[space.id] = CellKind.thin;
  }
}

/** Compact, and neither a dot nor a table. */
function isColumn({ arrangement, door }: Fabric, cells: readonly number[], perimeter: number): boolean {
  const area = sum(cells, (cell) => arrangement.cellAreas[cell]);
  const side = Math.sqrt(area);
  return (
    side > FURNITURE.column.sides[0] * door &&
    side < FURNITURE.column.sides[1] * door &&
    perimeter < FURNITURE.column.perimeter * side &&
    cells.length <= FURNITURE.column.mostCells
  );
}

/** A chair is as large as a column, but is drawn up to a desk. */
function standsClear(fabric: Fabric, cells: readonly number[]): boolean {
  const halves = cells
    .filter((cell) => fabric.kinds[cell] !== CellKind.opening)
    .flatMap((cell) => [...cellHalfEdges(fabric.arrangement, cell)]);
  const own = new Set(halves.flatMap((half) => fabric.bordersOf(half >> 1)));
  const isOther = (border: Border): boolean => !own.has(border) && border.opening === undefined;
  return halves.every(
    (half) => !fabric.index.nearest(fabric.pointOf(half), FURNITURE.column.clearance * fabric.door, isOther),
  );
}

function isWallPiece({ fabric, around, isFloor }: Spaces, cell: number): boolean {
  const { perimeters, arrangement, door } = fabric;
  const faces = around[cell].filter((it) => isFloor[across(it, cell)]);
  const isLight = sum(faces, ({ light }) => light) > sum(faces, ({ length }) => length) / 2;
  const length = perimeters[cell] / 2;
  const isThin =
    arrangement.cellAreas[cell] / length <
    Math.min(FURNITURE.wallPiece.thickness * door, length / FURNITURE.wallPiece.slimness);
  return (
    !isLight &&
    length > FURNITURE.wallPiece.length * door &&
    (isThin || length > FURNITURE.wallPiece.surely * door)
  );
}
