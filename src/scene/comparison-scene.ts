import type { Comparison } from "../compare/compare-plans.js";
import { comparisonScale, describeChange, summariseComparison } from "../compare/describe-changes.js";
import type { ChangedLine } from "../compare/line-changes.js";
import type { RoomChange } from "../compare/room-changes.js";
import { frameDrawings } from "../svg/strays.js";
import { formatArea } from "../measures/format.js";
import { facesOfOutlines } from "./pack-faces.js";
import type { Marks, MarkStyle, Scene } from "./scene.js";

/** Places in the preview's palette: green, red, blue, purple, orange and yellow. */
const COLOURS: Record<RoomChange["kind"], number> = {
  added: 2,
  removed: 3,
  split: 0,
  merged: 4,
  resized: 1,
  renamed: 6,
};

export function comparisonScene(comparison: Comparison): Scene {
  const { changes, plans, addedWalls, addedDetails, removedWalls, removedDetails } = comparison;
  const scale = comparisonScale(comparison);
  const rooms = changes.flatMap((change) => {
    const { kind } = change;
    const { before, after, areaChange } = describeChange(change, scale);
    return (kind === "removed" ? change.before : change.after).map((room) => ({
      ...room,
      name: `${room.name ?? `Room ${room.number}`}: ${kind}`,
      note: `Area ${areaChange === formatArea(0, scale) ? "unchanged" : areaChange} · ${[before, after].filter(Boolean).join(" → ")}`,
      colour: COLOURS[kind],
    }));
  });
  return {
    noun: "change",
    summary: summariseComparison(comparison),
    whyEmpty: null,
    box: frameDrawings(plans.map(({ drawing }) => drawing)),
    scale,
    faces: { ...facesOfOutlines(rooms), colours: Uint8Array.from(rooms, ({ colour }) => colour) },
    marks: [
      { style: "context", segments: plans[1].drawing.segments },
      lineMarks("removed", [...removedWalls, ...removedDetails]),
      lineMarks("added", [...addedWalls, ...addedDetails]),
    ],
  };
}

function lineMarks(style: MarkStyle, lines: readonly ChangedLine[]): Marks {
  const segments = lines.flatMap(({ points }) => points.slice(1).flatMap((end, i) => [...points[i], ...end]));
  return { style, segments: Float64Array.from(segments) };
}
