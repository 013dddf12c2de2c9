import { availableParallelism } from "node:os";
import { arrange, type ArrangeOptions, arrangeWith } from "./arrange.js";
import type { Arrangement } from "./arrangement.js";
import { findContactsOnThreads, startHelpers } from "./search/threads.js";

/** The size from which a second thread was measured to pay for its start: see docs/performance.md. */
const LEAST_SEGMENTS_FOR_THREADS = 1_000_000;
/** Only the search is shared out, so more threads than this add little. */
const MOST_USEFUL_THREADS = 4;

export interface ParallelOptions extends ArrangeOptions {
  /** How many threads search for crossings, this one included. By default, one unless the input is large. */
  readonly threads?: number;
}

/** `arrange` with the help of worker threads. It is synchronous too, and its result is identical. */
export function arrangeInParallel(segments: Float64Array, options: ParallelOptions = {}): Arrangement {
  const isLarge = segments?.length >= 4 * LEAST_SEGMENTS_FOR_THREADS;
  const { threads = isLarge ? Math.min(availableParallelism(), MOST_USEFUL_THREADS) : 1 } = options;
  if (!Number.isInteger(threads) || threads < 1 || threads > 64) {
    throw new RangeError(`Expected a whole number of threads from 1 to 64, but got ${threads}.`);
  }
  if (threads === 1) return arrange(segments, options);
  // They start up while this thread sorts the vertices.
  startHelpers(threads - 1);
  return arrangeWith((query) => findContactsOnThreads(query, threads - 1), segments, options);
}
