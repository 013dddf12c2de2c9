import type { Point } from "../geometry/point.js";

export type EvidenceKind = "exporter" | "note" | "dimensions" | "scale-bar" | "room-areas" | "room-sizes";

/** One thing in a drawing that speaks of its scale. */
export interface ScaleEvidence {
  readonly kind: EvidenceKind;
  /** Such as "12 dimension strings in millimetres". */
  readonly description: string;
  /** Null when it cannot be worked out, as for 1:100 on a page of no stated size. */
  readonly metresPerUnit: number | null;
  /** Why it is not believed; null if it agrees with the scale, or is among those that conflict. */
  readonly objection: string | null;
  /** The texts that it rests on, and the lines that they measure. */
  readonly places: readonly Point[];
  readonly lines: readonly (readonly [Point, Point])[];
}

/** What a plan's scale is, and why. */
export interface ScaleReport {
  readonly metresPerUnit: number | null;
  /** Null when the scale is unknown. */
  readonly source: EvidenceKind | "user" | "anchors" | null;
  /** A sentence or two on where the scale came from, or on why it is unknown. */
  readonly message: string;
  /** Set when the scale that is used is in doubt, or when evidence was found and none could be used. */
  readonly warning: string | null;
  /** From the door width, when the scale is unknown and there are rooms. */
  readonly estimatedMetresPerUnit: number | null;
  readonly evidence: readonly ScaleEvidence[];
}

/** Evidence, with how far it is to be trusted. */
export interface Clue extends ScaleEvidence {
  /** It is tied to the line work, so resizing the page does not spoil it. */
  readonly isMeasured: boolean;
  /** The share by which it may be off. */
  readonly slack: number;
}

/** By kind. Printed areas and sizes are rounded, and follow other rules of measuring than ours. */
export const SLACK: Record<EvidenceKind, number> = {
  exporter: 0.001,
  note: 0.003,
  dimensions: 0.006,
  "scale-bar": 0.015,
  "room-areas": 0.04,
  "room-sizes": 0.05,
};
