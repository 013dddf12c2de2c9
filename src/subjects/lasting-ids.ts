// People bind to ids, so one that has been written or saved stays with the place of its room.
import RBush from "rbush";
import { groupBy } from "../collections.js";
import { roomIds } from "../export/ids.js";
import { type Bounds, type Box, boxAround, overlapOf } from "../geometry/box.js";
import type { Plan } from "../plan/plan.js";
import type { SavedRoomId } from "../plan/settings.js";
import type { Room } from "../rooms/rooms.js";
import { readRoomLayer, type RoomLayer } from "../svg/room-layer.js";
import { ROOM_MARK } from "../svg/xml/element.js";

/** The least share of their union that a room's box must have in common with the box that it had. */
const LEAST_OVERLAP = 0.2;
/** What an equal name adds to that, where several rooms could be the one. */
const SAME_NAME = 0.3;

/** An id for each room: the one in the plan's layer of rooms, or else the one in its settings, or else one from its name. */
export function identifyRooms({ text, settings }: Plan, rooms: readonly Room[], layer?: RoomLayer): string[] {
  const written = layer ?? (text.includes(ROOM_MARK) ? readRoomLayer(text) : undefined);
  const inLayer = (written?.rooms ?? []).flatMap(({ element, box }): SavedRoomId[] => {
    const [id, title] = [element.get("id"), element.children.find(({ name }) => name === "title")];
    return id && written!.ids.get(id) === element ? [{ id, box, name: title?.text ?? null }] : [];
  });
  const saved = settings.roomIds ?? [];
  // A path cannot take the id of another element of the file.
  const usable = saved.filter(({ id }) => !written?.ids.has(id));
  const ids = new Array<string | undefined>(rooms.length).fill(undefined);
  for (const known of [inLayer, usable]) pairOff(known, rooms, ids);

  const unknown = rooms.filter((_, i) => ids[i] === undefined);
  const taken = new Set([...(written?.ids.keys() ?? []), ...saved.map(({ id }) => id)]);
  const fresh = roomIds(
    unknown.map(({ name }) => name),
    taken,
  ).reverse();
  return ids.map((id) => id ?? fresh.pop()!);
}

/** What to keep in the settings. The ids of rooms that are gone stay, so that no other room takes them and they can return. */
export function rememberIds(plan: Plan, rooms: readonly Room[]): SavedRoomId[] {
  const ids = identifyRooms(plan, rooms);
  const present = rooms.map(({ name, polygon }, i): SavedRoomId => {
    const { minX, minY, maxX, maxY } = boxAround(polygon[0]);
    const [x, y, width, height] = [minX, minY, maxX - minX, maxY - minY].map((it) =>
      Number(it.toPrecision(9)),
    );
    return { id: ids[i], name, box: [x, y, width, height] };
  });
  const isPresent = new Set(ids);
  return [...present, ...(plan.settings.roomIds ?? []).filter(({ id }) => !isPresent.has(id))];
}

/** Gives known ids to the rooms that have none yet, the best fit first. */
function pairOff(known: readonly SavedRoomId[], rooms: readonly Room[], ids: (string | undefined)[]): void {
  if (known.length === 0) return;
  const boxes = rooms.map(({ polygon }, room) => ({ ...boxAround(polygon[0]), room }));
  const index = new RBush<Bounds & { room: number }>().load(boxes);
  const shift = commonShift(known, rooms, boxes);
  const pairs = known.flatMap(({ id, name, box: [x, y, width, height] }) => {
    const old = boundsOf([x + shift[0], y + shift[1], width, height]);
    return index.search(old).flatMap((box) => {
      const overlap = overlapOf(old, box);
      const isNamesake = name !== null && name === rooms[box.room].name;
      return overlap > (isNamesake ? 0 : LEAST_OVERLAP)
        ? { id, room: box.room, fit: overlap + SAME_NAME * Number(isNamesake) }
        : [];
    });
  });
  const used = new Set(ids);
  const give = (id: string, room: number): void => {
    if (used.has(id) || ids[room] !== undefined) return;
    ids[room] = id;
    used.add(id);
  };
  for (const { id, room } of pairs.sort((a, b) => b.fit - a.fit)) give(id, room);
  for (const [{ id }, room] of namesakes(known, rooms)) give(id, room);
}

/** How far the whole drawing has been moved, if most rooms of a name of their own agree on it. */
function commonShift(
  known: readonly SavedRoomId[],
  rooms: readonly Room[],
  boxes: readonly Bounds[],
): [number, number] {
  const moves = namesakes(known, rooms).map(([{ box }, room]) => ({
    box,
    by: [boxes[room].minX - box[0], boxes[room].minY - box[1]],
  }));
  const [x, y] = [0, 1].map(
    (axis) => moves.map(({ by }) => by[axis]).sort((a, b) => a - b)[moves.length >> 1],
  );
  const agreeing = moves.filter(
    ({ box, by }) => Math.hypot(by[0] - x, by[1] - y) < LEAST_OVERLAP * Math.min(box[2], box[3]),
  );
  return agreeing.length > Math.max(1, moves.length / 2) ? [x, y] : [0, 0];
}

/** The known ids and the rooms that share a name which no other has. */
function namesakes(known: readonly SavedRoomId[], rooms: readonly Room[]): [SavedRoomId, number][] {
  const [olds, news] = [groupBy(known, ({ name }) => name), groupBy(rooms.keys(), (i) => rooms[i].name)];
  return [...olds].flatMap(([name, own]) =>
    name !== null && own.length === 1 && news.get(name)?.length === 1 ? [[own[0], news.get(name)![0]]] : [],
  );
}

function boundsOf([x, y, width, height]: Box): Bounds {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}
