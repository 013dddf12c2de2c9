import type { Mapping } from "../export/geojson.js";
import type { Property } from "../export/region.js";
import type { Picture } from "../export/svg.js";
import { createProjector } from "../measures/anchors.js";
import { METRES_PER_FOOT } from "../notation/lengths.js";
import type { Plan } from "../plan/plan.js";
import { frameDrawings } from "../svg/strays.js";

/** The same columns whatever the scale and the units, so that schedules of many plans line up. */
export const measureColumns = [
  "area",
  "perimeter",
  "squareMetres",
  "perimeterMetres",
  "squareFeet",
  "perimeterFeet",
] as const;

export function measures(
  area: number,
  perimeter: number,
  metresPerUnit: number | null,
): Record<(typeof measureColumns)[number], Property> {
  const convert = (value: number, unit: number, power: number): number | null =>
    metresPerUnit === null ? null : Number((value * (metresPerUnit / unit) ** power).toPrecision(12));
  return {
    area,
    perimeter,
    squareMetres: convert(area, 1, 2),
    perimeterMetres: convert(perimeter, 1, 1),
    squareFeet: convert(area, METRES_PER_FOOT, 2),
    perimeterFeet: convert(perimeter, METRES_PER_FOOT, 1),
  };
}

export function overOriginal(plan: Plan): Pick<Picture, "box" | "originals"> {
  return { box: frameDrawings([plan.drawing], plan.drawing.viewBox), originals: [plan] };
}

export function mappingOf({ settings, metresPerUnit }: Pick<Plan, "settings" | "metresPerUnit">): Mapping {
  return { project: createProjector(settings, metresPerUnit), metresPerUnit };
}
