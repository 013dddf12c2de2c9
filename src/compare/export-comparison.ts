import { frameDrawings } from "../svg/strays.js";
import { element, escapeText, lines, polygonData, polylineData, svgDocument } from "../export/markup.js";
import { labelGroup, labelText } from "../export/svg.js";
import { type Box } from "../geometry/box.js";
import { vertexPoint } from "../geometry/point.js";
import type { Scale } from "../measures/format.js";
import type { Plan } from "../plan/plan.js";
import type { Comparison } from "./compare-plans.js";
import { comparisonScale, describeChange } from "./describe-changes.js";
import type { ChangedLine } from "./line-changes.js";
import type { ComparedRoom, RoomChange } from "./room-changes.js";

const ADDED = { stroke: "#15803d" };
const REMOVED = { stroke: "#dc2626" };
const FILLS: Record<RoomChange["kind"], string> = {
  added: "#bbf7d0",
  removed: "#fecaca",
  split: "#bfdbfe",
  merged: "#e9d5ff",
  resized: "#fde68a",
  renamed: "#e5e7eb",
};

export function exportComparison(comparison: Comparison, format: "json" | "svg"): string {
  if (format === "json") return `${JSON.stringify(comparisonDocument(comparison))}\n`;
  if (format === "svg") return comparisonPicture(comparison);
  throw new RangeError(`Expected json or svg as the format, but got ${String(format)}.`);
}

function comparisonDocument(comparison: Comparison): object {
  const { metresPerUnit, addedWalls, removedWalls, addedDetails, removedDetails } = comparison;
  const roomRecord = ({ number, name, area, polygon }: ComparedRoom): object => ({
    number,
    name,
    area,
    polygon,
  });
  const changes = comparison.changes.map(({ kind, areaChange, before, after }) => ({
    kind,
    areaChange,
    squareMetresChange: metresPerUnit === null ? null : areaChange * metresPerUnit ** 2,
    before: before.map(roomRecord),
    after: after.map(roomRecord),
  }));
  return {
    format: "plan-cells-comparison/1",
    metresPerUnit,
    addedWalls,
    removedWalls,
    addedDetails,
    removedDetails,
    changes,
  };
}

/** The new version in grey, with changed rooms tinted, added lines green, and removed ones red and dashed. */
function comparisonPicture(comparison: Comparison): string {
  const { plans, changes } = comparison;
  const [x, y, width, height] = frameDrawings(plans.map(({ drawing }) => drawing));
  const size = Math.max(width, height);
  const box: Box = [x, y, Math.max(width, 0.6 * size), height + size / 25];
  const stroke = (
    id: string,
    changed: readonly ChangedLine[],
    paint: typeof ADDED,
    weight: number,
  ): string => {
    const dashes = paint === REMOVED ? `${size / 120} ${size / 240}` : null;
    const paths = changed.map(({ points }) => element("path", { d: polylineData(points) }));
    return element(
      "g",
      { id, fill: "none", ...paint, "stroke-width": weight * size, "stroke-dasharray": dashes },
      lines(paths),
    );
  };
  return svgDocument(box, [
    element("rect", { x, y, width: box[2], height: box[3], fill: "#ffffff" }),
    // Removed rooms go underneath those that took their place.
    element("g", { id: "rooms", "fill-rule": "evenodd" }, lines(changes.map(changePath).reverse())),
    element("path", {
      id: "drawing",
      fill: "none",
      stroke: "#6b7280",
      "stroke-width": size / 1200,
      d: lineWork(plans[1]),
    }),
    stroke("removed-details", comparison.removedDetails, REMOVED, 0.0015),
    stroke("added-details", comparison.addedDetails, ADDED, 0.0015),
    stroke("removed-walls", comparison.removedWalls, REMOVED, 0.004),
    stroke("added-walls", comparison.addedWalls, ADDED, 0.004),
    labelGroup(changes.map((change) => changeLabel(change, comparisonScale(comparison), size))),
    legend(x + size / 50, y + height + size / 60, size),
  ]);
}

function changePath({ kind, before, after }: RoomChange): string {
  const rooms = kind === "removed" ? before : after;
  const title = element(
    "title",
    {},
    escapeText(`${rooms.map(({ name, number }) => name ?? `Room ${number}`).join(", ")}: ${kind}`),
  );
  return element(
    "path",
    { class: kind, fill: FILLS[kind], d: rooms.map(({ polygon }) => polygonData(polygon)).join("") },
    title,
  );
}

function changeLabel(change: RoomChange, scale: Scale, size: number): string {
  const rooms = change.kind === "removed" ? change.before : change.after;
  const { label, labelRadius } = rooms.reduce((best, room) =>
    room.labelRadius > best.labelRadius ? room : best,
  );
  const { areaChange } = describeChange(change, scale);
  return labelText(
    parseFloat(areaChange) === 0 ? change.kind : `${change.kind} ${areaChange}`,
    label,
    labelRadius,
    size,
  );
}

function lineWork({ arrangement: { vertices, edges, edgeKinds } }: Plan): string {
  const ends = (edge: number): string =>
    polylineData([vertexPoint(vertices, edges[2 * edge]), vertexPoint(vertices, edges[2 * edge + 1])]);
  return Array.from(edgeKinds.keys(), ends).join("");
}

function legend(x: number, y: number, size: number): string {
  const entries = [
    element("path", { d: "M0 0h30", ...ADDED, "stroke-width": 4 }),
    element("text", { x: 38, y: 5 }, "added"),
    element("path", { d: "M110 0h30", ...REMOVED, "stroke-width": 4, "stroke-dasharray": "8 4" }),
    element("text", { x: 148, y: 5 }, "removed"),
  ];
  const transform = `translate(${x} ${y}) scale(${size / 1000})`;
  return element(
    "g",
    { id: "legend", transform, "font-family": "sans-serif", "font-size": 16 },
    lines(entries),
  );
}
