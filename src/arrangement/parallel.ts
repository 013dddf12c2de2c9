import { availableParallelism } from "node:os";
import { arrange, type ArrangeOptions, arrangeWith } from "./arrange.js";
import type { Arrangement } from "./arrangement.js";
import { MOST_COMPILED_SEGMENTS } from "./kernel/with-kernel.js";
import { findContactsOnThreads, startHelpers } from "./search/threads.js";

/** Only the search is shared out, so more threads than this add little. */
const MOST_USEFUL_THREADS = 4;

export interface ParallelOptions extends ArrangeOptions {
  /** How many threads search for crossings, this one included. By default, one unless the input is large. */
  readonly threads?: number;
}

/** `arrange` with the help of worker threads. It is synchronous too, and its result is identical. */
export function arrangeInParallel(segments: Float64Array, options: ParallelOptions = {}): Arrangement {
  // Threads run the search as JavaScript, so they do not beat the compiled kernel.
  const isLarge = segments?.length > 4 * MOST_COMPILED_SEGMENTS;
  const { threads = isLarge ? Math.min(availableParallelism(), MOST_USEFUL_THREADS) : 1 } = options;
  if (!Number.isInteger(threads) || threads < 1 || threads > 64) {
    throw new RangeError(`Expected a whole number of threads from 1 to 64, but got ${threads}.`);
  }
  if (threads === 1) return arrange(segments, options);
  // They start up while this thread sorts the vertices.
  startHelpers(threads - 1);
  return arrangeWith((query) => findContactsOnThreads(query, threads - 1), segments, options);
}
