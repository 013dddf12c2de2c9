import type { Int } from "../../geometry/int.js";
import type { Graph } from "../arrangement.js";

/** Enough edges to be worth a job of their own, and few enough to stay in the processor's cache. */
const BAND_SIZE = 4096;
/** A band grows with what it carries over, so that long edges are not handled again and again. */
const OWN_PER_CARRIED = 4;

/** A run of edges, with the earlier edges that reach down as far as its top. */
export interface Band {
  /** Ascending. Its own edges are those from `firstOwn` on. */
  readonly edges: Int32Array;
  readonly firstOwn: Int;
}

export function mostBands({ edges }: Graph): number {
  return Math.ceil(edges.length / 2 / BAND_SIZE);
}

/**
 * Divides the edges, which are sorted by their tops, into bands. Any two that come within their
 * margins are together in the band that owns the higher one. Bands are independent, so threads can
 * share them out. This gives the band after `previous`, which it uses up, or null at the end.
 */
export function nextBand(
  { vertices, edges }: Graph,
  margins: Float64Array,
  widestMargin: number,
  previous: Band | null,
): Band | null {
  const earlier = previous ? previous.edges : new Int32Array(0);
  const firstOwn = earlier.length > 0 ? earlier[earlier.length - 1] + 1 : 0;
  if (firstOwn === margins.length) return null;
  const top = vertices[2 * edges[2 * firstOwn] + 1] - widestMargin;
  let carriedCount = 0;
  for (let i = 0; i < earlier.length; i++) {
    const edge = earlier[i];
    if (vertices[2 * edges[2 * edge + 1] + 1] + margins[edge] >= top) earlier[carriedCount++] = edge;
  }
  const ownCount = Math.min(margins.length - firstOwn, Math.max(BAND_SIZE, OWN_PER_CARRIED * carriedCount));
  const chosen = new Int32Array(carriedCount + ownCount);
  chosen.set(earlier.subarray(0, carriedCount));
  for (let i = 0; i < ownCount; i++) chosen[carriedCount + i] = firstOwn + i;
  return { edges: chosen, firstOwn };
}
