import type { Combination } from "../combine/combine-plans.js";
import { resultRegions } from "../combine/export-combination.js";
import type { Property } from "../export/region.js";
import { frameDrawings } from "../svg/strays.js";
import { formatArea, formatCount } from "../measures/format.js";
import { facesOfOutlines } from "./pack-faces.js";
import type { Scene } from "./scene.js";

export function combinationScene(combination: Combination): Scene {
  const { operation, cells, arrangement, metresPerUnit, plans } = combination;
  const scale = { metresPerUnit, units: plans[0].settings.units };
  const area = cells.reduce((sum, cell) => sum + arrangement.cellAreas[cell], 0);
  const inputs = plans.map(({ drawing }) => drawing.segments);
  const origin = (cell: Property, plan: string): string[] =>
    cell === null ? [] : [`cell ${cell} of the ${plan}`];
  return {
    noun: "cell",
    summary: `${formatCount(cells.length, "cell")} in the ${operation} · area ${formatArea(area, scale)}`,
    whyEmpty:
      cells.length > 0
        ? null
        : `The ${operation} is empty. ${plans.find(({ whyEmpty }) => whyEmpty)?.whyEmpty ?? ""}`.trim(),
    box: frameDrawings(plans.map(({ drawing }) => drawing)),
    scale,
    faces: facesOfOutlines(
      resultRegions(combination).map(({ properties: { first, second }, ...region }) => ({
        ...region,
        note: `From ${[...origin(first, "first"), ...origin(second, "second")].join(" and ")}`,
      })),
    ),
    marks: inputs.map((segments) => ({ style: "context", segments })),
  };
}
