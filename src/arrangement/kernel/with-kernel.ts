import { compiled } from "./compiled.js";
import * as interpreted from "./entries.js";
import { type Kernel, KernelInstance } from "./instance.js";

/** The kernel takes more memory than JavaScript. Past this size it would most likely run out. */
export const MOST_COMPILED_SEGMENTS = 1_200_000;
/** WebAssembly's memory cannot shrink, so an instance that has grown past this is let go. */
const MOST_BYTES_KEPT = 2 ** 28;

/** Null where WebAssembly is not to be had. */
let instance: KernelInstance | null | undefined;

/**
 * Runs `work` with the inner loops compiled ahead of time, or as JavaScript if they cannot be, or run out of memory.
 * The results are the same. `work` may be run twice, and must copy the arrays that it returns with `keep`.
 */
export function withKernel<Result>(segmentCount: number, work: (kernel: Kernel) => Result): Result {
  const done = segmentCount > MOST_COMPILED_SEGMENTS ? undefined : tryCompiled(work);
  return done ? done.result : work(interpreted);
}

function tryCompiled<Result>(work: (kernel: Kernel) => Result): { result: Result } | undefined {
  if (instance === undefined) instance = instantiate();
  const running = instance;
  if (!running) return undefined;
  try {
    return { result: work(running.functions) };
  } catch (error) {
    if ((error as Error).name === "RuntimeError") return undefined;
    throw error;
  } finally {
    running.reset();
    if (running.byteLength > MOST_BYTES_KEPT) instance = undefined;
  }
}

/** An array that outlasts the kernel's run. */
export function keep<Values extends Int32Array | Float64Array | Uint8Array>(values: Values): Values {
  return values.buffer instanceof ArrayBuffer ? values : (values.slice() as Values);
}

function instantiate(): KernelInstance | null {
  try {
    return compiled && new KernelInstance(compiled);
  } catch {
    // As with --jitless, or a limit on virtual memory.
    return null;
  }
}
