import { LineIndex } from "../line-index.js";
import { traitsOf } from "../sight/figure-traits.js";
import { type Figure, mayBeWall, redraw, type Stroke, strokesOf } from "../sight/figure.js";
import type { Sorting } from "../symbols/sorting.js";
import { sectorRadius, type Swing } from "../symbols/swings.js";
import { SURVEY } from "../thresholds/index.js";

/** Which figures a reading takes for walls. */
export interface Walls {
  readonly figures: ReadonlySet<Figure>;
  /** Figures in other pens may divide rooms, but take no bite out of one. */
  readonly mainPens: ReadonlySet<string>;
}

/** The line work as one reading takes it, before it is arranged. Its figures are copies, with meanings of their own. */
export interface Survey {
  readonly figures: readonly Figure[];
  readonly strokes: readonly Stroke[];
  readonly index: LineIndex<Stroke>;
  readonly swings: readonly Swing[];
  /** The width of a typical door: the unit of every threshold that follows. */
  readonly door: number;
  readonly mainPens: ReadonlySet<string>;
}

export function surveyReading(sorting: Sorting, walls: Walls, door: number): Survey {
  const fits = (radius: number): boolean =>
    radius >= SURVEY.swingRadii[0] * door && radius <= SURVEY.swingRadii[1] * door;
  const penOf = ({ strokes }: Swing): string => strokes[0].figure.pen;
  // Where doors have arcs, a bare angle in another pen is a lampshade or a winder.
  const arcPens = new Set(sorting.doors?.swings.filter(({ isRound }) => isRound).map(penOf));
  const swings = sorting.swings.filter(
    (it) => fits(it.radius) && (it.isRound || arcPens.size === 0 || arcPens.has(penOf(it))),
  );
  const swung = new Set(swings.flatMap(({ strokes }) => strokes));

  const figures: Figure[] = [];
  for (const seen of new Set([...sorting.figures, ...walls.figures])) {
    const [isWall, isSector] = [walls.figures.has(seen), fits(sectorRadius(seen) ?? 0)];
    if (!isWall && !isSector && !mayLineOpening(seen, door) && !seen.runs[0].some((it) => swung.has(it)))
      continue;
    const figure = redraw(seen);
    const originals = strokesOf([seen]);
    strokesOf([figure]).forEach((stroke, i) => {
      if (swung.has(originals[i])) stroke.meaning = "door";
      else if (isSector) stroke.meaning ??= "door";
      else if (!isWall && mayBeWall(stroke)) stroke.meaning = "detail";
    });
    figures.push(figure);
  }
  const strokes = strokesOf(figures);
  return { figures, strokes, index: new LineIndex(strokes), swings, door, mainPens: walls.mainPens };
}

/** What is no wall may still be a pane, a leaf or a threshold. */
function mayLineOpening(figure: Figure, door: number): boolean {
  const [[{ meaning }]] = figure.runs;
  if (meaning === "door" || meaning === "window") return true;
  const { size, curliness } = traitsOf(figure);
  return (
    meaning !== "clutter" &&
    size > SURVEY.smallestDetail * door &&
    (curliness < SURVEY.curliestDetail || size > SURVEY.tracedDetail * door)
  );
}
