import {
  type Arrangement,
  cellNeighbours,
  cellPerimeter,
  cellRings,
  labelCells,
} from "../arrangement/index.js";
import { describeComplex } from "../export/describe-complex.js";
import type { Region } from "../export/region.js";
import type { Subject } from "../export/subject.js";
import { firstFindings } from "../findings/check-plan.js";
import type { Finding } from "../findings/finding.js";
import { vertexPoint } from "../geometry/point.js";
import type { Plan } from "../plan/plan.js";
import { mappingOf, measureColumns, measures, overOriginal } from "./common-parts.js";

/** The findings of a large CAD export would outweigh its cells. `check` lists any number. */
const MOST_FINDINGS = 2000;

export const cellColumns = ["number", ...measureColumns, "holes", "depth", "neighbours"];

export function cellSubject(plan: Plan): Subject {
  const { arrangement, metresPerUnit } = plan;
  return {
    document: () => ({
      format: "plan-cells/1",
      tolerance: arrangement.tolerance,
      metresPerUnit,
      ...describeComplex(arrangement),
      ...describeFindings(plan),
    }),
    regions: () => cellRegions(arrangement, metresPerUnit),
    columns: cellColumns,
    mapping: () => mappingOf(plan),
    picture: () => ({ kind: "cell", ...overOriginal(plan) }),
  };
}

function describeFindings(plan: Plan): object {
  const { listed, hasMore } = firstFindings(plan, MOST_FINDINGS);
  return { findings: listed.map(findingRecord), hasMoreFindings: hasMore };
}

export function cellRegions(arrangement: Arrangement, metresPerUnit: number | null): Region[] {
  const { points, radii } = labelCells(arrangement);
  return Array.from(arrangement.cellAreas, (area, cell) => {
    const number = cell + 1;
    const polygon = cellRings(arrangement, cell).map((ring) =>
      ring.map((vertex) => vertexPoint(arrangement.vertices, vertex)),
    );
    const neighbours = cellNeighbours(arrangement, cell).map((neighbour) => neighbour + 1);
    const properties = {
      number,
      ...measures(area, cellPerimeter(arrangement, cell), metresPerUnit),
      holes: polygon.length - 1,
      depth: arrangement.cycleDepths[arrangement.cellCycles[cell]],
      neighbours,
    };
    const [label, labelRadius] = [vertexPoint(points, cell), radii[cell]];
    return { id: `cell-${number}`, number, name: null, polygon, label, labelRadius, neighbours, properties };
  });
}

/** A finding as JSON holds it: offsets would mean nothing without the decoded text. */
export function findingRecord({
  code,
  severity,
  message,
  line,
  column,
  count,
  at,
  edges,
  related,
}: Finding): object {
  const places = related.map(({ message, line, column }) => ({ message, line, column }));
  return { code, severity, message, line, column, count, at, edges, related: places };
}
