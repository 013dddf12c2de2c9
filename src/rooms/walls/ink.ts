import { traitsOf } from "../sight/traits.js";
import { best, groupBy, quantile, sum } from "../../collections.js";
import { directionOf, middleOf } from "../../geometry/line.js";
import { cross, distance, dot, normal, type Point, step, towards } from "../../geometry/point.js";
import { polygonHolds, rectangleAround, ringArea, sidesOf } from "../../geometry/polygon.js";
import {
  type Figure,
  isClosed,
  mayBeWall,
  ringOf,
  type Stroke,
  strokesOf,
  totalLength,
} from "../sight/figure.js";
import { isInked, lightnessOf } from "../sight/pens.js";
import type { Border } from "./fabric.js";
import type { Survey } from "./survey.js";

// Lengths are in door widths.

/** A stroke this wide is a wall with two faces, and no longer a line. */
const THICK_STROKE = [0.075, 0.9];
/** Twice the area over the perimeter: the thickness of a long shape, and half the side of a square. */
const THICKEST_FILL = { long: 0.9, stout: 0.6 };
/** Shapes at least this long and at most this thick show that their colour is that of walls. */
const WALL_LIKE = { length: 2.5, thickness: 0.45 };
/** A fill this much lighter than that of most walls is a shadow or a piece of furniture. */
const PALER = 0.4;
/** A pen under this share of the weight of the walls' pen draws something else. */
const LIGHTER = 0.75;

/** The borders that strokes put on the page: outlines of solid walls, and lines, some of them light. */
export function inkBorders(
  survey: Survey,
  strokes: readonly Stroke[],
  doubtful: ReadonlySet<Stroke>,
): Border[] {
  const solids = findSolidFigures(survey);
  const isThick = thickStrokeTest(survey, solids);
  const weigh = (stroke: Stroke): number => {
    const { shape } = stroke.figure;
    if (stroke.meaning === "wall" || solids.has(stroke.figure) || isThick(stroke)) return Infinity;
    return shape.dashed || shape.stroke === null ? 0 : shape.strokeWidth;
  };
  const isLight = lightStrokeTest(survey, weigh);

  const main = strokes.filter(({ figure }) => survey.mainPens.has(figure.pen));
  const isMainSolid =
    totalLength(main.filter((it) => solids.has(it.figure) || isThick(it))) > totalLength(main) / 2;
  const usual = quantile([...solids].filter(({ pen }) => survey.mainPens.has(pen)).flatMap((it) => Array<number>(Math.ceil(traitsOf(it).length / survey.door)).fill(traitsOf(it).thickness)), 0.5) ?? 0;
  const borders: Border[] = [];
  for (const stroke of strokes) {
    const { from, to, figure } = stroke;
    const isMinor = (!survey.mainPens.has(figure.pen) || (solids.has(figure) && traitsOf(figure).thickness < 0.4 * usual)) && stroke.meaning !== "wall";
    const solid = solids.has(figure) ? figure : undefined;
    if (solid || !isThick(stroke))
      borders.push({
        from,
        to,
        stroke,
        solid,
        isMinor,
        isLight: !solid && (doubtful.has(stroke) || isLight(stroke) || (isMinor && isMainSolid)),
      });
    if (!isThick(stroke)) continue;
    for (const side of sidesOf(outlineOf(stroke, survey, isThick)))
      borders.push({ from: side.from, to: side.to, stroke, solid: stroke, isMinor, isLight: false });
  }
  return borders;
}

/** Thin filled figures that are named as walls, or have a colour that mostly fills long thin ones. */
function findSolidFigures({ figures, door, mainPens }: Survey): Set<Figure> {
  const all = figures
    .filter(
      ({ shape, runs }) => shape.fill !== null && runs.every((run) => isClosed(run) && run.every(mayBeWall)),
    )
    .map((figure) => {
      const [area, length] = [filledArea(figure), sum(figure.runs, totalLength) / 2];
      return { figure, area, length, thickness: area / length };
    });
  const masonry = [...groupBy(all, ({ figure }) => figure.pen).values()]
    .filter((group) => {
      const { shape, pen } = group[0].figure;
      const area = sum(group, (it) => it.area);
      const slim = group.filter(({ length, thickness }) => length > 6 * thickness);
      return (
        mainPens.has(pen) &&
        isInked(shape.fill) &&
        sum(group, (it) => it.area * it.thickness) < 1.1 * door * area &&
        sum(slim, (it) => it.area) > 0.6 * area
      );
    })
    .flat()
    .filter(({ thickness }) => thickness < 2 * door)
    .map(({ figure }) => figure);
  const fills = all.filter(
    ({ length, thickness }) => thickness < THICKEST_FILL[length > 5 * thickness ? "long" : "stout"] * door,
  );

  const colours = [...groupBy(fills, ({ figure }) => figure.shape.fill!)].flatMap(([colour, group]) => {
    const long = group.filter(
      ({ length, thickness }) =>
        length > WALL_LIKE.length * door && thickness < Math.max(WALL_LIKE.thickness * door, length / 10),
    );
    const thin = group.filter(({ thickness }) => thickness < THICKEST_FILL.stout * door);
    const length = sum(long, (it) => it.length);
    const isWallLike =
      isInked(colour) &&
      length > 4 * WALL_LIKE.length * door &&
      sum(long, ({ area }) => area) > sum(thin, ({ area }) => area) / 4;
    return isWallLike ? [{ colour, length }] : [];
  });
  const main = best(colours, ({ length }) => length);
  const wallColours = new Set(
    colours.map(({ colour }) => colour).filter((it) => lightnessOf(it) < lightnessOf(main!.colour) + PALER),
  );
  return new Set([
    ...masonry,
    ...fills
      .map(({ figure }) => figure)
      .filter(({ shape, runs }) => wallColours.has(shape.fill!) || runs[0][0].meaning === "wall"),
  ]);
}

/** Takes the rings inside the largest for holes, which is near enough to tell walls from floors. */
function filledArea({ runs }: Figure): number {
  const rings = runs.map(ringOf);
  const areaOf = (ring: readonly Point[]): number => Math.abs(ringArea(ring));
  const largest = best(rings, areaOf)!;
  const isHole = (ring: Point[]): boolean => ring !== largest && polygonHolds([largest], ring[0]);
  return Math.abs(sum(rings, (ring) => (isHole(ring) ? -1 : 1) * areaOf(ring)));
}

/** Width says nothing when doors are drawn as wide, or when all lines have the width that SVG gives by default. */
function thickStrokeTest(
  { figures, swings, index, door }: Survey,
  solids: Set<Figure>,
): (stroke: Stroke) => boolean {
  const widthOf = ({ shape }: Figure): number =>
    shape.stroke === null || shape.dashed ? 0 : shape.strokeWidth;
  const swingWidth =
    quantile(
      swings.map(({ strokes }) => widthOf(strokes[0].figure)),
      0.5,
    ) ?? 0;
  const least = Math.max(THICK_STROKE[0] * door, 1.5 * swingWidth);
  if (figures.every((figure) => [0, 1].includes(widthOf(figure)))) return () => false;
  // Some tools write the fill and the stroke of one shape as two elements.
  const outlinesSolid = (stroke: Stroke): boolean =>
    solids.has(stroke.figure) ||
    (solids.size > 0 &&
      index
        .within(middleOf(stroke), least / 4)
        .some((it) => solids.has(it.figure) && distance(middleOf(it), middleOf(stroke)) < least));
  return (stroke) => {
    const width = widthOf(stroke.figure);
    if (width < least || width > THICK_STROKE[1] * door || !mayBeWall(stroke)) return false;
    return width >= 2 * least || !outlinesSolid(stroke);
  };
}

/** The rectangle that a thick stroke paints, lengthened to fill the corner where another joins it. */
function outlineOf(stroke: Stroke, { index }: Survey, isThick: (stroke: Stroke) => boolean): Point[] {
  const { strokeWidth: width, strokeSide, lineCap } = stroke.figure.shape;
  const direction = directionOf(stroke);
  const mitre = (end: Point): number => {
    const joins = (other: Stroke): boolean =>
      other !== stroke &&
      isThick(other) &&
      Math.min(distance(other.from, end), distance(other.to, end)) < width / 8;
    const other = index.within(end, width / 8).find(joins);
    if (!other) return lineCap === "butt" ? 0 : width / 2;
    const bend = cross(direction, towards(end, middleOf(other))) * strokeSide;
    if (bend > 0) return 0;
    const cosine = Math.min(1, Math.abs(dot(direction, directionOf(other))));
    return (other.figure.shape.strokeWidth / 2) * Math.sqrt((1 - cosine) / (1 + cosine));
  };
  const [from, to] = [stroke.from, stroke.to].map((end, i) =>
    step(step(end, direction, (2 * i - 1) * mitre(end)), normal(direction), (strokeSide * width) / 4),
  );
  return rectangleAround({ from, to }, strokeSide === 0 ? width : width / 2);
}

/** Doors hang on walls, which shows the walls' pens. Failing doors, it is the heaviest pen in common use. */
function lightStrokeTest(survey: Survey, weigh: (stroke: Stroke) => number): (stroke: Stroke) => boolean {
  const { swings, index, door } = survey;
  const jambs = swings
    .map(({ hinge, strike }) =>
      [hinge, strike].flatMap((end) => index.within(end, door / 3)).filter(mayBeWall),
    )
    .filter((near) => near.length > 0);
  const colours = new Set(jambs.flat().map(({ figure }) => figure.shape.stroke));
  const weights = jambs.map((near) => weigh(best(near, weigh)!));
  const wallWeight = quantile(weights, 0.2) ?? heaviestCommonWeight(survey, weigh);
  return (stroke) => {
    const { shape } = stroke.figure;
    if (weigh(stroke) === Infinity) return false;
    const isOtherColour = jambs.length >= 3 && !colours.has(shape.stroke);
    return stroke.meaning !== null || isOtherColour || weigh(stroke) < LIGHTER * wallWeight;
  };
}

function heaviestCommonWeight({ figures }: Survey, weigh: (stroke: Stroke) => number): number {
  const strokes = strokesOf(figures).filter(mayBeWall);
  let rest = totalLength(strokes) / 3;
  const pens = [...groupBy(strokes, weigh)].sort((a, b) => b[0] - a[0]);
  return pens.find(([, group]) => (rest -= totalLength(group)) <= 0)?.[0] ?? 0;
}
