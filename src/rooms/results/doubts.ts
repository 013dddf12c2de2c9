// Says in words what the judge held against a reading and its rooms.
import { best } from "../../collections.js";
import { directionOf, middleOf } from "../../geometry/line.js";
import { normal, type Point, step } from "../../geometry/point.js";
import type { Judged } from "../judge/judge-reading.js";
import type { RoomEvidence } from "../judge/room-evidence.js";
import type { Doubt, Room } from "../rooms.js";
import type { Layout } from "../spaces/layout.js";
import type { Sorting } from "../symbols/sorting.js";
import { DOUBTS, PASSAGES } from "../thresholds/index.js";
import { WEIGHTS } from "../weights.js";

type Complaint = Pick<Doubt, "code"> & { readonly words: string };

const NOT_ENCLOSED: Complaint = {
  code: "weak-outline",
  words: "may be no room: much of its outline is not drawn as wall",
};
const ODD: Complaint = {
  code: "odd-shape",
  words: "has an odd outline: furniture may bite into it, or it may be several rooms",
};
const SMALL: Complaint = {
  code: "small",
  words: "is very small: it may be furniture, a shaft or part of another room",
};
const APART: Complaint = {
  code: "apart",
  words: "stands apart from the building: it may be a legend or a panel",
};

const COMPLAINTS: Partial<Record<keyof RoomEvidence, Complaint>> = {
  unlabelled: { code: "unlabelled", words: "has no label, though other rooms do" },
  boxy: ODD,
  winding: ODD,
  curly: ODD,
  slim: { code: "odd-shape", words: "is long and narrow: it may be a wall, a counter or a strip outdoors" },
  tiny: SMALL,
  island: SMALL,
  margin: { code: "outdoors", words: "may be the page or the grounds: it lies around the other rooms" },
  overlooked: { code: "outdoors", words: "may be outdoors: the windows of other rooms look into it" },
  scrap: SMALL,
  walled: NOT_ENCLOSED,
  open: NOT_ENCLOSED,
  crossed: { code: "merged", words: "may be several rooms: what looks like a wall runs through it here" },
  doorsInside: { code: "merged", words: "may be several rooms: this door has it on both sides" },
  shut: { code: "no-way-in", words: "has no way in" },
  apart: APART,
  foreign: APART,
  foreignPanel: APART,
};

/** The main thing held against a room, if it is in doubt. `index` is its place in the layout. */
export function doubtAbout(room: Room, index: number, { roomEvidence, tally }: Judged): Doubt[] {
  if (room.confidence >= DOUBTS.room) return [];
  // A clue that speaks for a room counts against it by what it lacks.
  const harmOf = (clue: keyof RoomEvidence): number =>
    Math.max(0, WEIGHTS.room[clue]) - WEIGHTS.room[clue] * roomEvidence[index][clue];
  const clue = best(Object.keys(COMPLAINTS) as (keyof RoomEvidence)[], harmOf)!;
  const { wallsInside, doorsInside } = tally.rooms[index];
  const places = clue === "crossed" ? wallsInside : clue === "doorsInside" ? doorsInside : [];
  const { code, words } = COMPLAINTS[clue]!;
  const message = `${titleOf(room)} ${words}.`;
  return [{ code, message, at: places[places.length >> 1] ?? room.label, room: room.number }];
}

/** Doubts about what is not among the rooms. `isRoom` tells the places that corrections have settled. */
export function doubtsAboutPlan(
  { layout, tally, chances, layoutEvidence }: Judged,
  isRoom: (at: Point) => boolean,
  leftOut: readonly Point[],
): Doubt[] {
  const at = (code: Doubt["code"], message: string, place: Point): Doubt => ({
    code,
    message,
    at: place,
    room: null,
  });
  const loose = tally.looseWalls.filter((point) => !isRoom(point));
  const hasLooseWalls =
    layoutEvidence.looseWalls > DOUBTS.looseWalls && loose.length > 0 && chances.length > 0;
  return [
    ...layout.leaks.map((leak) => ({
      ...at("leak", "A space leaks to the outside here, so it is not among the rooms.", middleOf(leak)),
      opening: [leak.from, leak.to] as const,
    })),
    ...leftOut
      .filter((point) => !isRoom(point))
      .map((point) =>
        at("left-out", "This enclosed space does not look like a room, and is left out.", point),
      ),
    ...(hasLooseWalls
      ? [
          at(
            "loose-walls",
            "Many lines that look like walls bound no room, such as this one.",
            loose[loose.length >> 1],
          ),
        ]
      : []),
  ];
}

/** The openings that could have gone either way, unless a correction has settled them since. */
export function doubtsAboutOpenings(
  { decisions, door }: Layout,
  roomAt: (at: Point) => Room | undefined,
): Doubt[] {
  return decisions.flatMap(({ opening, chance }): Doubt[] => {
    if (Math.abs(chance - 1 / 2) > DOUBTS.closeCall) return [];
    const [at, past] = [middleOf(opening), opening.depth / 2 + PASSAGES.pastWall * door];
    const [a, b] = [-1, 1].map((sign) => roomAt(step(at, normal(directionOf(opening)), sign * past)));
    if (!a || !b || chance > 1 / 2 === (a === b)) return [];
    const message =
      a === b
        ? `${titleOf(a)} may be two rooms, divided at this opening.`
        : `${titleOf(a)} and ${titleOf(b).replace("R", "r")} may be one room, joined by this opening.`;
    return [
      {
        code: a === b ? "merged" : "split",
        message,
        at,
        room: a.number,
        opening: [opening.from, opening.to],
      },
    ];
  });
}

export function titleOf({ number, name }: Room): string {
  return `Room ${number}${name ? ` (${name})` : ""}`;
}

/** What the user can do about a whole plan that is in doubt. */
export function doubtAboutReading({ doors }: Sorting, isDoorGiven: boolean, isContested: boolean): Doubt {
  const message = isContested
    ? "Another reading fits about as well, and gives other rooms. Look at it, or say which lines are walls."
    : isDoorGiven || doors?.areTrusted
      ? "It is not clear which lines are the walls. Say which are, or try another reading."
      : "Few or no doors are drawn, so the door width is a guess. Set it, say which lines are walls, or try another reading.";
  return { code: "reading", message, at: null, room: null };
}
