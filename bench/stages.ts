import { complexOfGraph, DEFAULT_MAX_CROSSINGS } from "../src/arrangement/arrange.js";
import { nodeSegments } from "../src/arrangement/noding/noding.js";
import type { ContactSearch } from "../src/arrangement/search/contacts.js";
import { findContacts } from "../src/arrangement/search/search.js";

/** Milliseconds in each stage of `arrange`. */
export function timeStages(segments: Float64Array): Record<string, number> {
  const start = performance.now();
  let weld: number | undefined;
  let search = 0;
  const timedSearch: ContactSearch = (query) => {
    const before = performance.now();
    weld ??= before - start;
    const contacts = findContacts(query);
    search += performance.now() - before;
    return contacts;
  };
  const graph = nodeSegments(segments, {
    tolerance: 0,
    maxCrossings: DEFAULT_MAX_CROSSINGS,
    search: timedSearch,
  });
  const noded = performance.now();
  complexOfGraph(graph);
  return { weld: weld!, search, split: noded - start - weld! - search, cells: performance.now() - noded };
}
