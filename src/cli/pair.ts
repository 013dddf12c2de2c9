import { commonScale, type Plan } from "../plan/plan.js";
import { readBytes } from "./input.js";
import { note } from "./messages.js";

/** The bytes of two plans. One named twice is read once, as standard input must be. */
export async function readPair([first, second]: readonly [string, string]): Promise<
  [Uint8Array, Uint8Array]
> {
  const bytes = await readBytes(first);
  return [bytes, second === first ? bytes : await readBytes(second)];
}

export function noteClash(first: Plan, second: Plan): void {
  if (first.metresPerUnit !== null && commonScale(first, second) === null) {
    note("The plans state different scales. They are laid over each other in user units, as they are.");
  }
}
