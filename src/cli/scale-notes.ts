import type { Placing } from "../measures/anchors.js";
import type { ScaleReport } from "../measures/scale-evidence.js";

/** What to tell of a scale beside a result that has no place for it. `isMissed` says that real measures were expected. */
export function scaleNotes({ metresPerUnit, message, warning }: ScaleReport, isMissed: boolean): string[] {
  if (metresPerUnit !== null) return warning ? [`${message} ${warning}`] : [];
  if (warning) return [`${message} ${warning} Give the scale with --scale.`];
  return isMissed ? ["The file states no scale, so measures are in user units. Give one with --scale."] : [];
}

/** What stands under a table of real measures. */
export function scaleLines({ metresPerUnit, message, warning }: ScaleReport): string[] {
  return metresPerUnit === null ? [] : [`Scale: ${message}`, ...(warning ? [warning] : [])];
}

/** What to tell of GeoJSON that is not placed. */
export function placingNotes(format: string, { anchors = [] }: Placing): string[] {
  if (format !== "geojson" || anchors.length > 0) return [];
  return [
    "The coordinates are user units, not longitude and latitude. To place the plan on a map, give --anchor X,Y=LAT,LON twice, or once with a scale and --bearing.",
  ];
}
