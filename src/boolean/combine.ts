import { type CellChain, cellHalfEdges, chainCells, NONE } from "../arrangement/index.js";
import { distinct } from "../arrangement/derived/queries.js";
import { compactGraph } from "../arrangement/derived/subgraph.js";
import {
  type BooleanOperand,
  type CommonComplex,
  commonComplex,
  type ComplexOptions,
} from "./common-complex.js";
import { type BooleanOperation, combineChains } from "./operations.js";

/** A Boolean's result as a chain of the operands' common complex, so with its inner walls. */
export interface Combined extends CommonComplex {
  readonly chain: Uint8Array;
}

/** A chain as a LAR model of its own. */
export interface ChainModel {
  readonly V: number[][];
  readonly EV: number[][];
  readonly FV: number[][];
  /** For each face, the cell of each operand that it came from, or null. */
  readonly origins: (number | null)[][];
}

export function combine(
  operation: BooleanOperation,
  operands: readonly BooleanOperand[],
  options?: ComplexOptions,
): Combined {
  const complex = commonComplex(operands, options);
  return { ...complex, chain: combineChains(operation, complex.chains) };
}

export function chainModel({ arrangement, origins }: CommonComplex, chain: CellChain): ChainModel {
  const cells = chainCells(arrangement, chain);
  const sides = cells.map((cell) => [...cellHalfEdges(arrangement, cell)]);
  const edges = distinct(Int32Array.from(sides.flat(), (half) => half >> 1));
  const ends = edges.map((edge) => [arrangement.edges[2 * edge], arrangement.edges[2 * edge + 1]]);
  const { vertices, originals } = compactGraph(arrangement.vertices, ends.flat());
  const renumbered = new Map(Array.from(originals, (original, vertex) => [original, vertex]));
  return {
    V: Array.from(originals, (_, vertex) => [vertices[2 * vertex], vertices[2 * vertex + 1]]),
    EV: ends.map((pair) => pair.map((vertex) => renumbered.get(vertex)!)),
    FV: sides.map((halves) => [...new Set(halves.map((half) => renumbered.get(arrangement.edges[half])!))]),
    origins: cells.map((cell) =>
      origins.map((ofOperand) => (ofOperand[cell] === NONE ? null : ofOperand[cell])),
    ),
  };
}
