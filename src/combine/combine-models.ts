import { chainCells } from "../arrangement/index.js";
import { type BooleanOperation, chainModel, combine } from "../boolean/index.js";
import { sum } from "../collections.js";
import { InputError } from "../errors.js";
import { createModel, type Model } from "../lar/model.js";
import { placementsOf } from "../lar/placement.js";
import type { Struct } from "../lar/struct.js";
import { formatCount, formatMeasure } from "../measures/format.js";
import { combineAndDescribe } from "../space/combine-solids.js";
import { OpenSurface } from "../space/faults.js";

/** What a file holds, and what to call it in an error. */
export interface NamedModel {
  readonly name: string;
  readonly content: Model | Struct;
}

/** The result of a Boolean on two models, both of solids or both of faces in the plane. */
export interface ModelCombination {
  readonly operation: BooleanOperation;
  readonly model: Model;
  readonly quantity: "area" | "volume";
  /** That quantity, for each cell. */
  readonly measures: readonly number[];
  /** For each cell, the part of the first and of the second model that it came from, or null. */
  readonly origins: readonly (readonly (string | null)[])[];
}

export function combineModels(
  operation: BooleanOperation,
  operands: readonly NamedModel[],
  tolerance?: number,
): ModelCombination {
  const [first, second] = operands.map(spaceOf);
  if (first && second && first !== second) {
    const [flat, solid] = first === 2 ? operands : operands.toReversed();
    throw new InputError(
      `${flat.name} lies in the plane and ${solid.name} in space, so they cannot be combined.`,
    );
  }
  return (first || second) === 2
    ? combineInPlane(operation, operands, tolerance)
    : combineInSpace(operation, operands, tolerance);
}

export function summariseCombination({ operation, quantity, measures }: ModelCombination): string[] {
  const total = sum(measures, (measure) => measure);
  return [
    `${formatCount(measures.length, "cell")} in the ${operation}`,
    `${quantity} ${formatMeasure(total)}`,
  ];
}

/** 2, 3, or 0 for a model with no cells. */
function spaceOf({ name, content }: NamedModel): number {
  const models = placementsOf(content)
    .map(({ model }) => model)
    .filter(({ cells }) => cells.length > 0);
  const odd = models.find(
    ({ dimension, cellDimension }) => cellDimension < 2 || cellDimension > dimension || dimension > 3,
  );
  if (!odd) return models[0]?.dimension ?? 0;
  throw new InputError(
    `${name} has cells of dimension ${odd.cellDimension} in a space of ${odd.dimension}. A Boolean takes solids, closed surfaces, or faces in the plane.`,
  );
}

function combineInPlane(
  operation: BooleanOperation,
  operands: readonly NamedModel[],
  tolerance?: number,
): ModelCombination {
  const combined = combine(
    operation,
    operands.map(({ content }) => content),
    { tolerance },
  );
  const { arrangement, chain } = combined;
  const { origins, ...data } = chainModel(combined, chain);
  return {
    operation,
    model: createModel({ ...data, dimension: 2 }),
    quantity: "area",
    measures: chainCells(arrangement, chain).map((cell) => arrangement.cellAreas[cell]),
    origins: origins.map((cells) => cells.map((cell) => (cell === null ? null : `Cell ${cell + 1}`))),
  };
}

function combineInSpace(
  operation: BooleanOperation,
  operands: readonly NamedModel[],
  tolerance?: number,
): ModelCombination {
  try {
    // Solids always need some tolerance, so 0 asks for the default.
    const { model, volumes, holders } = combineAndDescribe(
      operation,
      operands.map(({ content }) => content),
      { tolerance: tolerance || undefined },
    );
    const origins = holders.map((bodies) =>
      operands.map((_, operand) => {
        const body = bodies.find((it) => it.operand === operand);
        return body ? (body.name ?? `${body.isCell ? "Cell" : "Surface"} ${body.index + 1}`) : null;
      }),
    );
    return { operation, model, quantity: "volume", measures: volumes, origins };
  } catch (error) {
    throw error instanceof OpenSurface
      ? new InputError(`${operands[error.operand].name} is not closed: ${error.fault}.`)
      : error;
  }
}
