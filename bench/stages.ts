import { DEFAULT_MAX_CROSSINGS } from "../src/arrangement/arrange.js";
import type { Kernel } from "../src/arrangement/kernel/instance.js";
import { withKernel } from "../src/arrangement/kernel/with-kernel.js";
import { type ContactSearch, nodeSegments } from "../src/arrangement/noding/noding.js";

/** Milliseconds in each stage of `arrange`. */
export function timeStages(segments: Float64Array): Record<string, number> {
  return withKernel(segments.length / 4, (kernel) => runStages(kernel, segments));
}

function runStages(kernel: Kernel, segments: Float64Array): Record<string, number> {
  const start = performance.now();
  let weld: number | undefined;
  let search = 0;
  const timedSearch: ContactSearch = (query) => {
    const before = performance.now();
    weld ??= before - start;
    const contacts = kernel.findContacts(query);
    search += performance.now() - before;
    return contacts;
  };
  const graph = nodeSegments(kernel, segments, {
    tolerance: 0,
    maxCrossings: DEFAULT_MAX_CROSSINGS,
    search: timedSearch,
  });
  const noded = performance.now();
  kernel.findTopology(graph);
  return { weld: weld!, search, split: noded - start - weld! - search, cells: performance.now() - noded };
}
