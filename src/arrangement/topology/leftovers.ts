import { EdgeKind, type Graph, NONE } from "../arrangement.js";
import type { Rings } from "./rings.js";

/** An `EdgeKind` for each edge. Cut edges count as boundaries until `markCut`. */
export function markDangling({ vertices, edges }: Graph): Uint8Array {
  const degrees = new Int32Array(vertices.length / 2);
  // All the half-edges out of a vertex, combined by xor: when one is left, this is it.
  const combined = new Int32Array(degrees.length);
  for (let half = 0; half < edges.length; half++) {
    const vertex = edges[half];
    degrees[vertex]++;
    combined[vertex] ^= half;
  }

  const kinds = new Uint8Array(edges.length / 2);
  for (let first = 0; first < degrees.length; first++) {
    for (let end = first; degrees[end] === 1;) {
      const back = combined[end] ^ 1;
      kinds[back >> 1] = EdgeKind.dangling;
      degrees[end] = 0;
      end = edges[back];
      degrees[end]--;
      combined[end] ^= back;
    }
  }
  return kinds;
}

/** The even half-edge of each edge that does not dangle. */
export function listFirmEdges(kinds: Uint8Array): Int32Array {
  const firm = new Int32Array(kinds.length);
  let count = 0;
  for (let edge = 0; edge < kinds.length; edge++) {
    firm[count] = 2 * edge;
    count += +(kinds[edge] !== EdgeKind.dangling);
  }
  return firm.subarray(0, count);
}

export function markCut(kinds: Uint8Array, firm: Int32Array, { ringOf }: Rings): void {
  for (let i = 0; i < firm.length; i++) if (ringOf[firm[i]] === NONE) kinds[firm[i] >> 1] = EdgeKind.cut;
}
