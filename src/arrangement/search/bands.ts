import type { Graph } from "../arrangement.js";

/** Enough edges to be worth a job of their own, and few enough to stay in the processor's cache. */
const BAND_SIZE = 16_384;
/** A band grows with what it carries over, so that long edges are not handled again and again. */
const OWN_PER_CARRIED = 4;

/** A run of edges, with the earlier edges that reach down as far as its top. */
export interface Band {
  /** Ascending. Its own edges are those from `firstOwn` on. */
  readonly edges: Int32Array;
  readonly firstOwn: number;
}

export function mostBands({ edges }: Graph): number {
  return Math.ceil(edges.length / 2 / BAND_SIZE);
}

/**
 * Divides the edges, which are sorted by their tops, into bands. Any two that come within their
 * margins are together in the band that owns the higher one. Bands are independent, so threads can
 * share them out.
 */
export function* bandsOf({ vertices, edges }: Graph, margins: Float64Array): Generator<Band> {
  let widestMargin = 0;
  for (let edge = 0; edge < margins.length; edge++)
    if (margins[edge] > widestMargin) widestMargin = margins[edge];

  let previous = new Int32Array(0);
  for (let firstOwn = 0; firstOwn < margins.length;) {
    const top = vertices[2 * edges[2 * firstOwn] + 1] - widestMargin;
    const carried = previous.filter((edge) => vertices[2 * edges[2 * edge + 1] + 1] + margins[edge] >= top);
    const ownCount = Math.min(
      margins.length - firstOwn,
      Math.max(BAND_SIZE, OWN_PER_CARRIED * carried.length),
    );
    previous = new Int32Array(carried.length + ownCount);
    previous.set(carried);
    for (let i = 0; i < ownCount; i++) previous[carried.length + i] = firstOwn + i;
    yield { edges: previous, firstOwn };
    firstOwn += ownCount;
  }
}
