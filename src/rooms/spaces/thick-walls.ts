import { best, sum } from "../../collections.js";
import { THICK_WALLS } from "../thresholds/index.js";
import { CellKind } from "../walls/fabric.js";
import { isEntered, type WallStyle } from "./floors.js";
import { across, type Spaces } from "./spaces.js";

/** Takes for walls the narrow cells that lie between wide spaces, or between the faces of a known wall. */
export function findThickWalls(spaces: Spaces, style: WallStyle): void {
  const { kinds, door } = spaces.fabric;
  const widest = THICK_WALLS.thickest[style.isSingle ? "single" : "double"] * door;
  const narrow: number[] = [];
  for (const space of spaces.all()) {
    const kind = kinds[space.id];
    if (style.isSingle && kind === CellKind.hairline) spaces.isFloor[space.id] = 0;
    // A door's frame would otherwise join the floors on its two sides.
    const isFrame =
      kind === CellKind.hairline &&
      spaces.fabric.perimeters[space.id] < door &&
      spaces.around[space.id].some((it) => kinds[across(it, space.id)] >= CellKind.thin);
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
    narrow.filter((cell) =>
      liesBetweenSpaces(spaces, cell, style.isSingle ? widest : THICK_WALLS.wideSpace * door),
    ),
  );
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
  return (
    total >= THICK_WALLS.facedShare * perimeters[cell] &&
    best(faces, (length) => length)! <= THICK_WALLS.oneFaceShare * total
  );
}
