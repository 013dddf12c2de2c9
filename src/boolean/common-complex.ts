import { type Arrangement, type CellChain, cellRings, chainCells, NONE } from "../arrangement/index.js";
import type { Model } from "../lar/model.js";
import type { Assembly } from "../lar/struct.js";
import { arrangeAligned } from "./align.js";
import { walkCoverage } from "./coverage.js";
import { faceRings, type PlaneModel } from "./model-rings.js";
import { WindingRegions } from "./winding-regions.js";

/** A LAR model or struct, all the cells of an arrangement, or some of them. */
export type BooleanOperand =
  | PlaneModel
  | Model
  | Assembly
  | Arrangement
  | { readonly arrangement: Arrangement; readonly cells: CellChain };

/** Operands cut by each other, so that each is a set of whole cells. */
export interface CommonComplex {
  readonly arrangement: Arrangement;
  /** Each operand as a bit vector over the cells. */
  readonly chains: Uint8Array[];
  /** For each operand, which of its own cells each cell came from, or `NONE`. Where they overlap, the first. */
  readonly origins: Int32Array[];
}

export interface ComplexOptions {
  /** The distance within which the operands' walls count as the same. 0 by default. */
  readonly tolerance?: number;
}

/** The common complex of any number of operands. Booleans are then bit operations on its chains. */
export function commonComplex(
  operands: readonly BooleanOperand[],
  options: ComplexOptions = {},
): CommonComplex {
  if (!Array.isArray(operands))
    throw new TypeError("Expected an array of operands, as in commonComplex([a, b]).");
  const regions = new WindingRegions();
  const inputCells: number[] = [];
  operands.forEach((operand, index) => {
    for (const [cell, rings] of operandCells(operand, `operand ${index}`)) {
      inputCells.push(cell);
      regions.addRegion(index);
      regions.addLoops(rings);
    }
  });

  const arrangement = arrangeAligned(regions.segments(), options);
  const origins = findOrigins(arrangement, regions, inputCells, operands.length);
  const chains = origins.map((ofOperand) =>
    Uint8Array.from(ofOperand, (origin) => (origin === NONE ? 0 : 1)),
  );
  return { arrangement, chains, origins };
}

/** For each operand and each cell, the least `inputCells` entry among its regions that cover the cell, or `NONE`. */
export function findOrigins(
  arrangement: Arrangement,
  regions: WindingRegions,
  inputCells: readonly number[],
  operandCount: number,
): Int32Array[] {
  const origins = Array.from({ length: operandCount }, () =>
    new Int32Array(arrangement.cellAreas.length).fill(NONE),
  );
  const around = new Set<number>();
  walkCoverage(arrangement, regions, {
    step: (region, change) => void (change > 0 ? around.add(region) : around.delete(region)),
    arrive(cell) {
      for (const region of around) {
        const ofOperand = origins[regions.regionOperands[region]];
        if (ofOperand[cell] === NONE || inputCells[region] < ofOperand[cell])
          ofOperand[cell] = inputCells[region];
      }
    },
  });
  return origins;
}

/** The index and the rings of each cell of an operand. */
function operandCells(operand: BooleanOperand, name: string): [number, (readonly number[])[][]][] {
  const isObject = typeof operand === "object" && operand !== null;
  if (isObject && "cellAreas" in operand)
    return operandCells({ arrangement: operand, cells: operand.cellAreas.keys() }, name);

  if (!isObject || !("arrangement" in operand)) return [...faceRings(operand, name).entries()];

  const { arrangement } = operand;
  const pointOf = (vertex: number): number[] => [
    arrangement.vertices[2 * vertex],
    arrangement.vertices[2 * vertex + 1],
  ];
  return chainCells(arrangement, operand.cells).map((cell) => [
    cell,
    cellRings(arrangement, cell).map((ring) => ring.map(pointOf)),
  ]);
}
