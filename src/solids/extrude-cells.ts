import { expect, expectOptions, expectPositive } from "../lar/expect.js";
import { type Struct, struct } from "../lar/struct.js";
import type { Plan } from "../plan/plan.js";
import { createPrismMaker } from "./prism.js";

export interface ExtrudeOptions {
  /** In the units of the result. */
  readonly height: number;
  /** Of the whole struct. */
  readonly name?: string;
}

export interface CellOptions extends ExtrudeOptions {
  /** Make it in metres, as glTF wants, if the plan's scale is known. `height` is still in user units. */
  readonly inMetres?: boolean;
}

/** A closed, outward-facing surface for each cell, in user units, from z = 0 up. The plan's (x, y) becomes (x, -y). */
export function extrudeCells(plan: Plan, options: CellOptions): Struct {
  expect(plan?.arrangement !== undefined, "extrudeCells", "a plan from extractCells", plan);
  expectOptions("extrudeCells", options, ["height", "name", "inMetres"]);
  expectPositive("extrudeCells", "height", options.height);
  const prismOver = createPrismMaker(plan.arrangement);
  const scale = (options.inMetres && plan.metresPerUnit) || 1;
  const rise = { scale, bottom: 0, top: scale * options.height };
  const solids = Array.from(plan.arrangement.cellAreas, (_, cell) =>
    struct([prismOver(cell, rise)], { name: `Cell ${cell + 1}`, category: "cell", number: cell + 1 }),
  );
  return struct(solids, { name: options.name });
}
