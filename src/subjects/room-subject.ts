import { roomIds } from "../export/ids.js";
import type { Region } from "../export/region.js";
import type { Subject } from "../export/subject.js";
import { explainScale } from "../plan/plan-scale.js";
import type { Plan } from "../plan/plan.js";
import type { Room, Rooms } from "../rooms/rooms.js";
import { measureColumns, measures, overOriginal } from "./common-parts.js";

export function roomSubject(plan: Plan, found: Rooms): Subject {
  const { rooms, doorways, metresPerUnit, confidence, isDoubtful, doubts, doorWidth, reading, readings } =
    found;
  const scale = explainScale(plan);
  const ids = roomIds(rooms.map((room) => room.name));
  const regions = rooms.map((room, index) =>
    roomRegion(room, ids[index], metresPerUnit, scale.estimatedMetresPerUnit),
  );
  return {
    document: () => ({
      format: "plan-cells-rooms/1",
      metresPerUnit,
      scale,
      confidence,
      isDoubtful,
      rooms: regions.map(({ properties, label, polygon }) => ({ ...properties, label, polygon })),
      doorways: doorways.map(({ kind, ends, depth, rooms }) => ({ kind, ends, depth, rooms })),
      doubts,
      doorWidth,
      reading,
      readings,
    }),
    regions: () => regions,
    columns: ["number", "name", "id", ...measureColumns, "neighbours"],
    picture: () => ({
      kind: "room",
      ...overOriginal(plan),
      doorways: doorways.filter(({ kind }) => kind !== "window").map(({ ends }) => ends),
    }),
  };
}

function roomRegion(room: Room, id: string, metresPerUnit: number | null, estimate: number | null): Region {
  const { number, name, area, perimeter, polygon, label, labelRadius, neighbours, confidence } = room;
  const properties = {
    number,
    name,
    id,
    ...measures(area, perimeter, metresPerUnit),
    estimatedSquareMetres: estimate === null ? null : Number((area * estimate ** 2).toPrecision(2)),
    printedSquareMetres: room.printedSquareMetres,
    neighbours,
    confidence,
  };
  return { id, number, name, polygon, label, labelRadius, neighbours, properties };
}
