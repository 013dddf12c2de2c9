import { best, groupBy, sum } from "../../collections.js";
import { ramp } from "../evidence.js";
import { frameOf } from "../room-shapes.js";
import { ROOM_CLUES as CLUES, ROOMS } from "../thresholds/index.js";
import type { RoomTally, Tally } from "./tally.js";
import type { Witnesses } from "./witnesses.js";

/** What speaks for and against a room being right. Each is from 0 to 1. */
export type RoomEvidence = Record<
  /** It has one label; it has none though others do. */
  | "oneLabel"
  | "unlabelled"
  /** It fills its box; its outline wanders, or has few square corners; it is long and narrow. */
  | "boxy"
  | "winding"
  | "curly"
  | "slim"
  /** It is small against a door, or against other rooms. */
  | "tiny"
  | "scrap"
  /** Its outline runs along likely walls, or across bare gaps. */
  | "walled"
  | "open"
  /** Likely walls, or doors, lie inside it. */
  | "crossed"
  | "doorsInside"
  /** It has a door; it has no way in though others do. */
  | "hasDoor"
  | "shut"
  /** It stands apart from the main building; it is drawn in other pens; so is its whole building, which has no way in. */
  | "apart"
  | "foreign"
  | "foreignPanel"
  /** It stands free in another room, with no door or label, and is no larger than furniture. */
  | "island"
  /** The windows of other rooms look into it, as into a yard. */
  | "overlooked"
  /** It lies around nearly all other rooms, and few of them open into it: the margin of the page. */
  | "margin",
  number
>;

export function gatherRoomEvidence(
  { rooms, usualArea }: Tally,
  door: number,
  { pitch, doors }: Witnesses,
): RoomEvidence[] {
  const buildings = groupBy(rooms, ({ building }) => building);
  const sizes = new Map([...buildings].map(([building, own]) => [building, sizeOf(own)]));
  const main = best(sizes.keys(), (building) => sizes.get(building)!) ?? 0;
  const penOf = (own: readonly RoomTally[] = []): string | undefined =>
    best(
      groupBy(own, ({ pen }) => pen),
      ([, list]) => sizeOf(list),
    )?.[0];
  const mainPens = new Set(buildings.get(main)?.map(({ pen }) => pen));
  const pens = new Map([...buildings].map(([building, own]) => [building, penOf(own)]));
  const drawsDoors = rooms.filter(({ doors }) => doors > 0).length >= ROOMS.fewestDoors;
  const opened = new Set(
    rooms.filter((room) => (drawsDoors ? room.doors > 0 : isEntered(room))).map(({ building }) => building),
  );
  const [labelled, entered] = [shareThat(rooms, ({ labels }) => labels > 0), shareThat(rooms, isEntered)];
  const floor = sum(rooms, ({ area }) => area);
  return rooms.map((room) => {
    const { area, perimeter, labels, building } = room;
    const { width, height, squareness } = frameOf(room.polygon);
    // A corridor may be long, winding and open, and it has many ways in.
    const hub = ramp(room.innerWays, CLUES.hub);
    return {
      oneLabel: Number(labels === 1),
      unlabelled: labels === 0 ? labelled : 0,
      boxy: Math.max(hub * CLUES.boxyHub, area / (width * height)),
      winding: (1 - hub) * ramp(perimeter / (2 * (width + height)), CLUES.winding),
      curly: 1 - squareness / perimeter,
      slim: (1 - hub) * ramp(Math.max(width / height, height / width), CLUES.slim),
      tiny: 1 - ramp(area / door ** 2, CLUES.tiny),
      scrap: ramp(usualArea / area, CLUES.scrap),
      walled: room.walled / perimeter,
      open: (1 - hub) * ramp(room.open / perimeter, CLUES.open),
      crossed: ramp((room.wallsInside.length * pitch) / perimeter, CLUES.crossed),
      doorsInside: (doors?.trust ?? 0) * ramp(1 + room.doorsInside.length, CLUES.doorsInside),
      island: room.isIsland && labels + room.doors === 0 ? 1 - ramp(area / door ** 2, CLUES.island) : 0,
      overlooked: (1 - hub) * ramp(room.innerWindows, CLUES.overlooked),
      margin:
        labels > 0
          ? 0
          : ramp(room.heldArea / (floor - area), CLUES.margin) *
            ramp(rooms.length / (1 + room.innerWays), CLUES.roomsPerWay),
      hasDoor: Number(room.doors > 0),
      shut: isEntered(room) ? 0 : entered,
      apart: 1 - ramp(sizes.get(building)! / sizes.get(main)!, CLUES.apart),

      foreign: Number(!mainPens.has(room.pen)),
      foreignPanel: Number(!opened.has(building) && pens.get(building) !== pens.get(main)),
    };
  });
}

export function isEntered({ doors, gaps }: RoomTally): boolean {
  return doors + gaps > 0;
}

/** Between counting rooms, which scraps would decide, and adding areas, which one hall would. */
function sizeOf(rooms: readonly RoomTally[]): number {
  return sum(rooms, ({ area }) => Math.sqrt(area));
}

export function shareThat(rooms: readonly RoomTally[], test: (room: RoomTally) => boolean): number {
  return sizeOf(rooms.filter(test)) / sizeOf(rooms) || 0;
}
