// Counts, for each room of a layout, what the witnesses have to say.
import { DisjointSets } from "../../arrangement/lists.js";
import { best, quantile, sum } from "../../collections.js";
import { type Bounds, boxAround } from "../../geometry/box.js";
import { directionOf, lengthOf, middleOf } from "../../geometry/line.js";
import { between, cross, distance, normal, type Point, step } from "../../geometry/point.js";
import { type Polygon, polygonArea, ringLength } from "../../geometry/polygon.js";
import type { AreaSide } from "../probe.js";
import { indexSides, linkDoorways } from "../results/links.js";
import { createPolygonFinder } from "../room-shapes.js";
import type { Layout } from "../spaces/layout.js";
import { JUDGE, OFF_CENTRE, ROOMS } from "../thresholds/index.js";
import type { Witnesses } from "./witnesses.js";

export class RoomTally {
  readonly area: number;
  readonly perimeter: number;
  readonly box: Bounds;
  labels = 0;
  doors = 0;
  gaps = 0;
  /** Its doors and gaps that lead to other rooms. */
  innerWays = 0;
  /** The windows between it and other rooms. */
  innerWindows = 0;
  /** Lengths of its outline: across bare gaps, and along likely walls. */
  open = 0;
  walled = 0;
  /** The pen of its longest side. */
  pen: string | undefined;
  longestSide = 0;
  /** Points on likely walls, and at doors, that lie well inside it. */
  readonly wallsInside: Point[] = [];
  readonly doorsInside: Point[] = [];
  /** Equal for rooms that stand wall to wall. */
  building = 0;
  /** Whether it lies in a hole of another room. */
  isIsland = false;
  /** For the room with the largest box, the area of the rooms within that box. */
  heldArea = 0;

  constructor(readonly polygon: Polygon) {
    this.area = polygonArea(polygon);
    this.perimeter = sum(polygon, ringLength);
    this.box = boxAround(polygon[0]);
  }
}

export interface Tally {
  readonly rooms: readonly RoomTally[];
  /** The area of an ordinary room. */
  readonly usualArea: number;
  /** Points on likely walls that are near no room. */
  readonly looseWalls: readonly Point[];
  /** How many door symbols lie between two spaces. */
  readonly partingDoors: number;
  readonly doorwayWidths: readonly number[];
}

export function tallyLayout(layout: Layout, witnesses: Witnesses): Tally {
  const rooms = layout.rooms.map((polygon) => new RoomTally(polygon));
  const find = createPolygonFinder(layout.rooms);
  const roomAt = (point: Point): RoomTally | undefined => rooms[find(point) ?? -1];
  const { sides, index } = indexSides(layout.rooms);
  const usualArea =
    quantile(
      rooms.map(({ area }) => area),
      0.5,
      Math.sqrt,
    ) ?? layout.door ** 2;
  const side = Math.sqrt(usualArea);

  for (const { at } of witnesses.labels) {
    const room = roomAt(at);
    if (room) room.labels++;
  }
  const looseWalls: Point[] = [];
  for (const at of witnesses.wallPoints) {
    if (index.nearest(at, JUDGE.onOutline * side)) continue;
    const room = roomAt(at);
    if (room) room.wallsInside.push(at);
    else if (!index.nearest(at, JUDGE.acrossWall * side)) looseWalls.push(at);
  }
  let partingDoors = 0;
  for (const { hinge, strike, radius } of witnesses.doors?.swings ?? []) {
    const line = { from: hinge, to: strike };
    const [a, b] = [-1, 1].map((sign) =>
      roomAt(step(middleOf(line), normal(directionOf(line)), sign * JUDGE.pastDoor * radius)),
    );
    if (a !== b) partingDoors++;
    else a?.doorsInside.push(middleOf(line));
  }
  const openings = linkDoorways(layout.openings, [], index, layout.door);
  const doorways = openings.filter(({ kind }) => kind !== "window");
  for (const { kind, rooms: numbers } of openings)
    if (kind === "window" && numbers.length > 1)
      for (const number of numbers) rooms[number - 1].innerWindows++;
  for (const { kind, rooms: numbers, ends } of doorways) {
    for (const room of numbers.map((number) => rooms[number - 1])) {
      room[kind === "door" ? "doors" : "gaps"]++;
      if (numbers.length > 1) room.innerWays++;
      if (kind !== "door") room.open += distance(...ends);
    }
  }

  const buildings = new DisjointSets(rooms.length);
  for (const own of sides) {
    for (const at of inspectSide(own, rooms[own.area - 1], side, witnesses)) {
      const other = find(step(at, normal(directionOf(own)), -JUDGE.acrossWall * side));
      if (other !== undefined) buildings.absorb(own.area - 1, other);
    }
  }
  // Without doors, the rooms may be shapes that do not touch.
  const drawsDoors = doorways.filter(({ kind }) => kind === "door").length >= ROOMS.fewestDoors;
  const findHole = createPolygonFinder(
    layout.rooms.flatMap((polygon) => polygon.slice(1).map((ring) => [ring])),
  );
  rooms.forEach((room, i) => {
    room.building = drawsDoors ? layout.buildings[i] : buildings.find(i);
    room.isIsland = findHole(between(room.polygon[0][0], room.polygon[0][1])) !== undefined;
  });
  measureHeldArea(rooms);
  return {
    rooms,
    usualArea,
    looseWalls,
    partingDoors,
    doorwayWidths: doorways.map(({ ends }) => distance(...ends)),
  };
}

function measureHeldArea(rooms: readonly RoomTally[]): void {
  const boxes = rooms.map(({ box }) => box);
  const widest = best(boxes, ({ minX, minY, maxX, maxY }) => maxX - minX + maxY - minY);
  if (!widest) return;
  const isHeld = ({ minX, minY, maxX, maxY }: Bounds): boolean =>
    minX > widest.minX && minY > widest.minY && maxX < widest.maxX && maxY < widest.maxY;
  rooms[boxes.indexOf(widest)].heldArea = sum(rooms, ({ area }, i) => (isHeld(boxes[i]) ? area : 0));
}

/** Adds to a room what is drawn along one of its sides, and returns the points that were looked at. */
function inspectSide(
  side: AreaSide,
  room: RoomTally,
  roomSide: number,
  { index, vouch }: Witnesses,
): Point[] {
  const [length, direction] = [lengthOf(side), directionOf(side)];
  if (length < JUDGE.shortestSide * roomSide) return [];
  const count = Math.min(JUDGE.mostProbes, Math.ceil(length / (JUDGE.probePitch * roomSide)));
  const points = Array.from({ length: count }, (_, i) =>
    between(side.from, side.to, (i + OFF_CENTRE) / count),
  );
  for (const at of points) {
    const along = index
      .around({ from: at, to: at }, JUDGE.alongSide * roomSide)
      .filter((it) => Math.abs(cross(directionOf(it), direction)) < JUDGE.parallel);
    const surest = best(along, ({ figure }) => vouch(figure))?.figure;
    if (surest) room.walled += (length / count) * vouch(surest);
    if (length > room.longestSide) [room.longestSide, room.pen] = [length, surest?.pen];
  }
  return points;
}
