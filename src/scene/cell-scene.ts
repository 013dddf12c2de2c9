import { EdgeKind, findBridges } from "../arrangement/index.js";
import { frameDrawings } from "../svg/strays.js";
import { formatCount, formatNumber } from "../measures/format.js";
import type { Plan } from "../plan/plan.js";
import type { Layer } from "../svg/drawing.js";
import { facesOfCells } from "./pack-faces.js";
import type { CellScene, LineWork } from "./scene.js";
import { createSpanner } from "./spans.js";

const MOST_LAYERS_LISTED = 300;

export function cellScene(plan: Plan): CellScene {
  const { arrangement, drawing, settings } = plan;
  const { cellCycles, cycleParents, cycleDepths, tolerance } = arrangement;
  const bridges = findBridges(arrangement);
  return {
    noun: "cell",
    summary: summarise(plan, bridges.vertices.length / 2),
    whyEmpty: plan.whyEmpty,
    box: frameDrawings([drawing]),
    scale: { metresPerUnit: settings.metresPerUnit ?? null, units: settings.units },
    faces: facesOfCells(arrangement),
    marks: [],
    lineWork: lineWorkOf(plan),
    lattice: { cellCycles, cycleParents, cycleDepths },
    bridges,
    tolerance,
    isToleranceDefault: settings.tolerance === undefined,
    layers: mainLayers(drawing.layers),
    include: settings.include ?? [],
    exclude: settings.exclude ?? [],
  };
}

function summarise({ arrangement }: Plan, bridges: number): string {
  const { cellAreas, edgeKinds, tolerance } = arrangement;
  const edgesOf = (kind: number): number => edgeKinds.reduce((sum, it) => sum + Number(it === kind), 0);
  const counts = [
    [bridges, "bridge"],
    [edgesOf(EdgeKind.dangling), "dangling edge"],
    [edgesOf(EdgeKind.cut), "cut edge"],
  ] as const;
  return [
    formatCount(cellAreas.length, "cell"),
    ...counts.filter(([count]) => count > 0).map(([count, noun]) => formatCount(count, noun)),
    `tolerance ${formatNumber(tolerance)}`,
  ].join(" · ");
}

function lineWorkOf({ text, arrangement, drawing }: Plan): LineWork {
  const { vertices, edges, edgeKinds, edgeComponents, sourceStarts, sources } = arrangement;
  const toSpan = createSpanner(text);
  const shapeSpans = new Int32Array(8 * drawing.shapes.length);
  drawing.shapes.forEach(({ range, useRange }, shape) => {
    const span = toSpan(range);
    shapeSpans.set(span, 8 * shape);
    shapeSpans.set(useRange ? toSpan(useRange) : span, 8 * shape + 4);
  });
  const shapes = sources.map((source) => drawing.segmentShapes[source >> 1]);
  return { vertices, edges, edgeKinds, edgeComponents, shapeStarts: sourceStarts, shapes, shapeSpans };
}

/** The layers with the most lines, in the order of the file, and stroke colours last. */
function mainLayers(layers: readonly Layer[]): Layer[] {
  const largest = new Set(layers.toSorted((a, b) => b.segments - a.segments).slice(0, MOST_LAYERS_LISTED));
  return layers
    .filter((layer) => largest.has(layer))
    .sort((a, b) => Number(a.kind === "stroke") - Number(b.kind === "stroke"));
}
