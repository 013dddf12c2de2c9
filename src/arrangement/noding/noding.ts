import type { Graph } from "../arrangement.js";
import type { Kernel } from "../kernel/instance.js";
import type { ContactQuery, Contacts } from "../search/contacts.js";
import { snapToTolerance } from "./snap.js";
import { splitEdges } from "./split.js";

/** Relative to the size of coordinates: a few times the error of a rounded crossing. */
const FIRST_SNAP = 2 ** -49;

/** Merging moves vertices, which disturbs more edges. Without it, all but the densest knots settle in this many rounds. */
const GENTLE_ROUNDS = 6;

/** The kernel's `findContacts`, or another way to the same end. */
export type ContactSearch = (query: ContactQuery, kernel: Kernel) => Contacts;

export interface NodingOptions {
  readonly tolerance: number;
  readonly maxCrossings: number;
  readonly search: ContactSearch;
}

/**
 * Splits segments until they meet only at their ends, exactly so in floating point.
 *
 * Rounding a crossing bends its two edges, which can make new crossings. So the edges in doubt are
 * searched and split again until none is left. If that takes long, near vertices merge, over a
 * distance that doubles each round, so that a knot shrinks to one vertex and the loop ends.
 */
export function nodeSegments(
  kernel: Kernel,
  segments: Float64Array,
  { tolerance, maxCrossings, search }: NodingOptions,
): Graph {
  let query: ContactQuery = {
    graph: kernel.graphOfSegments(segments),
    tolerance,
    snap: FIRST_SNAP,
    maxCrossings,
  };
  let contacts = search(query, kernel);

  const snapped = tolerance > 0 && snapToTolerance(kernel, query.graph, contacts, tolerance);
  if (snapped) {
    query = { ...query, graph: snapped };
    contacts = search(query, kernel);
  }

  for (let round = 1; contacts.crossings.length + contacts.stops.length > 0; round++) {
    const { graph, doubtful } = splitEdges(
      kernel,
      query,
      contacts,
      round === 1 ? "crossings" : round > GENTLE_ROUNDS ? "all" : "none",
    );
    const snap = round > GENTLE_ROUNDS ? 2 * query.snap : query.snap;
    if (!doubtful) return graph;
    query = { graph, tolerance: 0, snap, maxCrossings, marked: doubtful };
    contacts = search(query, kernel);
  }
  return query.graph;
}
