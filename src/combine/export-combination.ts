import { cellRings, chainPolygons, NONE } from "../arrangement/index.js";
import { faceVertices, pairs } from "../export/describe-complex.js";
import type { ExportFormat } from "../export/formats.js";
import type { Region } from "../export/region.js";
import { type Subject, writeSubject } from "../export/subject.js";
import { cellColumns, cellRegions } from "../subjects/cell-subject.js";
import { mappingOf } from "../subjects/common-parts.js";
import { frameDrawings } from "../svg/strays.js";
import type { Combination } from "./combine-plans.js";

export function exportCombination(combination: Combination, format: ExportFormat): string {
  return writeSubject(combinationSubject(combination), format);
}

export function combinationSubject(combination: Combination): Subject {
  const { operation, arrangement, cells, metresPerUnit, plans } = combination;
  const regions = resultRegions(combination);
  return {
    document() {
      const rings = cells.map((cell) => cellRings(arrangement, cell));
      return {
        format: "plan-cells-boolean/1",
        operation,
        tolerance: arrangement.tolerance,
        metresPerUnit,
        area: cells.reduce((sum, cell) => sum + arrangement.cellAreas[cell], 0),
        V: pairs(arrangement.vertices),
        EV: pairs(arrangement.edges),
        FV: rings.map(faceVertices),
        cells: regions.map(
          ({ number, label, neighbours, properties: { area, perimeter, first, second } }, index) => {
            return { number, area, perimeter, label, rings: rings[index], neighbours, first, second };
          },
        ),
        outline: chainPolygons(arrangement, cells),
        danglingEdges: [],
        cutEdges: [],
      };
    },
    regions: () => regions,
    columns: [...cellColumns, "first", "second"],
    mapping: () => mappingOf({ settings: plans[0].settings, metresPerUnit }),
    picture: () => ({
      kind: "cell",
      box: frameDrawings(plans.map(({ drawing }) => drawing)),
      originals: [
        ...new Map(plans.map((plan) => [JSON.stringify(plan.settings) + plan.text, plan])).values(),
      ],
    }),
  };
}

/** The result's cells, numbered from 1 without the voids, each with the numbers of the cells that it came from. */
export function resultRegions({ arrangement, cells, origins, metresPerUnit }: Combination): Region[] {
  const all = cellRegions(arrangement, metresPerUnit);
  const numbers = new Map(cells.map((cell, index) => [cell + 1, index + 1]));
  return cells.map((cell, index) => {
    const number = index + 1;
    const neighbours = all[cell].neighbours.flatMap((neighbour) => numbers.get(neighbour) ?? []);
    const [first, second] = origins[index].map((origin) => (origin === NONE ? null : origin + 1));
    const properties = { ...all[cell].properties, number, neighbours, first, second };
    return { ...all[cell], id: `cell-${number}`, number, neighbours, properties };
  });
}
