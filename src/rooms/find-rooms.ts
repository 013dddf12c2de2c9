import RBush from "rbush";
import { groupBy, sum } from "../collections.js";
import { boxAround } from "../geometry/box.js";
import { polygonArea, polygonHolds, ringLength } from "../geometry/polygon.js";
import type { Drawing } from "../svg/drawing.js";
import { detectLayout } from "./detect.js";
import { type Area, CorrectedLayout } from "./results/corrections.js";
import { findNeighbours, indexSides, linkDoorways } from "./results/links.js";
import { explainSegments } from "./results/roles.js";
import { checkLimit } from "./room-limits.js";
import { roomiestPoint } from "./room-shapes.js";
import type { Room, RoomOptions, Rooms } from "./rooms.js";
import { chooseName, type Label, readLabels } from "./survey/labels.js";
import { surveyDrawing } from "./survey/survey.js";

/** Finds the rooms of a drawing, with their names and measures and the doorways between them. */
export function findRooms(drawing: Drawing, options: RoomOptions = {}): Rooms {
  const metresPerUnit = options.metresPerUnit ?? drawing.metresPerUnit;
  if (metresPerUnit !== null && !(metresPerUnit > 0 && Number.isFinite(metresPerUnit))) {
    throw new RangeError(`Expected metresPerUnit to be a finite number above 0, but it is ${metresPerUnit}.`);
  }
  checkLimit("segments", drawing.segmentFlags.length);
  const survey = surveyDrawing(drawing);
  const labels = readLabels(drawing.texts, survey);
  const layout = detectLayout(survey, labels, options.tolerance);
  const { door } = layout;
  const corrected = new CorrectedLayout(layout, options.corrections ?? []);

  const areas = inReadingOrder(corrected.rooms, door);
  const sides = indexSides(areas.map(({ polygon }) => polygon));
  const doorways = linkDoorways(layout.openings, corrected.separators, sides.index, door);
  const neighbours = findNeighbours(areas.length, sides, doorways, door);
  const labelsIn = placeLabels(labels, areas);
  const rooms = areas.map((room, i): Room => {
    const { polygon } = room;
    const [area, perimeter] = [polygonArea(polygon), sum(polygon, ringLength)];
    const { point, radius } = roomiestPoint(polygon);
    return {
      number: i + 1,
      name: room.name === undefined ? chooseName(labelsIn.get(room) ?? [], point) : room.name || null,
      polygon,
      area,
      perimeter,
      squareMetres: metresPerUnit === null ? null : area * metresPerUnit ** 2,
      perimeterMetres: metresPerUnit === null ? null : perimeter * metresPerUnit,
      label: point,
      labelRadius: radius,
      neighbours: neighbours[i],
    };
  });
  return {
    rooms,
    doorways,
    walls: corrected.walls,
    ...explainSegments(drawing.segmentFlags.length, survey.strokes, layout, doorways),
    doorWidth: door,
    metresPerUnit,
    staleCorrections: corrected.stale,
  };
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

function placeLabels(labels: readonly Label[], rooms: readonly Area[]): Map<Area | undefined, Label[]> {
  if (labels.length === 0) return new Map();
  const boxes = rooms.map((room) => ({ ...boxAround(room.polygon[0]), room }));
  const index = new RBush<(typeof boxes)[number]>().load(boxes);
  return groupBy(
    labels,
    ({ at }) => index.search(boxAround([at])).find(({ room }) => polygonHolds(room.polygon, at))?.room,
  );
}
