import type { ExportFormat } from "../export/formats.js";
import { writeSubject } from "../export/subject.js";
import type { Plan } from "../plan/plan.js";
import type { Rooms } from "../rooms/rooms.js";
import { cellSubject } from "./cell-subject.js";
import { type RoomExportOptions, roomSubject } from "./room-subject.js";

export { type ExportFormat, exportFormats } from "../export/formats.js";

export function exportCells(plan: Plan, format: ExportFormat): string {
  return writeSubject(cellSubject(plan), format);
}

export function exportRooms(
  plan: Plan,
  rooms: Rooms,
  format: ExportFormat,
  options?: RoomExportOptions,
): string {
  return writeSubject(roomSubject(plan, rooms, options), format);
}
