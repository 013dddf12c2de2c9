// V8 drops the optimised code of a closure when a full collection finds no instance of it. The room
// finder has hundreds, which would be compiled again every few edits. So in the worker's bundle,
// scripts/lib/keep-closures.mjs passes each of them through `keepClosure`.

/** A closure holds on to what it worked on, and in a larger plan the compiler's share of the time is small. */
const MOST_SEGMENTS = 50_000;
/** About how many there are. An array that starts short would become a slow dictionary. */
const PLACES = 1500;

/** The last closure from each place in the source, for this version of the plan and for the one before. */
let versions: unknown[][] = [];

export function keepClosure<Closure>(place: number, closure: Closure): Closure {
  if (versions.length > 0) versions[0][place] = closure;
  return closure;
}

/** Lets go of the closures of all earlier versions but the last. */
export function beginVersion(segmentCount: number): void {
  versions = segmentCount > MOST_SEGMENTS ? [] : [new Array<unknown>(PLACES), ...versions.slice(0, 1)];
}
