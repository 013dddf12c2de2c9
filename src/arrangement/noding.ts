import type { Graph } from "./arrangement.js";
import type { ContactQuery, ContactSearch } from "./contacts.js";
import { graphOfSegments } from "./graph.js";
import { snapToTolerance } from "./snap.js";
import { splitEdges } from "./split.js";

/** Relative to the size of coordinates: a few times the error of a rounded crossing. */
const FIRST_SNAP = 2 ** -49;

export interface NodingOptions {
  readonly tolerance: number;
  readonly maxCrossings: number;
  readonly search: ContactSearch;
}

/**
 * Splits segments until they meet only at their ends, exactly so in floating point.
 *
 * Rounding a crossing bends its two edges, which can make new crossings. So the edges in doubt are
 * searched and split again until none is left. The snap distance doubles each round: a knot that
 * rounding cannot untie is soon merged into one vertex, so the loop ends.
 */
export function nodeSegments(
  segments: Float64Array,
  { tolerance, maxCrossings, search }: NodingOptions,
): Graph {
  let query: ContactQuery = { graph: graphOfSegments(segments), tolerance, snap: FIRST_SNAP, maxCrossings };
  let contacts = search(query);

  const snapped = tolerance > 0 && snapToTolerance(query.graph, contacts, tolerance);
  if (snapped) {
    query = { ...query, graph: snapped };
    contacts = search(query);
  }

  while (contacts.crossings.length + contacts.stops.length > 0) {
    const { graph, doubtful } = splitEdges(query, contacts);
    if (!doubtful) return graph;
    query = { graph, tolerance: 0, snap: 2 * query.snap, maxCrossings, marked: doubtful };
    contacts = search(query);
  }
  return query.graph;
}
