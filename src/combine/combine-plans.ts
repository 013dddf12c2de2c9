import { type Arrangement, evenDepthCells, keepEdges, NONE } from "../arrangement/index.js";
import { type BooleanOperand, type BooleanOperation, combine } from "../boolean/index.js";
import { commonScale, type Plan } from "../plan/plan.js";

/** The result of a Boolean on two plans. */
export interface Combination {
  readonly operation: BooleanOperation;
  /** The result's outline and inner walls. Voids that it surrounds are cells of this too. */
  readonly arrangement: Arrangement;
  /** The cells of the arrangement that are in the result, in ascending order. `cells[i]` is shown as `i + 1`. */
  readonly cells: readonly number[];
  /** For each of `cells`, the cell of the first and of the second plan that it came from, or `NONE`. */
  readonly origins: readonly (readonly [number, number])[];
  readonly metresPerUnit: number | null;
  readonly plans: readonly [Plan, Plan];
}

export interface CombineOptions {
  /** Read nested outlines as solid and void in turn. Otherwise a plan is all of its cells. */
  readonly evenDepth?: boolean;
}

/** Both plans are taken in their own user units, which must mean the same. */
export function combinePlans(
  operation: BooleanOperation,
  first: Plan,
  second: Plan,
  options: CombineOptions = {},
): Combination {
  const operand = ({ arrangement }: Plan): BooleanOperand =>
    options.evenDepth ? { arrangement, cells: evenDepthCells(arrangement) } : arrangement;
  const tolerance = Math.max(first.arrangement.tolerance, second.arrangement.tolerance);
  const {
    arrangement: common,
    chain,
    origins,
  } = combine(operation, [operand(first), operand(second)], { tolerance });

  const bordersResult = (edge: number): boolean =>
    chain[common.halfEdgeCells[2 * edge]] === 1 || chain[common.halfEdgeCells[2 * edge + 1]] === 1;
  const walls = [...common.edgeKinds.keys()].filter(bordersResult);
  const { part } = keepEdges(common, walls);
  const commonCell = (cell: number): number => {
    const half = part.ringHalfEdges[part.ringStarts[part.cellRingStarts[cell]]];
    return common.halfEdgeCells[2 * walls[half >> 1] + (half & 1)];
  };
  const cells = [...part.cellAreas.keys()].filter(
    (cell) => commonCell(cell) !== NONE && chain[commonCell(cell)] === 1,
  );
  return {
    operation,
    arrangement: part,
    cells,
    origins: cells.map(commonCell).map((cell) => [origins[0][cell], origins[1][cell]]),
    metresPerUnit: commonScale(first, second),
    plans: [first, second],
  };
}
