// What the worker does with .lar.json files.
import type { BooleanOperation } from "../../boolean/operations.js";
import { combineModels, type ModelCombination, summariseCombination } from "../../combine/combine-models.js";
import { InputError } from "../../errors.js";
import { decodeLarJson, parseLarJson } from "../../export/lar-json.js";
import { meshOf } from "../../export/mesh.js";
import type { Model } from "../../lar/model.js";
import type { Struct } from "../../lar/struct.js";
import { formatMeasure } from "../../measures/format.js";
import { UnsureSolids } from "../../space/faults.js";
import type { Solid } from "../protocol.js";
import type { Snapshot } from "./snapshot.js";

export interface TwoModels {
  readonly operation: BooleanOperation;
  readonly files: readonly { readonly name: string; readonly source: Snapshot["source"] }[];
}

export function readModel(source: Snapshot["source"]): Model | Struct {
  return parseLarJson(typeof source === "string" ? source : decodeLarJson(source));
}

/** Where only a coarse tolerance works it is taken, and `caveat` says so. */
export function combineFiles({ operation, files }: TwoModels): {
  combination: ModelCombination;
  caveat: string | null;
} {
  const operands = files.map(({ name, source }) => {
    try {
      return { name, content: readModel(source) };
    } catch (error) {
      // The pane shows two files, so a place alone would not say in which.
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${name}${error.place ? `, line ${error.place.line}` : ""}: ${error.message}`);
    }
  });
  try {
    return { combination: combineModels(operation, operands), caveat: null };
  } catch (error) {
    const tolerance = error instanceof UnsureSolids && error.workingTolerance;
    if (!tolerance) throw error;
    return {
      combination: combineModels(operation, operands, tolerance),
      caveat: `faces within ${tolerance} of each other had to be joined`,
    };
  }
}

export function combinationSolid(input: TwoModels): Solid {
  const { combination, caveat } = combineFiles(input);
  const { model, quantity, measures, origins } = combination;
  const mesh = meshOf(model, { pieces: "cells" });
  const pieces = mesh.pieces.map((piece, cell) => {
    const parts = origins[cell].flatMap((part, side) =>
      part === null ? [] : `${part} of ${input.files[side].name}`,
    );
    return { ...piece, name: `From ${parts.join(" and ")}` };
  });
  return {
    mesh: { ...mesh, pieces },
    height: null,
    summary: [...summariseCombination(combination), caveat].filter(Boolean).join(" · "),
    notes: measures.map((measure) => `${quantity === "area" ? "Area" : "Volume"} ${formatMeasure(measure)}`),
  };
}
