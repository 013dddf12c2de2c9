import { NONE } from "../arrangement/index.js";
import { type Cell, polyhedron } from "../lar/cell-shapes.js";
import { pathOfRings, ringsOfPath } from "../lar/face-paths.js";
import { type Model, sealModel } from "../lar/model.js";
import type { Point } from "../lar/vectors.js";
import type { Space } from "./divide-space.js";

export interface SpaceModel {
  readonly model: Model;
  /** The path of each wall that bounds one of the cells, anticlockwise from its front. */
  readonly paths: readonly (Cell | undefined)[];
}

/** Some cells of a space as polyhedra, in world coordinates and with only the vertices that they use. */
export function modelOfCells(
  { skeleton, faceCells, cellVolumes, scale }: Space,
  cells: readonly number[],
): SpaceModel {
  const {
    xyz,
    walls: { polygons },
  } = skeleton;
  const V: Point[] = [];
  const vertexOf = new Int32Array(xyz.length / 3).fill(NONE);
  function addVertex(point: number): number {
    if (vertexOf[point] === NONE)
      vertexOf[point] =
        V.push([xyz[3 * point] / scale, xyz[3 * point + 1] / scale, xyz[3 * point + 2] / scale]) - 1;
    return vertexOf[point];
  }

  const cellFaces = new Array<Cell[] | undefined>(cellVolumes.length + 1).fill(undefined);
  for (const cell of cells) cellFaces[cell + 1] = [];
  const paths = new Array<Cell | undefined>(polygons.count).fill(undefined);
  for (let wall = 0; wall < polygons.count; wall++) {
    const behind = cellFaces[faceCells[2 * wall] + 1];
    const inFront = cellFaces[faceCells[2 * wall + 1] + 1];
    if (behind === inFront) continue;
    const rings: Cell[] = [];
    for (const loop of polygons.ringsOf(wall)) {
      if (loop.length > 2) for (const ring of ringsOfPath(loop)) rings.push(ring.map(addVertex));
    }
    if (rings.length === 0) continue;
    const path = (paths[wall] = pathOfRings(V, rings));
    behind?.push(path);
    inFront?.push(path.toReversed());
  }
  return {
    model: sealModel(
      V,
      cells.map((cell) => polyhedron(cellFaces[cell + 1]!)),
      3,
      3,
    ),
    paths,
  };
}
