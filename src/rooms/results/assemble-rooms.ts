import { sum } from "../../collections.js";
import { boxAround } from "../../geometry/box.js";
import type { Point } from "../../geometry/point.js";
import { polygonArea, ringLength } from "../../geometry/polygon.js";
import { findArea } from "../../notation/areas.js";
import { type Caption, groupByRoom } from "../naming/labels.js";
import { chooseName } from "../naming/room-names.js";
import { findShapeTitles } from "../naming/shape-titles.js";
import type { Search } from "../readings/search-readings.js";
import { createPolygonFinder, roomiestPoint } from "../room-shapes.js";
import type { Doubt, Room, RoomOptions, Rooms } from "../rooms.js";
import { emptyLayout } from "../spaces/layout.js";
import type { Sorting } from "../symbols/sorting.js";
import { DOUBTS, SORTING } from "../thresholds/index.js";
import { type Area, CorrectedLayout } from "./corrections.js";
import { doubtAbout, doubtAboutReading, doubtsAboutOpenings, doubtsAboutPlan } from "./doubts.js";
import { findNeighbours, indexSides, linkDoorways } from "./links.js";
import { explainSegments } from "./roles.js";
import { findFloors } from "./sheet-floors.js";

/** The chosen reading's rooms without the unlikeliest, corrected, numbered, named and linked. */
export function assembleRooms(sorting: Sorting, search: Search, options: RoomOptions): Rooms {
  const { chosen, readings } = search;
  const { corrections = [] } = options;
  const layout = chosen?.layout ?? emptyLayout(options.doorWidth ?? sorting.grain / SORTING.doorsInGrain);
  const { door } = layout;
  const chances = new Map(
    layout.rooms.map((polygon, i) => [polygon, { index: i, chance: chosen!.chances[i] }]),
  );
  const unlikely = new Set(layout.rooms.filter((polygon) => chances.get(polygon)!.chance < DOUBTS.leftOut));
  const corrected = new CorrectedLayout(
    {
      ...layout,
      rooms: layout.rooms.filter((it) => !unlikely.has(it)),
      voids: [...layout.voids, ...unlikely],
    },
    corrections,
  );

  const areas = inReadingOrder(corrected.rooms, door);
  const polygons = areas.map(({ polygon }) => polygon);
  const sides = indexSides(polygons);
  const doorways = linkDoorways(layout.openings, corrected.separators, sides.index, door);
  const neighbours = findNeighbours(areas.length, sides, doorways, door);
  const find = createPolygonFinder(polygons);
  const labelsIn = groupByRoom(sorting.labels, find);
  const captionsIn = groupByRoom(sorting.captions, find);
  const titles = findShapeTitles(sorting.drawing, polygons);
  const buildings = polygons.map((polygon) => layout.buildings[chances.get(polygon)?.index ?? -1]);
  const floors = findFloors(polygons, buildings, labelsIn, door);
  const floorNames = new Map(floors.flatMap(({ name, rooms: own }) => own.map((number) => [number, name])));
  const rooms = areas.map(({ polygon, name, isConfirmed }, i): Room => {
    const [area, perimeter] = [polygonArea(polygon), sum(polygon, ringLength)];
    const { point, radius } = roomiestPoint(polygon);
    return {
      number: i + 1,
      name:
        (name ?? chooseName(labelsIn.get(i) ?? [], polygon, point, sorting.index) ?? titles.get(i)) || null,
      floor: floorNames.get(i + 1) ?? null,
      polygon,
      area,
      perimeter,
      squareMetres: null,
      perimeterMetres: null,
      printedSquareMetres: printedArea(captionsIn.get(i) ?? []),
      label: point,
      labelRadius: radius,
      neighbours: neighbours[i],
      confidence: isConfirmed ? 1 : rounded(chances.get(polygon)?.chance ?? 1),
    };
  });

  const confidence = rooms.length === 0 ? 0 : rounded(search.confidence);
  // A user who has picked a reading has seen its rivals.
  const isContested = search.rivalry > DOUBTS.rivalry && options.reading === undefined;
  const isDoubtful = confidence < DOUBTS.plan || isContested;
  const isRoom = (at: Point): boolean => find(at) !== undefined;
  const leftOut = [...unlikely]
    .filter((it) => polygonArea(it) > DOUBTS.leastLeftOut * door ** 2)
    .map((it) => roomiestPoint(it).point);
  const doubts: Doubt[] = !chosen
    ? []
    : [
        ...lostReading(options.reading, chosen.reading.id, options.doorWidth !== undefined),
        ...(isDoubtful ? [doubtAboutReading(sorting, options.doorWidth !== undefined, isContested)] : []),
        ...doubtsAboutPlan(chosen, isRoom, leftOut),
        ...doubtsAboutOpenings(layout, (at) => rooms[find(at) ?? -1]),
        ...rooms.flatMap((room) => doubtAbout(room, chances.get(room.polygon)?.index ?? -1, chosen)),
      ];
  return {
    rooms,
    doorways,
    floors,
    walls: corrected.walls,
    ...explainSegments(sorting, layout, doorways),
    doorWidth: door,
    confidence,
    isDoubtful,
    doubts,
    reading: chosen?.reading.id ?? null,
    readings,
    metresPerUnit: null,
    staleCorrections: corrected.stale,
  };
}

/** A block may give its area in two units, so only its first counts. */
function printedArea(captions: readonly Caption[]): number | null {
  const areas = captions.map(({ lines }) => lines.map(({ text }) => findArea(text)).find(Boolean) ?? 0);
  return Number(sum(areas, (area) => area).toPrecision(12)) || null;
}

function rounded(chance: number): number {
  return Number(chance.toFixed(2));
}

/** A given door width overrides that of the chosen reading. */
function lostReading(wanted: string | undefined, taken: string, isDoorGiven: boolean): Doubt[] {
  if (wanted === undefined || wanted === taken || (isDoorGiven && wanted.startsWith(`${taken}/`))) return [];
  return [
    {
      code: "reading",
      message: `The drawing has no reading "${wanted}", so the best one is taken.`,
      at: null,
      room: null,
    },
  ];
}

/** By rows from the top, and from the left in each. Rooms whose tops are half a door apart share a row. */
function inReadingOrder(rooms: readonly Area[], door: number): Area[] {
  const placed = rooms.map((room) => ({ room, box: boxAround(room.polygon[0]), row: 0 }));
  let row = -Infinity;
  for (const it of placed.sort((a, b) => a.box.minY - b.box.minY)) {
    if (it.box.minY > row + door / 2) row = it.box.minY;
    it.row = row;
  }
  return placed.sort((a, b) => a.row - b.row || a.box.minX - b.box.minX).map(({ room }) => room);
}
