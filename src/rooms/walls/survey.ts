import { groupBy } from "../../collections.js";
import { spanOf } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { type Figure, redraw, type Stroke, strokesOf, totalLength } from "../sight/figure.js";
import type { Sorting } from "../symbols/sorting.js";
import { markAnnotations } from "../symbols/annotations.js";
import { sectorRadius, type Swing } from "../symbols/swings.js";
import { traitsOf } from "../sight/traits.js";

/** The radius of a swing, against the door width. */
const SWING_SIZES = [0.4, 1.75];

/** The line work as one reading takes it, before it is arranged. */
export interface Survey {
  readonly figures: readonly Figure[];
  readonly strokes: readonly Stroke[];
  readonly index: LineIndex<Stroke>;
  readonly swings: readonly Swing[];
  /** The width of a typical door: the unit of every threshold that follows. */
  readonly door: number;
  readonly mainPens: ReadonlySet<string>;
}

export function surveyReading(
  sight: Sorting,
  { figures: walls, mainPens }: { figures: ReadonlySet<Figure>; mainPens: ReadonlySet<string> },
  door: number,
): Survey {
  const swings = sight.swings.filter(
    ({ radius, isRound, strokes }) =>
      isWithin(radius / door, SWING_SIZES) &&
      (isRound ||
        !sight.doors?.swings[0]?.isRound ||
        sight.doors.swings.some((it) => it.strokes[0].figure.pen === strokes[0].figure.pen)),
  );
  const swung = new Set(swings.flatMap(({ strokes }) => strokes));
  const isSector = (figure: Figure): boolean => isWithin((sectorRadius(figure) ?? 0) / door, SWING_SIZES);
  const figures = [...new Set([...sight.figures, ...walls])].flatMap((seen) => {
    const isWall = walls.has(seen);
    const { meaning } = seen.runs[0][0];
    const isTelling =
      meaning === "door" ||
      meaning === "window" ||
      (meaning !== "clutter" &&
        traitsOf(seen).size > door / 5 &&
        (traitsOf(seen).curliness < 0.3 || traitsOf(seen).size > 5 * door));
    if (!isWall && !isTelling && !seen.runs[0].some((it) => swung.has(it)) && !isSector(seen)) return [];
    const figure = redraw(seen);
    const isDoor = isSector(seen);
    seen.runs.forEach((run, r) =>
      run.forEach((stroke, s) => {
        const copy = figure.runs[r][s];
        if (swung.has(stroke)) copy.meaning = "door";
        else if (isDoor) copy.meaning ??= "door";
        else if (!isWall && (copy.meaning === null || copy.meaning === "wall")) copy.meaning = "detail";
      }),
    );
    return [figure];
  });
  const strokes = strokesOf(figures);
  const index = new LineIndex(strokes);
  markAnnotations(figures, index, door);
  markDoorPens(figures, door, isSector);
  return { figures, strokes, index, swings, door, mainPens };
}

/** A pen that draws nothing but small figures, many of them swings, is the pen for doors. */
function markDoorPens(figures: readonly Figure[], door: number, isSector: (figure: Figure) => boolean): void {
  const isDoor = (figure: Figure): boolean =>
    isSector(figure) || figure.runs.some((run) => run.some((stroke) => stroke.meaning === "door"));
  const isSmall = (figure: Figure): boolean => spanOf(strokesOf([figure]).map(({ to }) => to)) < 3 * door;
  const pens = groupBy(figures, (figure) => figure.pen);
  for (const group of pens.values()) {
    const doors = group.filter(isDoor);
    const isDoorPen =
      pens.size > 1 &&
      doors.length >= 2 &&
      totalLength(strokesOf(doors)) > 0.35 * totalLength(strokesOf(group)) &&
      group.every(isSmall);
    // The same pen often draws the glazing, as lone lines.
    const symbols = group.filter((it) => (isDoorPen ? it.runs[0].length > 1 : isSector(it)));
    for (const stroke of strokesOf(symbols))
      if (stroke.meaning === null || stroke.meaning === "detail") stroke.meaning = "door";
  }
}

function isWithin(value: number, [least, most]: readonly number[]): boolean {
  return value >= least && value <= most;
}
