import { cellHalfEdges, edgeLength } from "../../arrangement/index.js";
import { best, sum } from "../../collections.js";
import { CellKind } from "../walls/fabric.js";
import { isEntered, type WallStyle, TIER } from "./floors.js";
import { across, type Spaces } from "./spaces.js";

/** In door widths: the thickest unfilled wall, where walls have two faces and where they are single lines. */
const THICKEST_WALL = { double: 1.1, single: 0.6 };

/** Takes for walls the narrow cells that lie between wide spaces, or between the faces of a known wall. */
export function findThickWalls(spaces: Spaces, style: WallStyle): void {
  const { kinds, door } = spaces.fabric;
  const widest = THICKEST_WALL[style.isSingle ? "single" : "double"] * door;
  const narrow: number[] = [];
  for (const space of spaces.all()) {
    const kind = kinds[space.id];
    if (style.isSingle && kind === CellKind.hairline) spaces.isFloor[space.id] = 0;
    // A door's frame would otherwise join the floors on its two sides.
    const isFrame = kind === CellKind.hairline && spaces.fabric.perimeters[space.id] < door && spaces.around[space.id].some((it) => kinds[across(it, space.id)] >= CellKind.thin);
    if (isFrame) spaces.isFloor[space.id] = 0;
    if (kind !== CellKind.open || space.labels > 0) continue;
    const isNarrow = space.width <= widest && !isEntered(space);
    if (isNarrow || (!style.isSingle && spaces.fabric.isBand(space.id))) narrow.push(space.id);
  }
  const takeForWalls = (cells: readonly number[]): void => {
    for (const cell of cells) {
      spaces.isFloor[cell] = 0;
      kinds[cell] = CellKind.thin;
    }
  };
  takeForWalls(
    narrow.filter((cell) => liesBetweenSpaces(spaces, cell, style.isSingle ? widest : TIER * door)),
  );
  if (!style.isSingle && narrow.length > 0) takeForWalls(narrow.filter(betweenFacesTest(spaces)));
}

/** Whether a cell has the outside, or spaces wider than `least`, right up against both its faces. */
function liesBetweenSpaces({ fabric, around }: Spaces, cell: number, least: number): boolean {
  const { kinds, widths, perimeters, outside } = fabric;
  const isWide = (other: number): boolean =>
    other === outside || (kinds[other] === CellKind.open && widths[other] > least);
  const faces = around[cell]
    .filter((it) => isWide(across(it, cell)))
    .map(({ length, light }) => length - light);
  const total = sum(faces, (length) => length);
  return total >= 0.55 * perimeters[cell] && best(faces, (length) => length)! <= 0.7 * total;
}

/** A line with wall on one side is the face of that wall, also where a narrow cell takes its place. */
function betweenFacesTest({ fabric }: Spaces): (cell: number) => boolean {
  const { arrangement, borders, perimeters } = fabric;
  const { sources, sourceStarts } = arrangement;
  /** `2b` or `2b + 1` for each border `b` along a half-edge, by the side of it that the half-edge is on. */
  const sidesOf = (half: number): Int32Array | Uint32Array =>
    sources
      .slice(sourceStarts[half >> 1], sourceStarts[(half >> 1) + 1])
      .map((source) => source ^ (half & 1));
  const isFace = new Uint8Array(2 * borders.length);
  for (let half = 0; half < 2 * fabric.edgeCount; half++) {
    if (fabric.kinds[fabric.cellOf(half)] !== CellKind.thin || fabric.isLight(half >> 1)) continue;
    for (const side of sidesOf(half)) isFace[side] = 1;
  }
  return (cell) => {
    const faces = [...cellHalfEdges(arrangement, cell)].filter((half) =>
      sidesOf(half).some((side) => isFace[side]),
    );
    return sum(faces, (half) => edgeLength(arrangement, half >> 1)) > 0.55 * perimeters[cell];
  };
}
