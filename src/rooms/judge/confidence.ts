import { sum } from "../../collections.js";
import { ramp, weigh } from "../evidence.js";
import { CONFIDENCE } from "../thresholds/index.js";
import { WEIGHTS } from "../weights.js";
import type { Judged } from "./judge-reading.js";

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
  /** The share of its rooms that other readings dispute. */
  | "rivalry"
  /** The share of its rooms that have no door symbol. */
  | "doorless",
  number
>;

/** The expected F1: the share of a reading's rooms that are right, less those that it misses. */
export function confidenceIn(reading: Judged, rivalry: number): number {
  return reading.chances.length === 0
    ? 0
    : weigh(gatherConfidenceEvidence(reading, rivalry), WEIGHTS.confidence);
}

export function gatherConfidenceEvidence(reading: Judged, rivalry: number): ConfidenceEvidence {
  const { layout, roomEvidence, layoutEvidence } = reading;
  const { goodRooms, looseWalls, wallsInside, idleDoors } = layoutEvidence;
  const closeCalls = sum(layout.decisions, ({ chance }) => Math.min(chance, 1 - chance));
  return {
    goodRooms,
    looseWalls,
    wallsInside,
    idleDoors,
    closeCalls: ramp(closeCalls / roomEvidence.length, CONFIDENCE.closeCalls),
    leaks: ramp(layout.leaks.length / roomEvidence.length, CONFIDENCE.leaks),
    rivalry,
    doorless: 1 - sum(roomEvidence, ({ hasDoor }) => hasDoor) / roomEvidence.length,
  };
}
