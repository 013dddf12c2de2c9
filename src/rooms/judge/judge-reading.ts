// Judges a reading by its result alone.
import { quantile, sum } from "../../collections.js";
import { polygonArea } from "../../geometry/polygon.js";
import { oddsOf, ramp, weigh } from "../evidence.js";
import type { Layout } from "../spaces/layout.js";
import { READING_CLUES as CLUES } from "../thresholds/index.js";
import { WEIGHTS } from "../weights.js";
import { gatherRoomEvidence, isEntered, type RoomEvidence, shareThat } from "./room-evidence.js";
import { type Tally, tallyLayout } from "./tally.js";
import type { Witnesses } from "./witnesses.js";

/** What can be said of a layout by itself. */
type LayoutEvidence = Record<
  /** The mean chance of its rooms, and how well likely walls vouch for their outlines. */
  | "goodRooms"
  | "walled"
  /** The shares of likely walls that are near no room, or inside one, and how much of the building is wall. */
  | "looseWalls"
  | "wallsInside"
  | "bulky"
  /** Door symbols that join no two spaces; rooms with a way in; labels with a room to themselves. */
  | "idleDoors"
  | "entered"
  | "labelsApart"
  /** The door width against that of the symbols, of the doorways found, and of the rooms. */
  | "doorOffSymbols"
  | "doorOffDoorways"
  | "doorSmall"
  | "doorLarge"
  /** Its walls are the first that were proposed, or nearly. */
  | "firstWalls"
  | "usualWalls",
  number
>;

/** And against its rivals: how much good floor it has by area, by side and by count. */
export type ReadingEvidence = LayoutEvidence & Record<"byArea" | "bySide" | "byCount", number>;

export interface Judged {
  readonly layout: Layout;
  readonly tally: Tally;
  readonly roomEvidence: readonly RoomEvidence[];
  /** For each room, the chance that it is right. */
  readonly chances: readonly number[];
  readonly layoutEvidence: LayoutEvidence;
}

export interface Verdict {
  readonly evidence: ReadingEvidence;
  /** Only the differences between rivals mean something. */
  readonly score: number;
}

export function judgeLayout(
  layout: Layout,
  witnesses: Witnesses,
  { firstWalls, usualWalls }: Pick<LayoutEvidence, "firstWalls" | "usualWalls">,
): Judged {
  const tally = tallyLayout(layout, witnesses);
  const roomEvidence = gatherRoomEvidence(tally, layout.door, witnesses);
  const chances = roomEvidence.map((evidence) => weigh(evidence, WEIGHTS.room));
  return {
    layout,
    tally,
    roomEvidence,
    chances,
    layoutEvidence: {
      ...gatherLayoutEvidence(layout, tally, chances, witnesses),
      firstWalls,
      usualWalls,
    },
  };
}

/** The best first. Of equals, the earlier. */
export function rankReadings<T extends Judged>(rivals: readonly T[]): (T & Verdict)[] {
  const goodFloor = (power: number): number[] =>
    rivals.map(({ tally, chances }) => sum(tally.rooms, ({ area }, i) => area ** power * chances[i] ** 2));
  const [areas, sides, counts] = [goodFloor(1), goodFloor(1 / 2), goodFloor(0)];
  return rivals
    .map((rival, i) => {
      const evidence = {
        ...rival.layoutEvidence,
        byArea: areas[i] / Math.max(...areas) || 0,
        bySide: sides[i] / Math.max(...sides) || 0,
        byCount: Math.log((counts[i] + CLUES.spareRooms) / (Math.max(...counts) + CLUES.spareRooms)),
      };

      return {
        ...rival,
        evidence,
        score: rival.chances.length === 0 ? -Infinity : oddsOf(evidence, WEIGHTS.reading),
      };
    })
    .sort((a, b) => b.score - a.score || 0);
}

function gatherLayoutEvidence(
  { door, walls }: Layout,
  tally: Tally,
  chances: readonly number[],
  { wallPoints, doors, labels }: Witnesses,
): Omit<LayoutEvidence, "firstWalls" | "usualWalls"> {
  const { rooms, doorwayWidths } = tally;
  const total = (measure: (room: (typeof rooms)[number]) => number): number => sum(rooms, measure);
  const offBy = (width: number): number => Math.max(width / door, door / width);
  const trustIn = (count: number): number => count / (count + CLUES.fewWitnesses);
  const middleSide = Math.sqrt(
    quantile(
      rooms.map(({ area }) => area),
      0.5,
    ) ?? 0,
  );
  const usualDoorway = quantile(doorwayWidths, CLUES.usualDoorway) ?? door;
  return {
    goodRooms: sum(chances, (chance) => chance) / chances.length || 0,
    walled: total(({ walled }) => walled) / total(({ perimeter }) => perimeter) || 0,
    looseWalls: tally.looseWalls.length / wallPoints.length || 0,
    wallsInside: total(({ wallsInside }) => wallsInside.length) / wallPoints.length || 0,
    bulky: ramp(sum(walls, polygonArea) / total(({ area }) => area), CLUES.bulky),
    idleDoors: doors?.swings.length ? doors.trust * (1 - tally.partingDoors / doors.swings.length) : 0,
    entered: shareThat(rooms, isEntered),
    labelsApart:
      trustIn(labels.length) * (total((room) => Number(room.labels > 0)) / labels.length - 0.5) || 0,
    doorOffSymbols: doors ? doors.trust * ramp(offBy(doors.width), CLUES.offSymbols) : 0,
    doorOffDoorways: trustIn(doorwayWidths.length) * (ramp(offBy(usualDoorway), CLUES.offDoorways) - 0.5),
    doorSmall: ramp(middleSide / door, CLUES.doorSmall),
    doorLarge: 1 - ramp(Math.sqrt(tally.usualArea) / door, CLUES.doorLarge),
  };
}
