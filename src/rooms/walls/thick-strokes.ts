import { quantile } from "../../collections.js";
import { directionOf, middleOf } from "../../geometry/line.js";
import { cross, distance, dot, normal, type Point, step, towards } from "../../geometry/point.js";
import { rectangleAround } from "../../geometry/polygon.js";
import { type Figure, mayBeWall, type Stroke } from "../sight/figure.js";
import { STROKES } from "../thresholds/index.js";
import type { Survey } from "./survey.js";

/** Width says nothing when doors are drawn as wide, or when all lines have the width that SVG gives by default. */
export function thickStrokeTest(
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
  const least = Math.max(STROKES.thick[0] * door, STROKES.overSwings * swingWidth);
  if (figures.every((figure) => [0, 1].includes(widthOf(figure)))) return () => false;
  // Some tools write the fill and the stroke of one shape as two elements.
  const outlinesSolid = (stroke: Stroke): boolean =>
    solids.has(stroke.figure) ||
    (solids.size > 0 &&
      index
        .within(middleOf(stroke), STROKES.onOutline * least)
        .some((it) => solids.has(it.figure) && distance(middleOf(it), middleOf(stroke)) < least));
  return (stroke) => {
    const width = widthOf(stroke.figure);
    if (width < least || width > STROKES.thick[1] * door || !mayBeWall(stroke)) return false;
    return width >= 2 * least || !outlinesSolid(stroke);
  };
}

/** The rectangle that a thick stroke paints, lengthened to fill the corner where another joins it. */
export function outlineOf(stroke: Stroke, { index }: Survey, isThick: (stroke: Stroke) => boolean): Point[] {
  const { strokeWidth: width, strokeSide, lineCap } = stroke.figure.shape;
  const direction = directionOf(stroke);
  const mitre = (end: Point): number => {
    const joins = (other: Stroke): boolean =>
      other !== stroke &&
      isThick(other) &&
      Math.min(distance(other.from, end), distance(other.to, end)) < STROKES.joint * width;
    const other = index.within(end, STROKES.joint * width).find(joins);
    if (!other) return lineCap === "butt" ? 0 : width / 2;
    // On the inside of a bend, the half that shows needs no lengthening.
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
