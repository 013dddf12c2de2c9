import type { Int } from "../../geometry/int.js";
import type { Graph } from "../arrangement.js";
import { refuseContacts } from "../kernel/host.js";
import { IntPairList, PairList } from "../lists.js";

/**
 * Relative to the size of coordinates: a gap that rounding cannot close. Rounding a crossing moves
 * it by less than 2^-47, and edges that meet at more than `SHALLOW_SINE` part by that much within it.
 */
export const CLEARANCE = 2 ** -36;
export const SHALLOW_SINE = 2 ** -11;

export const EdgeFlag = {
  /** Must pass a point that is not exactly on it. */
  bent: 1,
  /** Comes so close to another edge that bending either could make them cross. */
  crowded: 2,
} as const;

export interface ContactQuery {
  readonly graph: Graph;
  readonly tolerance: number;
  /** Relative to the size of coordinates: how far a point may move so that no new crossing is needed. */
  readonly snap: number;
  readonly maxCrossings: number;
  /** When given, only pairs with a marked edge are tested, and crowding is not looked for. */
  readonly marked?: Uint8Array;
}

/** Where edges meet other than at a shared end. Lists are in no order and may repeat an entry. */
export interface Contacts {
  /** x and y of each crossing. */
  readonly crossings: Float64Array;
  /** The two edges of each crossing. */
  readonly crossingEdges: Int32Array;
  /** Pairs of an edge and a vertex that it must pass through. */
  readonly stops: Int32Array;
  /** Pairs of an edge and a vertex that is within the tolerance of it, but not on it. */
  readonly nearMisses: Int32Array;
  readonly edgeFlags: Uint8Array;
}

/** `Contacts` while they are being found. */
export class ContactLog {
  readonly crossings: PairList = new PairList();
  readonly crossingEdges: IntPairList = new IntPairList();
  readonly stops: IntPairList = new IntPairList();
  readonly nearMisses: IntPairList = new IntPairList();
  readonly edgeFlags: Uint8Array;

  constructor(private readonly query: ContactQuery) {
    this.edgeFlags = new Uint8Array(query.graph.edges.length / 2);
  }

  flag(edge: Int, other: Int, flags: Int): void {
    this.edgeFlags[edge] |= flags;
    this.edgeFlags[other] |= flags;
  }

  checkLimit(): void {
    checkContactLimit(this.query, this.crossings.count + 0.5 * this.stops.count, 0.5 * this.nearMisses.count);
  }

  toContacts(): Contacts {
    return {
      crossings: this.crossings.toFloats(),
      crossingEdges: this.crossingEdges.toInts(),
      stops: this.stops.toInts(),
      nearMisses: this.nearMisses.toInts(),
      edgeFlags: this.edgeFlags,
    };
  }
}

/** Both counts are in crossings, each of which splits two edges. */
export function checkContactLimit(
  { maxCrossings, tolerance }: ContactQuery,
  exact: number,
  near: number = 0,
): void {
  if (exact + near > maxCrossings) refuseContacts(maxCrossings, tolerance, exact, near);
}
