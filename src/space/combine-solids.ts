import { type BooleanOperation, ruleOf } from "../boolean/operations.js";
import type { Model } from "../lar/model.js";
import type { Assembly } from "../lar/struct.js";
import type { Body } from "./bodies.js";
import { divideSpace, type SolidOptions } from "./divide-space.js";
import { modelOfCells } from "./space-model.js";

/** A Boolean's result, with what is known of each of its cells. */
export interface SolidCombination {
  readonly model: Model;
  readonly volumes: readonly number[];
  readonly holders: readonly (readonly Body[])[];
}

/** The cells of the solids' common complex that are in the result, so with the walls between them. */
export function combineSolids(
  operation: BooleanOperation,
  solids: readonly Assembly[],
  options: SolidOptions = {},
): Model {
  return combineAndDescribe(operation, solids, options).model;
}

export function combineAndDescribe(
  operation: BooleanOperation,
  solids: readonly Assembly[],
  options: SolidOptions,
): SolidCombination {
  const rule = ruleOf(operation, solids?.length);
  const space = divideSpace(solids, options, "combineSolids");
  const { holders, cellVolumes, scale } = space;
  const cells = [...holders.keys()].filter((cell) =>
    rule(holders[cell].length, holders[cell][0]?.operand === 0),
  );
  return {
    model: modelOfCells(space, cells).model,
    volumes: cells.map((cell) => cellVolumes[cell] / scale / scale / scale),
    holders: cells.map((cell) => holders[cell]),
  };
}
