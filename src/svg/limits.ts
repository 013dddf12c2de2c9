import { LimitError } from "../errors.js";
import type { Position } from "./positions.js";

/** Each is far above real plans, and low enough that reaching it takes seconds and well under 1 GB. */
export const readerLimits = {
  bytes: 100_000_000,
  elements: 1_200_000,
  attributes: 500,
  nesting: 500,
  entityCharacters: 20_000_000,
  instances: 1_500_000,
  reusedCharacters: 100_000_000,
  styleCharacters: 5_000_000,
  styleSteps: 50_000_000,
  textCharacters: 2_000_000,
  segments: 4_000_000,
  clipSegments: 1_000_000,
  clipSteps: 100_000_000,
} as const;

export type LimitName = keyof typeof readerLimits;

const COUNTED: Record<LimitName, string> = {
  bytes: "bytes in a file, after unzipping",
  elements: "elements",
  attributes: "attributes on one element",
  nesting: "levels of nesting",
  entityCharacters: "characters of entity expansion",
  instances: "elements after use expansion",
  reusedCharacters: "characters of use expansion",
  styleCharacters: "characters of style sheets",
  styleSteps: "steps to match style rules",
  textCharacters: "characters of text",
  segments: "segments",
  clipSegments: "segments in clip paths",
  clipSteps: "steps to apply clip paths",
};

export function limitError(limit: LimitName, place?: Position): LimitError {
  const most = String(readerLimits[limit]).replace(/\B(?=(\d{3})+$)/g, ",");
  return new LimitError(`The drawing is past the limit of ${most} ${COUNTED[limit]}.`, place);
}

/** Counts work against a limit. */
export class Budget {
  private left: number;

  constructor(private readonly limit: LimitName) {
    this.left = readerLimits[limit];
  }

  spend(amount: number): void {
    this.left -= amount;
    if (this.left < 0) throw limitError(this.limit);
  }
}
