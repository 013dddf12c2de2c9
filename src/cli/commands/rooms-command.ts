import type { ExportFormat } from "../../export/formats.js";
import { formatArea, formatCount, formatLength, type Scale } from "../../measures/format.js";
import { writeSubject } from "../../export/subject.js";
import { scaleOf } from "../../plan/plan.js";
import { extractRooms, whyNoRooms } from "../../plan/extract-rooms.js";
import { roomSubject } from "../../subjects/room-subject.js";
import type { Room, Rooms } from "../../rooms/rooms.js";
import { loadPlan, showStage } from "../input.js";
import type { Job, Report, Say } from "../job.js";
import { displayName } from "../file-names.js";
import { abridge, formatTable, heading } from "../table.js";

const MOST_ROWS = 200;

export async function reportRooms(job: Job, say: Say): Promise<Report> {
  const { file, flags, isOneOfMany } = job;
  const plan = await loadPlan(file, flags, say);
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
  if (flags.format !== "table")
    return { result: writeSubject(roomSubject(plan, found), flags.format as ExportFormat, name) };
  return { result: heading(name, summarise(found, scaleOf(plan))) + roomTable(found.rooms, scaleOf(plan)) };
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
      { title: "Neighbours", value: (room) => abridge(room.neighbours) },
    ],
    rooms,
    MOST_ROWS,
  );
}
