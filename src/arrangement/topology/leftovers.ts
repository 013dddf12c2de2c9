import { EdgeKind, type Graph, NONE } from "../arrangement.js";
import type { Rings } from "./rings.js";
import type { Stars } from "./stars.js";

/** The `EdgeKind` of each edge. */
export function classifyEdges({ edges }: Graph, { starts, halfEdges }: Stars, { ringOf }: Rings): Uint8Array {
  const kinds = new Uint8Array(edges.length / 2);
  for (let edge = 0; edge < kinds.length; edge++) if (ringOf[2 * edge] === NONE) kinds[edge] = EdgeKind.cut;

  const removed = new Int32Array(starts.length - 1);
  for (let first = 0; first < removed.length; first++) {
    for (let end = first; starts[end + 1] - starts[end] - removed[end] === 1;) {
      let i = starts[end];
      while (kinds[halfEdges[i] >> 1] === EdgeKind.dangling) i++;
      kinds[halfEdges[i] >> 1] = EdgeKind.dangling;
      removed[end]++;
      end = edges[halfEdges[i] ^ 1];
      removed[end]++;
    }
  }
  return kinds;
}
