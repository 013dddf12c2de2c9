// Says in words what the scale is, or why it is unknown.
import { formatUnitLength } from "./format.js";
import type { ScaleEvidence, ScaleReport } from "./scale-evidence.js";

const MOST_NAMED = 4;

export function describeScale(metresPerUnit: number, evidence: readonly ScaleEvidence[]): string {
  const named = evidence.slice(0, MOST_NAMED).map(({ description }) => description);
  // Intl.ListFormat would load its data first, which takes as long as a small plan's rooms.
  const list = [named.slice(0, -1).join(", "), named.at(-1)].filter(Boolean).join(" and ");
  return `One user unit is ${formatUnitLength(metresPerUnit)}, from ${list}.`;
}

/** `rival` is what the drawing says against two anchors, or they against the user's scale. */
export function describeGiven(
  metresPerUnit: number,
  isByAnchors: boolean,
  absurdity: string | null,
  rival: number | undefined,
): Pick<ScaleReport, "message" | "warning"> {
  const dissent =
    rival &&
    `by ${isByAnchors ? "the drawing" : "your anchors"}, one user unit is ${formatUnitLength(rival)}`;
  const objection = absurdity ?? dissent;
  return {
    message: `One user unit is ${formatUnitLength(metresPerUnit)}, ${isByAnchors ? "from your two anchors" : "as you gave it"}.`,
    warning: objection ? `Check your ${isByAnchors ? "anchors" : "scale"}: ${objection}.` : null,
  };
}

export function describeUnknown(
  evidence: readonly ScaleEvidence[],
): Pick<ScaleReport, "message" | "warning"> {
  if (evidence.length === 0) return { message: "The file states no scale.", warning: null };
  const isConflict = evidence.some(({ objection }) => objection === null);
  return {
    message: `The scale is unknown${isConflict ? ", since the evidence conflicts" : ""}.`,
    warning: listEvidence(evidence),
  };
}

export function warnOfDissent(overruled: readonly ScaleEvidence[]): string | null {
  return overruled.length === 0 ? null : listEvidence(overruled);
}

/** One sentence. */
export function describeEvidence({ description, metresPerUnit, objection }: ScaleEvidence): string {
  const value = metresPerUnit === null ? "" : ` (${formatUnitLength(metresPerUnit)} a unit)`;
  return objection === null
    ? `By ${description}, one user unit is ${formatUnitLength(metresPerUnit!)}.`
    : `Not used: ${description}${value}, since ${objection}.`;
}

function listEvidence(evidence: readonly ScaleEvidence[]): string {
  const rest = evidence.length > MOST_NAMED ? [`The JSON lists ${evidence.length - MOST_NAMED} more.`] : [];
  return [...evidence.slice(0, MOST_NAMED).map(describeEvidence), ...rest].join(" ");
}
