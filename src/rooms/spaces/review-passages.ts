// Decides which of the openings that were proposed really divide two spaces.
import { groupBy } from "../../collections.js";
import { lengthOf } from "../../geometry/line.js";
import { ramp, weigh } from "../evidence.js";
import { drawsDoors, type Opening } from "../openings/opening.js";
import { PASSAGES } from "../thresholds/index.js";
import { WEIGHTS } from "../weights.js";
import { isRoomy, type WallStyle } from "./floors.js";
import { isDoorSized, partitionsAtDoors, type Passage } from "./passages.js";
import { across, type Space, type Spaces } from "./spaces.js";

/** What speaks for and against an opening without a door dividing two spaces. Each is from 0 to 1. */
export type PassageEvidence = Record<
  /** It is wide against a door, against the smaller space, or against a long and narrow one. */
  | "wide"
  | "wideForRoom"
  | "wideForCorridor"
  /** The smaller space is a niche, or has no other way in. */
  | "niche"
  | "onlyWayIn"
  /** The smaller space has other ways in, and the larger one has none. */
  | "onlyWayOn"
  /** It lies between two ends of a wall, has lines along it, or follows no wall's end. */
  | "faced"
  | "lined"
  | "neck"
  /** The end that it starts from is much wider than long, like the side of a pier between two doors. */
  | "stubby"
  /** Both spaces have labels; the smaller has; it has none though other rooms do. */
  | "bothLabelled"
  | "labelled"
  | "unlabelled"
  /** Other doorways have doors; both spaces have one of their own. */
  | "amongDoors"
  | "bothHaveDoors"
  /** Another bare opening joins the same two spaces, as on both sides of an island. */
  | "twice"
  /** It leads outside; and does so from a small space with a door, such as a porch. */
  | "outside"
  | "porch",
  number
>;

export interface Decision {
  readonly opening: Opening;
  readonly evidence: PassageEvidence;
  /** The chance that it divides two spaces. */
  readonly chance: number;
}

/** Takes away the virtual edges that turn out to cross the floor of one room, the likeliest first. */
export function reviewPassages(
  spaces: Spaces,
  passages: readonly Passage[],
  style: WallStyle,
): { kept: Passage[]; decisions: Decision[] } {
  const { door } = spaces.fabric;
  const sidesOf = ({ cells }: Passage): Space[] => cells.map((cell) => spaces.of(cell));
  const isBetweenTwo = (passage: Passage): boolean => sidesOf(passage)[0] !== sidesOf(passage)[1];
  const areRoomy = (passage: Passage): boolean => sidesOf(passage).every((space) => isRoomy(space, door));
  const amongDoors = drawsDoors(passages.filter(isBetweenTwo).map(({ opening }) => opening));

  const doubtful = passages.filter(
    (it) => isBetweenTwo(it) && ["gap", "wide", "lined"].includes(it.opening.kind),
  );
  const pairOf = (passage: Passage): string =>
    sidesOf(passage)
      .map(({ id }) => id)
      .sort()
      .join();
  const pairs = groupBy(
    doubtful.filter(({ opening }) => opening.kind !== "lined"),
    pairOf,
  );
  const twins = new Set([...pairs.values()].filter(({ length }) => length > 1).flat());
  const evidenceOf = (passage: Passage): PassageEvidence =>
    gatherEvidence(passage.opening, sidesOf(passage), spaces, style, amongDoors, twins.has(passage));
  const chances = new Map(doubtful.map((it) => [it, weigh(evidenceOf(it), WEIGHTS.passage)]));

  const partitions = partitionsAtDoors(spaces, passages.filter(areRoomy));
  const decisions: Decision[] = [];
  for (const passage of doubtful.sort((a, b) => chances.get(a)! - chances.get(b)!)) {
    if (!isBetweenTwo(passage) || (!passage.isClear && areRoomy(passage))) continue;
    const { opening, cells } = passage;
    const evidence = evidenceOf(passage);
    const chance = weigh(evidence, WEIGHTS.passage);
    decisions.push({ opening, evidence, chance });
    if (chance > 1 / 2 || !partitions.joinUnlessParted(...cells)) continue;
    if (isDoorSized(opening, door)) spaces.of(cells[0]).gaps -= 2;
  }
  if (style.showsDoors) openAlleys(spaces, passages);
  for (const passage of passages) if (!isBetweenTwo(passage)) giveThresholdToRoom(spaces, passage);
  return { kept: passages.filter(isBetweenTwo), decisions };
}

function gatherEvidence(
  opening: Opening,
  [a, b]: Space[],
  spaces: Spaces,
  style: WallStyle,
  amongDoors: boolean,
  hasTwin: boolean,
): PassageEvidence {
  const { door } = spaces.fabric;
  const [length, lesser] = [lengthOf(opening), a.area < b.area ? a : b];
  const outside = Number(a === spaces.outside || b === spaces.outside);
  const inside = 1 - outside;
  const spansCorridor = ({ area, width }: Space): number =>
    ramp(length / width, PASSAGES.wideForCorridor) * ramp(area / width ** 2, PASSAGES.corridor);
  const hasOtherWay = ({ doors, gaps }: Space): boolean => doors + gaps > Number(isDoorSized(opening, door));
  return {
    wide: inside * ramp(length / door, PASSAGES.wide),
    wideForRoom: ramp(length / Math.sqrt(lesser.area), PASSAGES.wideForRoom),
    wideForCorridor: opening.isFaced ? 0 : inside * Math.max(spansCorridor(a), spansCorridor(b)),
    niche: 1 - ramp(lesser.area / door ** 2, PASSAGES.niche),
    onlyWayIn: Number(!hasOtherWay(lesser)),
    onlyWayOn: inside * Number(hasOtherWay(lesser) && !hasOtherWay(lesser === a ? b : a)),
    faced: Number(opening.isFaced === true),
    lined: Number(opening.kind === "lined"),
    neck: Number(opening.isFaced === undefined),
    stubby: inside * ramp(opening.depth / (opening.approach ?? Infinity), PASSAGES.stubby),
    bothLabelled: inside * Number(a.labels > 0 && b.labels > 0),
    labelled: Number(lesser.labels > 0),
    unlabelled: Number(style.showsLabels && lesser.labels === 0),
    amongDoors: inside * Number(amongDoors),
    bothHaveDoors: inside * Number(a.doors > 0 && b.doors > 0),
    twice: inside * Number(hasTwin),
    outside,
    porch:
      outside *
      Number(amongDoors && opening.kind !== "lined") *
      (1 - ramp(lesser.area / door ** 2, PASSAGES.porch)),
  };
}

/** Gives back to the outside what only bare gaps part from it, if no doorway leads on from there: a yard, or the way between two buildings. */
function openAlleys(spaces: Spaces, passages: readonly Passage[]): void {
  const ways = passages.flatMap(({ opening: { kind }, cells }) =>
    cells.map((cell, i) => ({
      kind,
      isBare: kind === "gap" || kind === "wide",
      space: spaces.of(cell),
      other: spaces.of(cells[1 - i]),
    })),
  );
  const bySpace = groupBy(
    ways.filter(({ space, other }) => space !== other && space !== spaces.outside),
    ({ space }) => space,
  );
  if (bySpace.size < PASSAGES.fewestForAlleys) return;
  for (const [space, own] of bySpace) {
    const outer = own.filter(({ other }) => other === spaces.outside);
    const leadsOn = own.some(
      ({ other, kind, isBare }) => other !== spaces.outside && (kind === "door" || isBare),
    );
    const isWideOpen = outer.length > 1 || outer[0]?.kind === "wide";
    if (isWideOpen && outer.every(({ isBare }) => isBare) && !leadsOn && space.labels === 0)
      spaces.join(spaces.fabric.outside, space.id);
  }
}

/** The floor within an opening that has one room on both sides is that room's. */
function giveThresholdToRoom(spaces: Spaces, { opening, index, cells: [side] }: Passage): void {
  if (opening.kind === "crack") return;
  for (const cell of spaces.fabric.openingCells.get(index) ?? []) {
    const others = spaces.around[cell]
      .map((contact) => across(contact, cell))
      .filter((other) => spaces.isFloor[other]);
    if (others.every((other) => spaces.of(other) === spaces.of(side))) spaces.join(side, cell);
  }
}
