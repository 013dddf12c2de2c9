import { crossingShare, directionOf, lengthOf } from "../../geometry/line.js";
import { step } from "../../geometry/point.js";
import { rectangleAround, sidesOf } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import type { Survey } from "../survey/survey.js";
import type { Border, Fabric } from "../walls/fabric.js";
import { findGaps } from "./gaps.js";
import { matchLeaves } from "./leaves.js";
import { coveredLength, type Opening, SYMBOL_SLACK } from "./opening.js";
import { gapReader } from "./read-gaps.js";
import { hangDoor, joinDoubleDoors, thresholdsOfSymbols } from "./thresholds.js";
import { outlineTiers } from "./tiers.js";

const PRECEDENCE: readonly Opening["kind"][] = ["door", "window", "crack", "lined", "gap", "wide"];

export function findOpenings(fabric: Fabric, survey: Survey): Opening[] {
  const { door } = survey;
  const openings: Opening[] = [];
  const taken = new LineIndex<Opening>();
  const offer = (opening: Opening): void => {
    if (taken.around(opening, door).some((other) => clashes(opening, other, door))) return;
    openings.push(opening);
    taken.add(opening);
  };

  const outlines = outlineTiers(fabric);
  const faces = new LineIndex(outlines[outlines.length - 1].faces);
  const gaps = outlines.map((outline) => findGaps(outline, door));
  const leaves = matchLeaves(gaps, survey);
  const read = gapReader(fabric, survey, leaves);
  const tiers = gaps.map((tier) => tier.map(read).filter((opening) => opening !== null));
  for (const kind of PRECEDENCE) {
    for (const tier of tiers) {
      const group = tier.filter((opening) => opening.kind === kind);
      group.sort((a, b) => lengthOf(a) - a.depth - (lengthOf(b) - b.depth)).forEach(offer);
    }
    if (kind !== "door") continue;
    for (const threshold of joinDoubleDoors(leaves.looseSwings, door))
      offer(hangDoor(threshold, faces, door));
  }
  for (const threshold of thresholdsOfSymbols(survey, faces, taken)) offer(hangDoor(threshold, faces, door));
  return openings;
}

/** The virtual lines that close an opening. One without depth is there twice, so that it winds around nothing. */
export function closingBorders(opening: Opening, index: number, door: number): Border[] {
  if (opening.isShut) return [];
  const overlap = door / 100;
  const direction = directionOf(opening);
  const line = { from: step(opening.from, direction, -overlap), to: step(opening.to, direction, overlap) };
  const rings = [
    opening.depth > overlap ? rectangleAround(line, opening.depth) : [line.from, line.to],
    ...opening.ties.map(({ from, to }) => [from, step(to, directionOf({ from, to }), overlap)]),
  ];
  return rings.flatMap(sidesOf).map((side) => ({ ...side, opening: index }));
}

/** Whether an opening repeats one that was taken before it, or is a bare gap that would cut through it. */
function clashes(opening: Opening, taken: Opening, door: number): boolean {
  const margin = (opening.depth + taken.depth) / 2 + (opening.kind === "crack" ? 0 : SYMBOL_SLACK * door);
  const isBare = opening.kind === "gap" || opening.kind === "wide";
  const shared = coveredLength(opening, [taken], margin);
  if (
    shared >
    (isBare && taken.kind !== "crack" ? Math.min(lengthOf(opening), lengthOf(taken)) : lengthOf(opening)) *
      0.6
  )
    return true;
  const share = crossingShare(opening, taken);
  return isBare && share !== null && share > 0.2 && share < 0.8;
}
