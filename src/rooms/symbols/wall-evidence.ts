import { groupBy, quantile, sum } from "../../collections.js";
import { ramp } from "../evidence.js";
import { traitsOf, weightOf } from "../sight/figure-traits.js";
import { totalLength } from "../sight/figure.js";
import { lightnessOf, saturationOf } from "../sight/pens.js";
import { Traits } from "../sight/traits.js";
import { WALL_CLUES as CLUES } from "../thresholds/index.js";
import { type FigureClues, gatherFigureClues, type Surroundings } from "./figure-clues.js";

/** What all the work of a figure's pen is like. Each is from 0 to 1. */
type PenClues = Record<
  /** Against the plan's other pens: how heavy it is, and how far it reaches. */
  | "penWeight"
  | "penSpread"
  /** The means of its figures' clues. */
  | "penNetwork"
  | "penCurly"
  | "penBlocks"
  | "penBlobs"
  | "penSpecks"
  | "penAskew"
  | "penCrossing"
  | "penHoldsDoors"
  | "penDrawsDoors"
  | "pale"
  | "vivid"
  | "dashed"
  | "faint",
  number
>;

/** What speaks for and against a figure being part of a wall. */
export type WallEvidence = FigureClues & PenClues;

export function gatherWallEvidence(around: Surroundings): WallEvidence[] {
  const own = gatherFigureClues(around);
  const pens = gatherPenClues(around, own);
  return own.map((clues, i) => Object.assign(clues, pens.get(around.figures[i].pen)));
}

function gatherPenClues(
  { figures, doors, grain }: Surroundings,
  own: readonly FigureClues[],
): Map<string, PenClues> {
  const lengthOf = (i: number): number => traitsOf(figures[i]).length;
  // The length that looks like structure. The page's frame has very long sides, which count for less.
  const massOf = (i: number): number =>
    Math.min(lengthOf(i), CLUES.longestMass * grain * traitsOf(figures[i]).strokes) *
    Math.max(CLUES.leastMass, own[i].network * (1 - own[i].curlyPiece) * (1 - own[i].block));
  const pens = [...groupBy(figures.keys(), (i) => figures[i].pen).values()].map((members) => {
    const mass = sum(members, massOf);
    const whole = members.reduce((all, i) => all.add(traitsOf(figures[i])), new Traits());
    return {
      members,
      mass,
      whole,
      weight: sum(members, (i) => massOf(i) * weightOf(figures[i], grain)) / mass,
    };
  });
  const most =
    quantile(
      pens.map(({ mass }) => mass),
      1,
    ) ?? 0;
  const main = pens.filter(({ mass }) => mass >= CLUES.mainPen * most);
  const heaviest =
    quantile(
      main.map(({ weight }) => weight),
      1,
    ) ?? 0;
  const spread =
    quantile(
      main.map(({ whole }) => whole.size),
      0.5,
    ) ?? 0;

  const swung = groupBy(
    doors.flatMap(({ strokes }) => strokes),
    ({ figure }) => figure.pen,
  );
  const pensAtHinges = doors.flatMap(({ jambs }) => [...new Set(jambs.map(({ pen }) => pen))]);
  const hung = groupBy(pensAtHinges, (pen) => pen);

  return new Map(
    pens.map(({ members, whole, weight }) => {
      const { shape, pen } = figures[members[0]];
      const colour = shape.stroke ?? shape.fill ?? "#ffffff";
      const mean = (name: keyof FigureClues): number =>
        sum(members, (i) => lengthOf(i) * own[i][name]) / whole.length;
      const clues: PenClues = {
        penWeight: ramp(weight / heaviest, CLUES.penWeights),
        penSpread: ramp(whole.size / spread, CLUES.penSpreads),
        penNetwork: mean("network"),
        penCurly: mean("curlyPiece"),
        penBlocks: mean("block"),
        penBlobs: mean("blob"),
        penSpecks: mean("speck"),
        penAskew: mean("askew"),
        penCrossing: mean("crossing"),
        penHoldsDoors: (hung.get(pen)?.length ?? 0) / (doors.length + 1),
        penDrawsDoors: ramp(totalLength(swung.get(pen) ?? []) / whole.length, CLUES.swingShares),
        pale: lightnessOf(colour),
        vivid: saturationOf(colour),
        dashed: Number(shape.dashed && shape.stroke !== null),
        faint:
          1 -
          (shape.fill !== null && (shape.stroke ?? shape.fill) === shape.fill
            ? shape.fillOpacity
            : shape.strokeOpacity),
      };
      return [pen, clues];
    }),
  );
}
