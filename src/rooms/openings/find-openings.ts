import { createLocator, NONE } from "../../arrangement/index.js";
import { crossingShare, directionOf, lengthOf, type Line, middleOf } from "../../geometry/line.js";
import { type Point, step } from "../../geometry/point.js";
import { rectangleAround, sidesOf } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import type { Stroke } from "../sight/figure.js";
import { NECKS, OPENINGS } from "../thresholds/index.js";
import { type Border, CellKind, type Fabric } from "../walls/fabric.js";
import type { Survey } from "../walls/survey.js";
import { doorHanger, joinDoubleDoors, thresholdsOfSymbols } from "./door-lines.js";
import { findGaps } from "./gaps.js";
import { matchLeaves } from "./leaves.js";
import { findNecks } from "./necks.js";
import { coveredLength, drawsDoors, type Opening } from "./opening.js";
import { gapReader } from "./read-gaps.js";
import { outlineTiers } from "./tiers.js";

const PRECEDENCE: readonly Opening["kind"][] = ["door", "window", "crack", "lined", "gap", "wide"];

/**
 * Proposes a virtual edge for each gap in the walls, each door symbol, each neck and each of the
 * user's `closures`. `leaks` are the necks that are too wide to close.
 */
export function findOpenings(
  fabric: Fabric,
  survey: Survey,
  labels: readonly Point[],
  closures: readonly Line[],
): { openings: Opening[]; leaks: Line[] } {
  const { door } = survey;
  const tiers = outlineTiers(fabric);
  const hang = doorHanger(tiers.all.at(-1)!, tiers.heavy, door);
  const gaps = tiers.all.map((outline) => findGaps(outline, door));
  const leaves = matchLeaves(gaps, survey);
  const read = gapReader(survey, leaves);
  const heavy = new LineIndex(tiers.heavy.faces);
  const byTier = gaps.map((tier) =>
    tier
      .flatMap((gap) => read(gap) ?? [])
      .filter((it) => it.kind !== "wide" || !crossesWall(it, heavy, door)),
  );
  const offers = PRECEDENCE.flatMap((kind) => [
    ...byTier.flatMap((tier) =>
      tier.filter((it) => it.kind === kind).sort((a, b) => lengthOf(a) - a.depth - (lengthOf(b) - b.depth)),
    ),
    ...(kind === "door" ? joinDoubleDoors(leaves.looseSwings, door).map(hang) : []),
  ]);
  const inGaps = withoutClashes(offers, door);
  const symbols = thresholdsOfSymbols(survey, tiers.all.at(-1)!.faces, inGaps).map(hang);
  const openings = [
    ...(symbols.length === 0 ? inGaps : withoutClashes([...inGaps, ...symbols], door)),
    ...closures.map(({ from, to }): Opening => ({ from, to, kind: "crack", depth: 0, ties: [] })),
  ];

  const closing = openings.flatMap((opening, index) => closingBorders(opening, index, door));
  const swingsInWallPens = survey.swings.filter(({ strokes }) => survey.mainPens.has(strokes[0].figure.pen));
  const columns = new LineIndex(tiers.heavy.columns);
  const { necks, leaks } = findNecks([...tiers.heavy.faces, ...closing], {
    door,
    labels,
    drawsDoors: drawsDoors(openings),
    hasFurniture: swingsInWallPens.length > survey.swings.length / 2,
    isLined: (line) => isLined(line, survey),
    isOnColumn: (point) => columns.nearest(point, NECKS.tie * door) !== undefined,
  });
  return { openings: [...openings, ...withoutBuried(necks, fabric)], leaks };
}

/** The ends of solids look past walls that are single lines. */
function crossesWall(opening: Opening, faces: LineIndex<Line>, door: number): boolean {
  return faces
    .crossings(opening)
    .some(
      ({ line, share }) =>
        lengthOf(line) > OPENINGS.widest.faced * door && Math.min(share, 1 - share) > OPENINGS.crossingMargin,
    );
}

/** Triangles can straddle a thin wall, so that a strait from one of its faces to the other looks like a crack. */
function withoutBuried(necks: readonly Opening[], { arrangement, kinds }: Fabric): readonly Opening[] {
  if (!necks.some(({ kind }) => kind === "crack")) return necks;
  const locate = createLocator(arrangement);
  return necks.filter((neck) => {
    const cell = locate(...middleOf(neck));
    return neck.kind !== "crack" || cell === NONE || kinds[cell] === CellKind.open;
  });
}

/** Whether lines that are no walls run along a line and end near its ends, as glazing does. */
function isLined(line: Line, { index, door }: Survey): boolean {
  const { reach, overrun, share } = NECKS.glazing;
  const isPane = ({ meaning, length }: Stroke): boolean =>
    (meaning === "detail" || meaning === "window") && length < lengthOf(line) + overrun * door;
  if (!index.nearest(middleOf(line), reach * door, isPane)) return false;
  return (
    coveredLength(line, index.around(line, reach * door).filter(isPane), reach * door) >
    share * lengthOf(line)
  );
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
  const overlap = OPENINGS.overlap * door;
  const direction = directionOf(opening);
  const line = { from: step(opening.from, direction, -overlap), to: step(opening.to, direction, overlap) };
  const rings = [
    opening.depth > overlap ? rectangleAround(line, opening.depth) : [line.from, line.to],
    ...opening.ties.map(({ from, to }) => [from, step(to, directionOf({ from, to }), overlap)]),
  ];
  return rings.flatMap(sidesOf).map(({ from, to }) => ({ from, to, opening: index }));
}

/** Whether an opening repeats one that was taken before it, or is a bare gap that would cut through it. */
function clashes(opening: Opening, taken: Opening, door: number): boolean {
  const margin =
    (opening.depth + taken.depth) / 2 + (opening.kind === "crack" ? 0 : OPENINGS.symbolSlack * door);
  const isBare = opening.kind === "gap" || opening.kind === "wide";
  const shared = coveredLength(opening, [taken], margin);
  if (
    shared >
    (isBare && taken.kind !== "crack" ? Math.min(lengthOf(opening), lengthOf(taken)) : lengthOf(opening)) *
      OPENINGS.repeatShare
  )
    return true;
  const share = crossingShare(opening, taken);
  return isBare && share !== null && Math.min(share, 1 - share) > OPENINGS.crossingMargin;
}
