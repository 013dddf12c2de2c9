import { quantile } from "../../collections.js";
import { directionOf, lengthOf, type Line, middleOf, simplifyPath } from "../../geometry/line.js";
import { normal, step } from "../../geometry/point.js";
import { type Polygon, polygonHolds, rectangleAround, sidesOf } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import { combinePolygons } from "../room-shapes.js";
import { TRACED } from "../thresholds/index.js";
import { lengthOfFigures, traitsOf } from "./figure-traits.js";
import { type Figure, isFilled, pointsOf, refill, ringOf, strokesOf, totalLength } from "./figure.js";

/** A scan that was traced has its walls, door leaves and fixtures in one filled outline. */
export interface ThickInk {
  readonly traced: ReadonlySet<Figure>;
  /** What is left of them without the parts that are much thinner than their walls. */
  readonly parts: readonly Figure[];
}

export function findThickInk(figures: readonly Figure[], grain: number): ThickInk | undefined {
  const traced = figures.filter((figure) => isTraced(figure, grain));
  const [own, all] = [traced, figures].map(lengthOfFigures);
  return own > TRACED.shareOfPlan * all
    ? { traced: new Set(traced), parts: keepStoutParts(traced, grain) }
    : undefined;
}

function isTraced(figure: Figure, grain: number): boolean {
  const { size, strokes, length } = traitsOf(figure);
  const curved = strokesOf([figure]).filter(({ isCurved }) => isCurved);
  // The chords of a true curve, such as an apse, are all short.
  const straightened = curved.filter((it) => it.length > TRACED.longFace * grain);
  return (
    figure.shape.stroke === null &&
    isFilled(figure) &&
    size > grain &&
    strokes > TRACED.fewestStrokes &&
    strokes < TRACED.mostStrokes &&
    curved.length > TRACED.curvedShare * strokes &&
    totalLength(straightened) > TRACED.straightenedShare * length
  );
}

function keepStoutParts(figures: readonly Figure[], grain: number): Figure[] {
  const thickness = quantile(
    figures.flatMap((it) => sampleThickness(it, grain)),
    TRACED.wallQuantile,
  );
  if (thickness === undefined) return [...figures];
  const least = TRACED.thinShare * thickness;
  return figures.flatMap((figure) => {
    const simple = (polygon: Polygon): Polygon =>
      polygon
        .map((ring) => simplifyPath([...ring, ring[0]], TRACED.roughness * least).slice(1))
        .filter((ring) => ring.length > 2);
    const whole = [simple(figure.runs.map(ringOf))];
    const margins = (polygons: readonly Polygon[]): Polygon[] =>
      polygons
        .flat()
        .flatMap(sidesOf)
        .map((side) => [rectangleAround(lengthened(side, least / 2), least)]);
    const core = combinePolygons("difference", whole, margins(whole))
      .map(simple)
      .filter((it) => it.length > 0);
    return combinePolygons("intersection", whole, [...core, ...margins(core)])
      .map(simple)
      .filter((it) => it.length > 0)
      .map((polygon) => refill([figure], polygon));
  });
}

function lengthened(line: Line, by: number): Line {
  const direction = directionOf(line);
  return { from: step(line.from, direction, -by), to: step(line.to, direction, by) };
}

/** How deep the ink is behind its long, straight faces, once for each short stretch of them. */
function sampleThickness(figure: Figure, grain: number): number[] {
  const faces = figure.runs.flatMap((run) =>
    sidesOf(simplifyPath(pointsOf(run), TRACED.faceSlack * grain).slice(1)),
  );
  const index = new LineIndex(strokesOf([figure]));
  const polygon = figure.runs.map(ringOf);
  return faces.flatMap((face) => {
    const count = Math.floor(lengthOf(face) / (TRACED.longFace * grain));
    if (count === 0) return [];
    const [middle, across, reach] = [middleOf(face), normal(directionOf(face)), TRACED.thickest * grain];
    const places = index
      .crossings({ from: step(middle, across, -reach), to: step(middle, across, reach) })
      .map(({ share }) => (2 * share - 1) * reach);
    const at = places.findIndex(
      (place, i) =>
        i > 0 &&
        Math.min(Math.abs(place), Math.abs(places[i - 1])) < 2 * TRACED.faceSlack * grain &&
        polygonHolds(polygon, step(middle, across, (place + places[i - 1]) / 2)),
    );
    return at < 0 ? [] : Array<number>(count).fill(places[at] - places[at - 1]);
  });
}
