import { sum } from "../../collections.js";
import { ramp, weigh } from "../evidence.js";
import { CONFIDENCE } from "../thresholds/index.js";
import { WEIGHTS } from "../weights.js";
import type { Judged, Verdict } from "./judge.js";

/** What says how much of a reading is right. Each is from 0 to 1. */
export type ConfidenceEvidence = Record<
  | "goodRooms"
  | "looseWalls"
  | "wallsInside"
  | "idleDoors"
  /** How many openings could have gone either way, for each room. */
  | "closeCalls"
  /** How many spaces leak to the outside, for each room. */
  | "leaks"
  /** How much the other readings differ from it, the better ones counting for more. */
  | "rivalry"
  /** The share of its rooms that have no door symbol. */
  | "doorless",
  number
>;

/** The expected F1: the share of a reading's rooms that are right, less those that it misses. */
export function confidenceIn(reading: Judged & Verdict, rivals: readonly (Judged & Verdict)[]): number {
  return reading.chances.length === 0
    ? 0
    : weigh(gatherConfidenceEvidence(reading, rivals), WEIGHTS.confidence);
}

export function gatherConfidenceEvidence(
  reading: Judged & Verdict,
  rivals: readonly (Judged & Verdict)[],
): ConfidenceEvidence {
  const { layout, roomEvidence, layoutEvidence } = reading;
  const { goodRooms, looseWalls, wallsInside, idleDoors } = layoutEvidence;
  const weights = rivals.map(({ score }) => Math.exp((score - rivals[0].score) / CONFIDENCE.scoreSpread));
  const closeCalls = sum(layout.decisions, ({ chance }) => Math.min(chance, 1 - chance));
  return {
    goodRooms,
    looseWalls,
    wallsInside,
    idleDoors,
    closeCalls: ramp(closeCalls / roomEvidence.length, CONFIDENCE.closeCalls),
    leaks: ramp(layout.leaks.length / roomEvidence.length, CONFIDENCE.leaks),
    rivalry:
      sum(rivals, (rival, i) => weights[i] * (1 - likeness(reading, rival))) / sum(weights, (it) => it),
    doorless: 1 - sum(roomEvidence, ({ hasDoor }) => hasDoor) / roomEvidence.length,
  };
}

/** The share of two readings' rooms that pair off by area. */
function likeness(...readings: Judged[]): number {
  const [first, second] = readings.map(({ tally }) =>
    Float64Array.from(tally.rooms, ({ area }) => area).sort(),
  );
  let pairs = 0;
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const isPair = Math.max(first[i] / second[j], second[j] / first[i]) < CONFIDENCE.alikeAreas;
    const isFirstLess = first[i] < second[j];
    pairs += Number(isPair);
    i += Number(isPair || isFirstLess);
    j += Number(isPair || !isFirstLess);
  }
  return (2 * pairs) / (first.length + second.length);
}
