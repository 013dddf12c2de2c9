import { readPlan } from "../../plan/extract-cells.js";
import { printable } from "../messages.js";
import type { ExportFormat } from "../../export/formats.js";
import {
  formatArea,
  formatCount,
  formatLength,
  formatNumber,
  formatPercent,
  type Scale,
} from "../../measures/format.js";
import { writeSubject } from "../../export/subject.js";
import { scaleOf } from "../../plan/plan.js";
import { extractRooms, warnOfDoubt, whyNoRooms } from "../../plan/extract-rooms.js";
import { roomSubject } from "../../subjects/room-subject.js";
import type { Room, Rooms } from "../../rooms/rooms.js";
import { loadPlan, showStage } from "../input.js";
import type { Job, Report, Say } from "../job.js";
import { displayName } from "../file-names.js";
import { abridge, formatTable, heading } from "../table.js";

const MOST_ROWS = 200;
const MOST_DOUBTS = 20;

export async function reportRooms(job: Job, say: Say): Promise<Report> {
  const { file, flags, isOneOfMany } = job;
  const plan = await loadPlan(file, flags, say, readPlan);
  const found = extractRooms(plan, showStage(file));
  const tell = (message: string): void => say(`${displayName(file)}: ${message}`);
  for (const { index, reason } of found.staleCorrections)
    tell(`Correction ${index + 1} was not applied. ${reason}`);
  if (found.rooms.length === 0) tell(whyNoRooms(plan));
  else if (
    plan.metresPerUnit === null &&
    (flags.format === "table" || flags.format === "csv" || flags.units)
  ) {
    tell("The file states no scale, so measures are in user units. Give one with --scale.");
  }

  const name = isOneOfMany ? displayName(file) : undefined;
  if (flags.format !== "table") {
    if (found.rooms.length > 0 && found.isDoubtful) tell(warnOfDoubt(found));
    // Only JSON has a place for the doubts.
    if (flags.format !== "json") describeDoubts(found).forEach(tell);
    return { result: writeSubject(roomSubject(plan, found), flags.format as ExportFormat, name) };
  }
  const scale = scaleOf(plan);
  return { result: heading(name, summarise(found, scale)) + roomTable(found.rooms, scale) + verdict(found) };
}

function summarise({ rooms, doorways }: Rooms, scale: Scale): string {
  if (rooms.length === 0) return "0 rooms";
  const total = rooms.reduce((sum, room) => sum + room.area, 0);
  const doors = doorways.filter(({ kind }) => kind !== "window").length;
  return `${formatCount(rooms.length, "room")}, area ${formatArea(total, scale)}, ${formatCount(doors, "doorway")}`;
}

function roomTable(rooms: readonly Room[], scale: Scale): string {
  return formatTable<Room>(
    [
      { title: "Room", align: "right", value: (room) => room.number },
      { title: "Name", value: (room) => room.name ?? "-" },
      { title: "Area", align: "right", value: (room) => formatArea(room.area, scale) },
      { title: "Perimeter", align: "right", value: (room) => formatLength(room.perimeter, scale) },
      { title: "Confidence", align: "right", value: (room) => formatPercent(room.confidence) },
      { title: "Neighbours", value: (room) => abridge(room.neighbours) },
    ],
    rooms,
    MOST_ROWS,
  );
}

function verdict(found: Rooms): string {
  if (found.rooms.length + found.doubts.length === 0) return "";
  const lead = found.isDoubtful ? warnOfDoubt(found) : `Confidence ${formatPercent(found.confidence)}.`;
  return `\n${[lead, ...describeDoubts(found).map(printable)].join("\n")}\n`;
}

function describeDoubts({ doubts }: Rooms): string[] {
  const lines = doubts
    .slice(0, MOST_DOUBTS)
    .map(({ at, message }) => (at ? `At (${at.map(formatNumber).join(", ")}): ${message}` : message));
  const rest = doubts.length - lines.length;
  return rest > 0 ? [...lines, `${formatCount(rest, "more doubt")}; --format json lists them all.`] : lines;
}
