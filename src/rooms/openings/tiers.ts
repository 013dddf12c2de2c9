import { CellKind, type Fabric } from "../walls/fabric.js";
import { findSpecks } from "../walls/specks.js";
import { outlineWalls, type WallOutline } from "./wall-ends.js";

/** Outlines of ever more of the line work, so that windows and furniture hide no jamb. */
export interface Tiers {
  /** The surest walls first, and all that may be walls last. */
  readonly all: readonly WallOutline[];
  /** The one with all but the light lines. */
  readonly heavy: WallOutline;
}

export function outlineTiers(fabric: Fabric): Tiers {
  const specks = findSpecks(fabric);
  const lightCells = new Uint8Array(fabric.outside + 1);
  for (let half = 0; half < 2 * fabric.edgeCount; half++) {
    if (fabric.isLight(half >> 1) && !fabric.facesWall(half ^ 1)) lightCells[fabric.cellOf(half)] = 1;
  }
  const tier = (isWall: (half: number) => boolean, isLine?: (edge: number) => boolean): WallOutline =>
    outlineWalls(
      fabric,
      (half) => !specks[half >> 1] && !isWall(half) && (isWall(half ^ 1) || isLine?.(half >> 1) === true),
    );
  const isMass = (half: number): boolean =>
    fabric.kinds[fabric.cellOf(half)] === CellKind.solid ||
    (fabric.facesWall(half) && !lightCells[fabric.cellOf(half)]);

  const heavy = tier(isMass, (edge) => !fabric.isLight(edge));
  const all = [tier(isMass), heavy];
  if (fabric.minors.includes(1))
    all.unshift(tier((half) => isMass(half) && !fabric.minors[fabric.cellOf(half)]));
  if (fabric.borders.some(({ isLight }) => isLight))
    all.push(
      tier(
        (half) => fabric.facesWall(half),
        () => true,
      ),
    );
  return { all, heavy };
}
