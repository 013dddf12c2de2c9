import { sum } from "../collections.js";
import type { LineFeature } from "../export/geojson.js";
import type { Region } from "../export/region.js";
import type { Subject } from "../export/subject.js";
import { distance } from "../geometry/point.js";
import { explainScale } from "../plan/plan-scale.js";
import type { Plan } from "../plan/plan.js";
import type { Floor, Room, Rooms } from "../rooms/rooms.js";
import { mappingOf, measureColumns, measures, overOriginal } from "./common-parts.js";
import { identifyRooms } from "./lasting-ids.js";

export interface RoomExportOptions {
  /** In GeoJSON, add a line for each doorway, with the rooms that it joins. */
  readonly doorways?: boolean;
}

export function roomSubject(plan: Plan, found: Rooms, options: RoomExportOptions = {}): Subject {
  const { rooms, doorways, metresPerUnit, confidence, isDoubtful, doubts, doorWidth, reading, readings } =
    found;
  const scale = explainScale(plan);
  const ids = identifyRooms(plan, rooms);
  const regions = roomRegions(found, ids, scale.estimatedMetresPerUnit);
  return {
    document: () => ({
      format: "plan-cells-rooms/1",
      metresPerUnit,
      scale,
      confidence,
      isDoubtful,
      rooms: regions.map(({ properties, label, polygon }) => ({ ...properties, label, polygon })),
      doorways: doorways.map(({ kind, ends, depth, rooms }) => ({ kind, ends, depth, rooms })),
      floors: found.floors.map((floor) => describeFloor(floor, found)),
      doubts,
      doorWidth,
      reading,
      readings,
    }),
    regions: () => regions,
    columns: [
      "number",
      "name",
      "id",
      ...measureColumns,
      "neighbours",
      ...(found.floors.length > 0 ? ["floor"] : []),
    ],
    mapping: () => mappingOf(plan),
    lines: () => (options.doorways ? doorwayLines(found, ids) : []),
    picture: () => ({
      kind: "room",
      ...overOriginal(plan),
      doorways: doorways.filter(({ kind }) => kind !== "window").map(({ ends }) => ends),
    }),
  };
}

export function roomRegions(
  { rooms, metresPerUnit }: Rooms,
  ids: readonly string[],
  estimate: number | null,
): Region[] {
  return rooms.map((room, index) => roomRegion(room, ids[index], metresPerUnit, estimate));
}

export function floorArea({ rooms: numbers }: Floor, rooms: readonly Room[]): number {
  return sum(numbers, (number) => rooms[number - 1].area);
}

function describeFloor(floor: Floor, { rooms, metresPerUnit }: Rooms): object {
  const { area, squareMetres, squareFeet } = measures(floorArea(floor, rooms), 0, metresPerUnit);
  return { ...floor, area, squareMetres, squareFeet };
}

/** `from` and `to` are the ids of rooms, so the features are the edges of a graph. `to` is null for a way out. */
function doorwayLines({ doorways, rooms, metresPerUnit }: Rooms, ids: readonly string[]): LineFeature[] {
  return doorways
    .filter(({ kind, rooms: joined }) => kind !== "window" && joined.length > 0)
    .map(({ kind, ends, rooms: joined }, i) => {
      const [from, to = null] = joined.map((number) => ids[number - 1]);
      const widthMetres =
        metresPerUnit === null ? null : Number((distance(...ends) * metresPerUnit).toPrecision(6));
      const id = `doorway-${i + 1}`;
      return {
        id,
        ends,
        properties: { id, kind, rooms: joined, from, to, widthMetres, floor: rooms[joined[0] - 1].floor },
      };
    });
}

function roomRegion(room: Room, id: string, metresPerUnit: number | null, estimate: number | null): Region {
  const { number, name, area, perimeter, polygon, label, labelRadius, neighbours, confidence, floor } = room;
  const properties = {
    number,
    name,
    id,
    ...measures(area, perimeter, metresPerUnit),
    estimatedSquareMetres: estimate === null ? null : Number((area * estimate ** 2).toPrecision(2)),
    printedSquareMetres: room.printedSquareMetres,
    neighbours,
    confidence,
    floor,
  };
  return { id, number, name, floor, polygon, label, labelRadius, neighbours, properties };
}
