import { cellNeighbours, cellPerimeter, EdgeKind } from "../../arrangement/index.js";
import type { ExportFormat } from "../../export/formats.js";
import { writeSubject } from "../../export/subject.js";
import { formatArea, formatCount, formatLength } from "../../measures/format.js";
import { explainEvidence } from "../../plan/plan-scale.js";
import { type Plan, scaleOf } from "../../plan/plan.js";
import { cellSubject } from "../../subjects/cell-subject.js";
import { displayName } from "../file-names.js";
import { loadPlan } from "../input.js";
import type { Job, Report, Say } from "../job.js";
import { printable } from "../messages.js";
import { placingNotes, scaleLines, scaleNotes } from "../scale-notes.js";
import { abridge, formatTable, heading } from "../table.js";

const MOST_ROWS = 40;

export async function reportCells({ file, flags, isOneOfMany }: Job, say: Say): Promise<Report> {
  const plan = await loadPlan(file, flags, say);
  if (plan.whyEmpty !== null) say(`${displayName(file)}: ${plan.whyEmpty}`);
  const name = isOneOfMany ? displayName(file) : undefined;
  const report = explainEvidence(plan);
  const lines = report && flags.format === "table" ? scaleLines(report) : [];
  if (report && lines.length === 0)
    for (const it of scaleNotes(report, false)) say(`${displayName(file)}: ${it}`);
  if (flags.format === "table") {
    const footer = lines.length > 0 ? `\n${lines.map(printable).join("\n")}\n` : "";
    return { result: heading(name, summarise(plan)) + cellTable(plan) + footer };
  }
  for (const it of placingNotes(flags.format, plan.settings)) say(`${displayName(file)}: ${it}`);
  return { result: writeSubject(cellSubject(plan), flags.format as ExportFormat, name) };
}

function summarise(plan: Plan): string {
  const { cellAreas, edgeKinds, tolerance } = plan.arrangement;
  const count = (kind: number): number => edgeKinds.reduce((sum, other) => sum + (other === kind ? 1 : 0), 0);
  const [dangling, cut] = [count(EdgeKind.dangling), count(EdgeKind.cut)];
  const total = cellAreas.reduce((sum, area) => sum + area, 0);
  return [
    formatCount(cellAreas.length, "cell"),
    cellAreas.length > 0 && `area ${formatArea(total, scaleOf(plan))}`,
    dangling > 0 && formatCount(dangling, "dangling edge"),
    cut > 0 && formatCount(cut, "cut edge"),
    `tolerance ${tolerance}${plan.settings.tolerance === undefined ? " (from the drawing)" : ""}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function cellTable(plan: Plan): string {
  const { arrangement } = plan;
  const { cellAreas, cellRingStarts } = arrangement;
  const scale = scaleOf(plan);
  return formatTable<number>(
    [
      { title: "Cell", align: "right", value: (cell) => cell + 1 },
      { title: "Area", align: "right", value: (cell) => formatArea(cellAreas[cell], scale) },
      {
        title: "Perimeter",
        align: "right",
        value: (cell) => formatLength(cellPerimeter(arrangement, cell), scale),
      },
      {
        title: "Holes",
        align: "right",
        value: (cell) => cellRingStarts[cell + 1] - cellRingStarts[cell] - 1,
      },
      {
        title: "Neighbours",
        value: (cell) => abridge(cellNeighbours(arrangement, cell).map((other) => other + 1)),
      },
    ],
    [...cellAreas.keys()],
    MOST_ROWS,
  );
}
