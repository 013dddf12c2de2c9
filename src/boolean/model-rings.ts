import { InputError } from "../errors.js";
import { pathsOfFaces, ringsOfPath } from "../lar/face-paths.js";
import { isModelData } from "../lar/model.js";
import { placementsOf, worldModel } from "../lar/placement.js";
import { type Assembly, isStruct, toAssembly } from "../lar/struct.js";
import type { Point } from "../lar/vectors.js";

type Cells = readonly (readonly number[])[];

/**
 * A LAR model in the plane. With `EV`, a face lists its vertices in any order and may be non-convex
 * and have holes. Without, a face is either convex or lists its vertices in order around it.
 */
export interface PlaneModel {
  readonly V: readonly Point[];
  readonly FV: Cells;
  readonly EV?: Cells;
}

/** The rings of points around each face, with holes wound against their shell. `name` says which operand an error is in. */
export function faceRings(content: Assembly, name: string): Point[][][] {
  const isFaceList = !isStruct(content) && !(isModelData(content) && (content.cells ?? content.CV));
  const models = isFaceList ? [orderFaces(content as PlaneModel, name)] : planeModels(content, name);
  return models.flatMap(({ V, cells }) =>
    cells.map((path) => ringsOfPath(path).map((ring) => ring.map((vertex) => V[vertex]))),
  );
}

function planeModels(content: Assembly, name: string): { V: readonly Point[]; cells: Cells }[] {
  const models = placementsOf(toAssembly(content, name)).map(worldModel);
  const odd = models.find(
    ({ cells, dimension, cellDimension }) => cells.length > 0 && (dimension !== 2 || cellDimension !== 2),
  );
  if (!odd) return models;
  throw new RangeError(
    `Expected ${name} to have faces in the plane, but it has cells of dimension ${odd.cellDimension} in a space of ${odd.dimension}.`,
  );
}

function orderFaces(model: PlaneModel, name: string): { V: readonly Point[]; cells: Cells } {
  checkModel(model, name);
  const { V, FV, EV } = model;
  const cells = pathsOfFaces(V, FV, EV).map((path, index) => {
    if (path) return path;
    throw new InputError(
      EV
        ? `The edges in EV do not enclose face ${index} of ${name}.`
        : `Face ${index} of ${name} is not convex, and its vertices are not in order around it. Give its edges as EV.`,
    );
  });
  return { V, cells };
}

function checkModel(model: PlaneModel, name: string): void {
  if (!Array.isArray(model?.V) || !Array.isArray(model.FV)) {
    throw new TypeError(`Expected ${name} to be an arrangement, or a model with vertices V and faces FV.`);
  }
  const point = model.V.findIndex((vertex) => vertex?.length !== 2 || !vertex.every(Number.isFinite));
  if (point >= 0)
    throw new InputError(
      `Expected two finite coordinates at vertex ${point} of ${name}, but got [${model.V[point]}].`,
    );
  for (const [kind, cells] of [
    ["face", model.FV],
    ["edge", model.EV ?? []],
  ] as [string, Cells][]) {
    const cell = cells.findIndex((indices) => !indices.every((vertex) => vertex in model.V));
    if (cell >= 0)
      throw new InputError(
        `Expected indices into V in ${kind} ${cell} of ${name}, but got [${cells[cell]}].`,
      );
  }
}
