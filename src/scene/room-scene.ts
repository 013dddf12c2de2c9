import { formatArea, formatCount } from "../measures/format.js";
import { differsFromPrint } from "../measures/measure-rooms.js";
import { describeEvidence } from "../measures/scale-wording.js";
import { whyNoRooms } from "../plan/extract-rooms.js";
import { explainScale } from "../plan/plan-scale.js";
import { type Plan, scaleOf } from "../plan/plan.js";
import type { Doorway, Rooms } from "../rooms/rooms.js";
import { floorArea } from "../subjects/room-subject.js";
import { frameDrawings } from "../svg/strays.js";
import { facesOfOutlines } from "./pack-faces.js";
import { withRemedies } from "./remedies.js";
import type { Marks, MarkStyle, RoomScene, ShownScale } from "./scene.js";

/** `outcome` is the reason why there are no rooms when the drawing is past their limits. */
export function roomScene(plan: Plan, outcome: Rooms | string): RoomScene {
  const found = typeof outcome === "string" ? undefined : outcome;
  const {
    rooms = [],
    doorways = [],
    walls = [],
    staleCorrections = [],
    doubts = [],
    readings = [],
    floors = [],
  } = found ?? {};
  const { doorWidth, wallRules, reading } = plan.settings;
  const scaleReport = showScale(plan);
  const scale = { ...scaleOf(plan), estimatedMetresPerUnit: scaleReport.estimatedMetresPerUnit };
  const area = rooms.reduce((sum, room) => sum + room.area, 0);
  const marks = (style: MarkStyle, ...kinds: Doorway["kind"][]): Marks => ({
    style,
    segments: Float64Array.from(
      doorways.filter(({ kind }) => kinds.includes(kind)).flatMap(({ ends }) => ends.flat()),
    ),
  });
  const doors = marks("doorway", "door", "gap");
  return {
    noun: "room",
    summary: [
      formatCount(rooms.length, "room") + (floors.length > 0 ? ` on ${floors.length} floors` : ""),
      formatCount(doors.segments.length / 4, "doorway"),
      ...((scale.metresPerUnit ?? scale.estimatedMetresPerUnit) === null ? [] : [formatArea(area, scale)]),
      ...(scale.metresPerUnit === null ? ["scale unknown"] : []),
    ].join(" · "),
    whyEmpty: rooms.length > 0 ? null : typeof outcome === "string" ? outcome : whyNoRooms(plan),
    box: frameDrawings([plan.drawing]),
    scale,
    faces: facesOfOutlines(rooms),
    marks: [doors, marks("window", "window"), marks("separator", "separator")],
    walls: facesOfOutlines(walls.map((polygon) => ({ polygon }))),
    corrections: (plan.settings.corrections ?? []).map((correction, i) => ({
      correction,
      staleReason: staleCorrections.find(({ index }) => index === i)?.reason ?? null,
    })),
    trust: found && rooms.length > 0 ? { confidence: found.confidence, isDoubtful: found.isDoubtful } : null,
    confidences: Float64Array.from(rooms, ({ confidence }) => confidence),
    printedAreas: Float64Array.from(rooms, (room) =>
      differsFromPrint(room) ? room.printedSquareMetres! : NaN,
    ),
    scaleReport,
    placing: { anchors: plan.settings.anchors, bearing: plan.settings.bearing },
    floors: floors.map((floor) => ({ ...floor, area: floorArea(floor, rooms) })),
    doubts: doubts.map((doubt) => withRemedies(doubt, rooms)),
    doorWidth: found?.doorWidth ?? null,
    reading: found?.reading ?? null,
    readings,
    guidance: { doorWidth, wallRules, reading },
  };
}

function showScale(plan: Plan): ShownScale {
  const report = explainScale(plan);
  return {
    ...report,
    evidence: report.evidence.map((it) => ({ ...it, sentence: describeEvidence(it) })),
    isSaved: plan.settings.metresPerUnit !== undefined,
  };
}
