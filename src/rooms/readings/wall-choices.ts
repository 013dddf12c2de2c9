import { groupBy, joined, sum } from "../../collections.js";
import { ramp } from "../evidence.js";
import { lengthOfFigures, traitsOf } from "../sight/figure-traits.js";
import type { Figure } from "../sight/figure.js";
import { isInked } from "../sight/pens.js";
import type { Sorting } from "../symbols/sorting.js";
import { CHOICES } from "../thresholds/index.js";
import type { Walls } from "../walls/survey.js";

/** One answer to which figures are walls. */
export interface WallChoice extends Walls {
  readonly id: string;
  readonly description: string;
}

/** Most choices are never tried, so their pens are ranked only when asked for. */
class Choice implements WallChoice {
  private pens: Set<string> | undefined;

  constructor(
    readonly id: string,
    readonly description: string,
    readonly figures: ReadonlySet<Figure>,
    readonly length: number,
    private readonly sorting: Sorting,
  ) {}

  get mainPens(): Set<string> {
    return (this.pens ??= mainPensOf([...this.figures], this.sorting));
  }
}

/** The choices that differ from each other, the likeliest first. */
export function proposeWalls(sorting: Sorting): WallChoice[] {
  const { candidates, penChances, declared, thickInk } = sorting;
  const chanceOf = (figure: Figure): number => candidates.get(figure)!.chance;
  const pens = rankPens([...candidates.keys()], sorting).map(({ figures }) => figures);
  const all = joined(pens);
  const over = (least: number, figures = all): Figure[] => figures.filter((it) => chanceOf(it) >= least);
  const isFrame = (figure: Figure): boolean => candidates.get(figure)!.evidence.frame > 0;
  const isNamed = (figure: Figure): boolean => candidates.get(figure)!.evidence.namedWall > 0;
  const plain = pens.map((pen) => pen.filter((it) => !isSymbol(it, sorting) && !isFrame(it)));
  const ofPens = (...ranks: number[]): Figure[] => joined(ranks.map((rank) => plain[rank] ?? []));
  const pensOver = (least: number): Figure[] =>
    joined(
      pens.map((pen, rank) =>
        penChances.get(pen[0].pen)! > least ? plain[rank] : over(least + CHOICES.loneFigure, pen),
      ),
    );

  const proposals: [id: string, description: string, figures: () => Figure[]][] = [
    [
      "likely",
      "the pens that are likely walls",
      () => [...pensOver(CHOICES.likely), ...over(CHOICES.possible).filter(isNamed)],
    ],
    ["first-pen", "the likeliest pen alone", () => ofPens(0)],
    ["possible", "all pens that may be walls", () => pensOver(CHOICES.possible)],
    ["probable", "the lines that are probably walls", () => over(CHOICES.probable)],
    ["two-pens", "the two likeliest pens", () => ofPens(0, 1)],
    ["all", "all lines but symbols", () => joined(plain)],
    ["sure", "the surest lines alone", () => over(CHOICES.sure)],
    ["three-pens", "the three likeliest pens", () => ofPens(0, 1, 2)],
    ["second-pen", "the second likeliest pen alone", () => ofPens(1)],
    ["first-and-third-pens", "the likeliest and the third likeliest pen", () => ofPens(0, 2)],
    [
      "with-frames",
      "all lines but symbols, and what looks like a frame",
      () => joined([...plain, all.filter(isFrame)]),
    ],
  ];
  const choices: Choice[] = [];
  for (const [id, description, list] of proposals) {
    const figures = new Set(list());
    for (const figure of declared) figures.add(figure);
    const listed = [...figures];
    const length = lengthOfFigures(listed);
    const isLike = (other: Choice): boolean => {
      const least = CHOICES.alike * Math.max(length, other.length);
      return (
        Math.min(length, other.length) >= least &&
        lengthOfFigures(listed.filter((it) => other.figures.has(it))) > least
      );
    };
    if (figures.size === 0 || choices.some(isLike)) continue;
    choices.push(new Choice(id, description, figures, length, sorting));
  }

  if (!thickInk || choices.length === 0) return choices;
  const untraced = over(CHOICES.probable, [...choices[0].figures]).filter((it) => !thickInk.traced.has(it));
  const figures = new Set([...untraced, ...thickInk.parts, ...declared]);
  return [
    {
      id: "thick-ink",
      description: "the thick parts of the traced ink",
      figures,
      mainPens: choices[0].mainPens,
    },
    ...choices,
  ];
}

/** From 0 to 1. To differ about a pen that may as well draw walls as not costs nothing. */
export function likenessOf({ figures }: Walls, other: Walls, { penChances }: Sorting): number {
  const disputed = [...figures, ...other.figures].filter((it) => figures.has(it) !== other.figures.has(it));
  const certaintyOf = ({ pen }: Figure): number => Math.abs(2 * (penChances.get(pen) ?? 1) - 1);
  const difference = sum(disputed, (it) => traitsOf(it).length * certaintyOf(it));
  return 1 - ramp(difference / lengthOfFigures(other.figures), CHOICES.differences);
}

/** Even in the walls' pen. A short piece of wall between two doors has a low chance too, but is not curly. */
function isSymbol(figure: Figure, { candidates }: Sorting): boolean {
  const { chance, evidence } = candidates.get(figure)!;
  const curly = Math.max(evidence.curlyFigure, evidence.curlyPiece, evidence.curlyGroup);
  return (
    chance <= CHOICES.hopeless ||
    (chance <= CHOICES.probable && curly + CHOICES.busy * evidence.busyGroup >= CHOICES.curly)
  );
}

/** By how much sure, heavy and slim line work each has. */
function rankPens(
  figures: readonly Figure[],
  { candidates }: Sorting,
): { figures: Figure[]; mass: number }[] {
  const massOf = (figure: Figure): number => {
    const { chance, evidence } = candidates.get(figure)!;
    const bulky = Math.max(evidence.floor, evidence.blob, evidence.block);
    return (
      traitsOf(figure).length *
      chance ** 3 *
      (CHOICES.lightPen + evidence.penWeight ** 2) *
      (1 - CHOICES.bulkyFigure * bulky)
    );
  };
  return [...groupBy(figures, ({ pen }) => pen).values()]
    .map((pen) => ({ figures: pen, mass: sum(pen, massOf) }))
    .sort((a, b) => b.mass - a.mass);
}

/** The leading pens, those of the leader's colour, and the user's. */
function mainPensOf(figures: readonly Figure[], sorting: Sorting): Set<string> {
  const ranked = rankPens(figures, sorting);
  const inkOf = ([{ shape }]: Figure[]): string | null => (isInked(shape.fill) ? shape.fill : shape.stroke);
  const main = ranked.filter(
    (pen) => pen.mass > CHOICES.rivalPen * ranked[0].mass || inkOf(pen.figures) === inkOf(ranked[0].figures),
  );
  return new Set([...main.map((pen) => pen.figures[0]), ...sorting.declared].map(({ pen }) => pen));
}
