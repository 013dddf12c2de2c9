import { formatArea, formatCount, formatLength, type Scale } from "../measures/format.js";
import type { Comparison } from "./compare-plans.js";
import type { ChangedLine } from "./line-changes.js";
import type { ComparedRoom, RoomChange } from "./room-changes.js";

export function comparisonScale({ metresPerUnit, plans }: Comparison): Scale {
  return { metresPerUnit, units: plans[1].settings.units };
}

/** One line, such as "1 wall added (4 m), 1 room split". */
export function summariseComparison(comparison: Comparison): string {
  const { addedWalls, removedWalls, addedDetails, removedDetails, changes } = comparison;
  const linesPart = (lines: readonly ChangedLine[], noun: string, verb: string): string[] => {
    const length = formatLength(
      lines.reduce((sum, line) => sum + line.length, 0),
      comparisonScale(comparison),
    );
    return lines.length === 0 ? [] : [`${formatCount(lines.length, noun)} ${verb} (length ${length})`];
  };
  const roomParts = [...new Set(changes.map(({ kind }) => kind))].map((kind) => {
    const ofKind = changes.filter((change) => change.kind === kind);
    const rooms = ofKind.flatMap((change) => (kind === "added" ? change.after : change.before));
    return `${formatCount(rooms.length, "room")} ${kind}`;
  });
  const parts = [
    ...linesPart(addedWalls, "wall", "added"),
    ...linesPart(removedWalls, "wall", "removed"),
    ...roomParts,
    ...linesPart(addedDetails, "other line", "added"),
    ...linesPart(removedDetails, "other line", "removed"),
  ];
  return parts.length === 0 ? "No changes to walls or rooms" : parts.join(", ");
}

/** The rooms on each side of a change and the difference in area, in words. */
export function describeChange(
  { before, after, areaChange }: RoomChange,
  scale: Scale,
): { before: string; after: string; areaChange: string } {
  const list = (rooms: readonly ComparedRoom[]): string =>
    rooms
      .map(({ name, number, area }) => `${name ?? `Room ${number}`} (${formatArea(area, scale)})`)
      .join(", ");
  // Sums of areas that should be equal differ in their last digits.
  const change = Math.abs(areaChange) < 1e-9 * (before[0]?.area ?? 0) ? 0 : areaChange;
  return {
    before: list(before),
    after: list(after),
    areaChange: `${change > 0 ? "+" : ""}${formatArea(change, scale)}`,
  };
}
