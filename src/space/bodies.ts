import { InputError } from "../errors.js";
import { type Cell, facetsOf } from "../lar/cell-shapes.js";
import { expect } from "../lar/expect.js";
import { labelled, placementsOf, worldModel } from "../lar/placement.js";
import { type Assembly, toAssembly } from "../lar/struct.js";
import type { Point } from "../lar/vectors.js";

/** One 3-cell of an operand, or one of its models of faces. */
export interface Body {
  readonly operand: number;
  /** Among the bodies of its operand. */
  readonly index: number;
  /** Of the innermost struct around it that has one. */
  readonly name: string | null;
  /** A cell is closed and wound alike by its nature. A surface has to be looked at. */
  readonly isCell: boolean;
  readonly faces: readonly Cell[];
  /** Of its model, in world coordinates. */
  readonly V: readonly Point[];
  /** Where `V` begins among the points of all bodies. */
  readonly firstPoint: number;
}

export interface Bodies {
  readonly bodies: readonly Body[];
  readonly operandCount: number;
  /** Working coordinates are world coordinates times `scale`, a power of two that keeps products in range. */
  readonly xyz: number[];
  readonly scale: number;
  /** In working coordinates: the longest side of the box round all faces, and their largest coordinate. */
  readonly size: number;
  readonly magnitude: number;
  /** The same size for the smallest of their models. */
  readonly smallest: number;
}

export function readBodies(solids: readonly Assembly[], where: string): Bodies {
  expect(Array.isArray(solids), where, "a list of solids", solids);
  const bodies: Body[] = [];
  const xyz: number[] = [];
  const whole: number[] = [];
  let smallest = Infinity;
  solids.forEach((solid, operand) => {
    const name = `${where}, solid ${operand}`;
    let index = 0;
    for (const placement of placementsOf(toAssembly(solid, name))) {
      const { V, cells, dimension, cellDimension } = worldModel(placement);
      if (cells.length === 0) continue;
      const isSolid = dimension === 3 && (cellDimension === 2 || cellDimension === 3);
      expect(isSolid, name, "solids or closed faces in space, as [cellDimension, dimension]", [
        cellDimension,
        dimension,
      ]);
      const box = usedBox(V, cells);
      for (const corner of [box.slice(0, 3), box.slice(3)]) widen(whole, corner);
      // Fewer faces are only a patch of some surface.
      if (cellDimension === 3 || cells.length > 3)
        smallest = Math.min(smallest, longestSide(box) || Infinity);
      const partName = labelled(placement.owner, "name")?.struct.name ?? null;
      const [isCell, firstPoint] = [cellDimension === 3, xyz.length / 3];
      for (const point of V) xyz.push(point[0], point[1], point[2]);
      for (const faces of isCell ? cells.map((cell) => facetsOf(cell, 3)) : [cells])
        bodies.push({ operand, index: index++, name: partName, isCell, faces, V, firstPoint });
    }
  });
  const [size, magnitude] = [longestSide(whole), Math.max(0, ...whole.map(Math.abs))];
  if (!Number.isFinite(size)) throw new InputError("A map makes coordinates overflow.");
  const scale = size > 0 ? 2 ** Math.min(1000, -Math.round(Math.log2(size))) : 1;
  for (let i = 0; i < xyz.length; i++) xyz[i] *= scale;
  return {
    bodies,
    operandCount: solids.length,
    xyz,
    scale,
    size: size * scale || 1,
    magnitude: magnitude * scale,
    smallest: smallest * scale,
  };
}

/** A vertex that no face uses must not coarsen the tolerance. */
function usedBox(V: readonly Point[], cells: readonly Cell[]): number[] {
  const box: number[] = [];
  const isSeen = new Uint8Array(V.length);
  for (const cell of cells) for (let k = 0; k < cell.length; k++) isSeen[cell[k]] = 1;
  for (let vertex = 0; vertex < V.length; vertex++) if (isSeen[vertex]) widen(box, V[vertex]);
  return box;
}

function widen(box: number[], point: Point): void {
  for (let axis = 0; axis < 3; axis++) {
    box[axis] = Math.min(box[axis] ?? Infinity, point[axis]);
    box[axis + 3] = Math.max(box[axis + 3] ?? -Infinity, point[axis]);
  }
}

function longestSide(box: readonly number[]): number {
  return box.length === 0 ? 0 : Math.max(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
}
