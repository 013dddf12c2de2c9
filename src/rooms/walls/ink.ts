import { best, groupBy, quantile } from "../../collections.js";
import { sidesOf } from "../../geometry/polygon.js";
import { traitsOf } from "../sight/figure-traits.js";
import { type Figure, mayBeWall, type Stroke, strokesOf, totalLength } from "../sight/figure.js";
import { STROKES } from "../thresholds/index.js";
import type { Border } from "./fabric.js";
import { findSolidFigures } from "./solid-fills.js";
import type { Survey } from "./survey.js";
import { outlineOf, thickStrokeTest } from "./thick-strokes.js";

/** The borders that a survey's walls put on the page: outlines of solids, and lines, some of them light. */
export function inkBorders(survey: Survey, treads: ReadonlySet<Stroke>, rims: ReadonlySet<Stroke>): Border[] {
  const solids = findSolidFigures(survey);
  const isThick = thickStrokeTest(survey, solids);
  const isSolid = (stroke: Stroke): boolean => solids.has(stroke.figure) || isThick(stroke);
  const strokes = survey.strokes.filter(
    (it) => (mayBeWall(it) || it.meaning === "window") && (solids.has(it.figure) || !treads.has(it)),
  );
  const isLight = lightStrokeTest(survey, (stroke) => {
    const { shape } = stroke.figure;
    if (stroke.meaning === "wall" || isSolid(stroke)) return Infinity;
    return shape.dashed || shape.stroke === null ? 0 : shape.strokeWidth;
  });
  const isMinorFigure = minorFigureTest(survey, solids);
  const main = strokes.filter(({ figure }) => survey.mainPens.has(figure.pen));
  const areWallsSolid = totalLength(main.filter(isSolid)) > totalLength(main) / 2;

  const borders: Border[] = [];
  for (const stroke of strokes) {
    const { from, to, figure } = stroke;
    const isMinor = stroke.meaning !== "wall" && isMinorFigure(figure);
    const isWide = isThick(stroke);
    if (solids.has(figure)) borders.push({ from, to, stroke, solid: figure, isMinor, isLight: false });
    else if (!isWide)
      borders.push({
        from,
        to,
        stroke,
        solid: undefined,
        isMinor,
        isLight: rims.has(stroke) || isLight(stroke) || (isMinor && areWallsSolid),
      });
    for (const side of isWide ? sidesOf(outlineOf(stroke, survey, isThick)) : [])
      borders.push({ from: side.from, to: side.to, stroke, solid: stroke, isMinor, isLight: false });
  }
  return borders;
}

/** Whether a figure is in a lesser pen, or is a fill much thinner than most walls, such as the edge of a counter. */
function minorFigureTest({ mainPens }: Survey, solids: ReadonlySet<Figure>): (figure: Figure) => boolean {
  const byThickness = groupBy(
    [...solids].filter(({ pen }) => mainPens.has(pen)),
    (figure) => traitsOf(figure).thickness,
  );
  const usual =
    quantile([...byThickness.keys()], 0.5, (thickness) =>
      totalLength(strokesOf(byThickness.get(thickness)!)),
    ) ?? 0;
  return (figure) =>
    !mainPens.has(figure.pen) ||
    (solids.has(figure) && traitsOf(figure).thickness < STROKES.minorFill * usual);
}

/** Doors hang on walls, which shows the walls' pens. Failing doors, it is the heaviest pen in common use. */
function lightStrokeTest(survey: Survey, weigh: (stroke: Stroke) => number): (stroke: Stroke) => boolean {
  const { swings, index, door } = survey;
  const jambs = swings
    .map(({ hinge, strike }) =>
      [hinge, strike].flatMap((end) => index.within(end, STROKES.jambReach * door)).filter(mayBeWall),
    )
    .filter((near) => near.length > 0);
  const colours = new Set(jambs.flat().map(({ figure }) => figure.shape.stroke));
  const weights = jambs.map((near) => weigh(best(near, weigh)!));
  const wallWeight = quantile(weights, STROKES.lightestJambs) ?? heaviestCommonWeight(survey, weigh);
  return (stroke) => {
    const { shape } = stroke.figure;
    if (weigh(stroke) === Infinity) return false;
    const isOtherColour = jambs.length >= STROKES.fewestJambs && !colours.has(shape.stroke);
    return stroke.meaning !== null || isOtherColour || weigh(stroke) < STROKES.lighter * wallWeight;
  };
}

function heaviestCommonWeight({ figures }: Survey, weigh: (stroke: Stroke) => number): number {
  const strokes = strokesOf(figures).filter(mayBeWall);
  let rest = STROKES.commonPen * totalLength(strokes);
  const pens = [...groupBy(strokes, weigh)].sort((a, b) => b[0] - a[0]);
  return pens.find(([, group]) => (rest -= totalLength(group)) <= 0)?.[0] ?? 0;
}
