import { crossingShare, directionOf, lengthOf, type Line, middleOf } from "../../geometry/line.js";
import { step } from "../../geometry/point.js";
import { rectangleAround, sidesOf } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import type { Label } from "../symbols/labels.js";
import type { Border, Fabric } from "../walls/fabric.js";
import type { Survey } from "../walls/survey.js";
import { hangDoor, joinDoubleDoors, thresholdsOfSymbols } from "./door-lines.js";
import { findGaps } from "./gaps.js";
import { matchLeaves } from "./leaves.js";
import { findNecks } from "./necks.js";
import { coveredLength, type Opening, SYMBOL_SLACK } from "./opening.js";
import { gapReader } from "./read-gaps.js";
import { outlineTiers } from "./tiers.js";

const PRECEDENCE: readonly Opening["kind"][] = ["door", "window", "crack", "lined", "gap", "wide"];

export function findOpenings(
  fabric: Fabric,
  survey: Survey,
  labels: readonly Label[],
): { openings: Opening[]; leaks: Line[] } {
  const { door } = survey;
  const outlines = outlineTiers(fabric);
  const faces = new LineIndex(outlines[outlines.length - 1].faces);
  const gaps = outlines.map((outline) => findGaps(outline, door));
  const leaves = matchLeaves(gaps, survey);
  const read = gapReader(fabric, survey, leaves);
  const tiers = gaps.map((tier) => tier.map(read).filter((opening) => opening !== null));
  const hung = joinDoubleDoors(leaves.looseSwings, door).map((line) => hangDoor(line, faces, door));
  const offers = PRECEDENCE.flatMap((kind) => [
    ...tiers.flatMap((tier) =>
      tier.filter((it) => it.kind === kind).sort((a, b) => lengthOf(a) - a.depth - (lengthOf(b) - b.depth)),
    ),
    ...(kind === "door" ? hung : []),
  ]);
  const inGaps = withoutClashes(offers, door);
  const symbols = thresholdsOfSymbols(survey, faces, new LineIndex(inGaps)).map((line) =>
    hangDoor(line, faces, door),
  );
  const openings = symbols.length === 0 ? inGaps : withoutClashes([...inGaps, ...symbols], door);
  const closed = openings.flatMap((opening, index) => closingBorders(opening, index, door));
  const drawsDoors =
    openings.filter(({ kind }) => kind === "door").length >=
    Math.max(2, openings.filter(({ kind }) => kind === "gap").length / 2);
  const hasFurniture =
    survey.swings.filter(({ strokes }) => survey.mainPens.has(strokes[0].figure.pen)).length >
    survey.swings.length / 2;
  const isLined = (line: Line): boolean => {
    if (
      !survey.index.nearest(
        middleOf(line),
        door / 4,
        (it) => it.meaning === "detail" || it.meaning === "window",
      )
    )
      return false;
    const panes = survey.index
      .around(line, door / 4)
      .filter(
        (it) => (it.meaning === "detail" || it.meaning === "window") && it.length < lengthOf(line) + 2 * door,
      );
    return coveredLength(line, panes, door / 4) > 0.75 * lengthOf(line);
  };
  const { necks, leaks } = findNecks([...outlines[fabric.minors.includes(1) ? 2 : 1].faces, ...closed], {
    labels: labels.map(({ at }) => at),
    door,
    drawsDoors,
    hasFurniture,
    isLined,
  });
  const all = [...openings, ...necks];
  (globalThis as any).O = all;
  return { openings: all, leaks };
}

/** Of openings that clash, the first is kept. */
function withoutClashes(offers: readonly Opening[], door: number): Opening[] {
  const index = new LineIndex(offers);
  const taken = new Set<Opening>();
  for (const offer of offers) {
    if (!index.around(offer, door).some((other) => taken.has(other) && clashes(offer, other, door)))
      taken.add(offer);
  }
  return [...taken];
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
