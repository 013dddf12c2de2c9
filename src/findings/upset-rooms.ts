import { boxAround } from "../geometry/box.js";
import { createPolygonFinder } from "../rooms/room-shapes.js";
import type { Room, Rooms } from "../rooms/rooms.js";
import type { Verdict } from "./judge.js";

/** The share by which mending a room's corner may change its area. */
const SLACK = 0.01;

/** The rooms that repairs have lost, made or resized, other than beside the repairs that were `announced` to do so. */
export function findUpsetRooms(before: Rooms, after: Rooms, announced: readonly Verdict[]): Room[] {
  const unmatched = ({ rooms }: Rooms, { rooms: others }: Rooms): Room[] => {
    const find = createPolygonFinder(others.map(({ polygon }) => polygon));
    return rooms.filter(
      ({ label, area }) => !(Math.abs(others[find(label) ?? -1]?.area / area - 1) <= SLACK),
    );
  };
  return [...unmatched(before, after), ...unmatched(after, before)].filter(
    (room) => !announced.some((it) => isNear(it, room, before.doorWidth)),
  );
}

export function isNear({ flaw: { at } }: Verdict, { polygon }: Room, reach: number): boolean {
  const { minX, minY, maxX, maxY } = boxAround(polygon[0], reach);
  return at[0] >= minX && at[0] <= maxX && at[1] >= minY && at[1] <= maxY;
}
