import { InputError } from "../errors.js";
import { type RoomLayerEdits, writeRoomLayer } from "../export/write-room-layer.js";
import { whyNoRooms } from "../plan/extract-rooms.js";
import type { Plan } from "../plan/plan.js";
import type { Rooms } from "../rooms/rooms.js";
import { readRoomLayer } from "../svg/room-layer.js";
import { identifyRooms } from "./lasting-ids.js";
import { roomRegions } from "./room-subject.js";

export interface WrittenRooms extends RoomLayerEdits {
  /** One for each room. */
  readonly ids: readonly string[];
}

/** The edits of a plan's text that give it a layer with a path for each room, or bring that layer up to date. */
export function writeRooms(plan: Plan, found: Rooms): WrittenRooms {
  if (found.rooms.length === 0) throw new InputError(`Nothing was written. ${whyNoRooms(plan)}`);
  const layer = readRoomLayer(plan.text);
  const ids = identifyRooms(plan, found.rooms, layer);
  return { ids, ...writeRoomLayer(plan.text, layer, roomRegions(found, ids, null)) };
}
