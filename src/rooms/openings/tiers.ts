import { CellKind, type Fabric } from "../walls/fabric.js";
import { findSpecks } from "../walls/tidy.js";
import { outlineWalls, type WallOutline } from "./wall-ends.js";

/** First the walls that paint or pen vouch for, so that windows and furniture hide no jamb; then all that may be walls. */
export function outlineTiers(fabric: Fabric): WallOutline[] {
  const specks = findSpecks(fabric);
  const lightCells = new Uint8Array(fabric.outside + 1);
  for (let half = 0; half < 2 * fabric.edgeCount; half++) {
    if (fabric.isLight(half >> 1) && !fabric.facesWall(half ^ 1)) lightCells[fabric.cellOf(half)] = 1;
  }
  const tier = (isWall: (half: number) => boolean, isLine: (edge: number) => boolean): WallOutline =>
    outlineWalls(
      fabric,
      (half) => !specks[half >> 1] && !isWall(half) && (isWall(half ^ 1) || isLine(half >> 1)),
    );
  const isSolid = (half: number): boolean => fabric.kinds[fabric.cellOf(half)] === CellKind.solid;
  const isMinor = (half: number): boolean => fabric.minors[fabric.cellOf(half)] === 1;
  const isHeavy = (half: number): boolean =>
    isSolid(half) || (fabric.facesWall(half) && !lightCells[fabric.cellOf(half)]);
  const hasLight = fabric.borders.some((border) => border.isLight);
  return [
    ...(fabric.minors.includes(1)
      ? [
          tier(
            (half) => isHeavy(half) && !isMinor(half),
            () => false,
          ),
        ]
      : []),
    tier(isHeavy, () => false),
    tier(isHeavy, (edge) => !fabric.isLight(edge)),
    ...(hasLight
      ? [
          tier(
            (half) => fabric.facesWall(half),
            () => true,
          ),
        ]
      : []),
  ];
}
