import type { Doubt, Room } from "../rooms/rooms.js";
import type { Remedy, ShownDoubt } from "./scene.js";

/** A doubt with the corrections that would settle it. */
export function withRemedies(doubt: Doubt, rooms: readonly Room[]): ShownDoubt {
  const room = rooms[(doubt.room ?? 0) - 1] as Room | undefined;
  return { ...doubt, isOfWholeRoom: room?.label === doubt.at, remedies: remediesFor(doubt, room) };
}

function remediesFor({ code, at, opening }: Doubt, room: Room | undefined): Remedy[] {
  if (!at) return [];
  if (code === "left-out") return [{ title: "Make it a room", correction: { kind: "room", at } }];
  if (code === "split") return [{ title: "Join them", correction: { kind: "remove-separator", at } }];
  if (opening) {
    const [from, to] = opening;
    const title = code === "leak" ? "Close it" : "Divide it";
    return [{ title, correction: { kind: "add-separator", from, to } }];
  }
  if (!room) return [];
  const keep: Remedy = { title: "It is right", correction: { kind: "room", at: room.label } };
  const drop: Remedy = { title: "Drop it", correction: { kind: "not-a-room", at: room.label } };
  return code === "merged" || code === "printed-area" ? [keep] : [drop, keep];
}
