import type { ExportFormat } from "../../export/formats.js";
import { writeSubject } from "../../export/subject.js";
import {
  formatArea,
  formatCount,
  formatLength,
  formatNumber,
  formatPercent,
  formatUnitLength,
  type Scale,
} from "../../measures/format.js";
import { USUAL_DOOR_WIDTH } from "../../measures/human-size.js";
import { differsFromPrint, formatPrintedArea } from "../../measures/measure-rooms.js";
import type { ScaleReport } from "../../measures/scale-evidence.js";
import { extractRooms, warnOfDoubt, whyNoRooms } from "../../plan/extract-rooms.js";
import { explainScale } from "../../plan/plan-scale.js";
import { scaleOf } from "../../plan/plan.js";
import type { Floor, Room, Rooms } from "../../rooms/rooms.js";
import { floorArea, roomSubject } from "../../subjects/room-subject.js";
import { displayName } from "../file-names.js";
import { loadPlan, showStage } from "../input.js";
import type { Job, Report, Say } from "../job.js";
import { printable } from "../messages.js";
import { placingNotes, scaleLines, scaleNotes } from "../scale-notes.js";
import { abridge, type Column, formatTable, heading } from "../table.js";

const MOST_ROWS = 200;
const MOST_DOUBTS = 20;

export async function reportRooms(job: Job, say: Say): Promise<Report> {
  const { file, flags, isOneOfMany } = job;
  let plan = await loadPlan(file, flags, say, false);
  const found = extractRooms(plan, showStage(file));
  const tell = (message: string): void => say(`${displayName(file)}: ${message}`);
  for (const { index, reason } of found.staleCorrections)
    tell(`Correction ${index + 1} was not applied. ${reason}`);
  if (found.rooms.length === 0) tell(whyNoRooms(plan));
  const report = explainScale(plan);
  const isScaleShown = flags.format === "table" && report.metresPerUnit !== null;
  const isScaleMissed = flags.format === "table" || flags.format === "csv" || flags.units !== undefined;
  if (found.rooms.length > 0 && !isScaleShown) scaleNotes(report, isScaleMissed).forEach(tell);

  if (flags.write || flags.dashboard)
    plan = await (await import("./write-rooms-command.js")).writeIntoPlan(job, plan, found, tell);

  const name = isOneOfMany ? displayName(file) : undefined;
  if (flags.format !== "table") {
    if (found.rooms.length > 0 && found.isDoubtful) tell(warnOfDoubt(found));
    // Only JSON has a place for the doubts.
    if (flags.format !== "json") describeDoubts(found).forEach(tell);
    placingNotes(flags.format, plan.settings).forEach(tell);
    const subject = roomSubject(plan, found, flags);
    const mayWiden = isOneOfMany && flags.format === "csv" && found.floors.length === 0;
    return {
      result: writeSubject(subject, flags.format as ExportFormat, name),
      widened: mayWiden
        ? writeSubject({ ...subject, columns: [...subject.columns, "floor"] }, "csv", name)
        : undefined,
    };
  }
  const scale = scaleOf(plan);
  const table = roomTable(found.rooms, scale, report.estimatedMetresPerUnit);
  return {
    result:
      heading(name, summarise(found, scale)) + table + floorTable(found, scale) + verdict(found, report),
  };
}

function summarise({ rooms, doorways }: Rooms, scale: Scale): string {
  if (rooms.length === 0) return "0 rooms";
  const total = rooms.reduce((sum, room) => sum + room.area, 0);
  const doors = doorways.filter(({ kind }) => kind !== "window").length;
  return `${formatCount(rooms.length, "room")}, area ${formatArea(total, scale)}, ${formatCount(doors, "doorway")}`;
}

function roomTable(rooms: readonly Room[], scale: Scale, estimatedMetresPerUnit: number | null): string {
  const printed: Column<Room> = {
    title: "Printed",
    align: "right",
    value: (room) => (differsFromPrint(room) ? formatPrintedArea(room, scale) : "-"),
  };
  const estimate: Column<Room> = {
    title: "Estimate",
    align: "right",
    value: (room) => formatArea(room.area, { ...scale, estimatedMetresPerUnit }),
  };
  return formatTable<Room>(
    [
      { title: "Room", align: "right", value: (room) => room.number },
      { title: "Name", value: (room) => room.name ?? "-" },
      ...(rooms[0]?.floor ? [{ title: "Floor", value: (room: Room) => room.floor! }] : []),
      { title: "Area", align: "right", value: (room) => formatArea(room.area, scale) },
      ...(rooms.some(differsFromPrint) ? [printed] : []),
      { title: "Perimeter", align: "right", value: (room) => formatLength(room.perimeter, scale) },
      ...(estimatedMetresPerUnit === null ? [] : [estimate]),
      { title: "Confidence", align: "right", value: (room) => formatPercent(room.confidence) },
      { title: "Neighbours", value: (room) => abridge(room.neighbours) },
    ],
    rooms,
    MOST_ROWS,
  );
}

function floorTable({ floors, rooms }: Rooms, scale: Scale): string {
  const columns: Column<Floor>[] = [
    { title: "Floor", value: ({ name }) => name },
    { title: "Rooms", align: "right", value: (floor) => floor.rooms.length },
    { title: "Area", align: "right", value: (floor) => formatArea(floorArea(floor, rooms), scale) },
  ];
  return floors.length === 0 ? "" : formatTable(columns, floors, MOST_ROWS);
}

function verdict(found: Rooms, scale: ScaleReport): string {
  if (found.rooms.length + found.doubts.length === 0) return "";
  const lead = found.isDoubtful ? warnOfDoubt(found) : `Confidence ${formatPercent(found.confidence)}.`;
  return `\n${[...scaleLines(scale), ...offerEstimate(scale), lead, ...describeDoubts(found)].map(printable).join("\n")}\n`;
}

function offerEstimate({ estimatedMetresPerUnit: estimate }: ScaleReport): string[] {
  const accept = `--scale ${formatUnitLength(estimate ?? 0).replace(" ", "")}`;
  return estimate === null
    ? []
    : [`≈ is an estimate that takes a door to be ${USUAL_DOOR_WIDTH} m wide. To accept it, give ${accept}.`];
}

function describeDoubts({ doubts }: Rooms): string[] {
  const lines = doubts
    .slice(0, MOST_DOUBTS)
    .map(({ at, message }) => (at ? `At (${at.map(formatNumber).join(", ")}): ${message}` : message));
  const rest = doubts.length - lines.length;
  return rest > 0 ? [...lines, `${formatCount(rest, "more doubt")}; --format json lists them all.`] : lines;
}
