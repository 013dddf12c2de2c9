import RBush from "rbush";
import { sum } from "../../collections.js";
import { type Bounds, boxAround } from "../../geometry/box.js";
import { crossingShare, distanceTo } from "../../geometry/line.js";
import { between, type Point } from "../../geometry/point.js";
import { type Polygon, polygonArea, polygonHolds, rectangleAround, sidesOf } from "../../geometry/polygon.js";
import { combinePolygons } from "../room-shapes.js";
import { SIGHT } from "../thresholds.js";
import { type Figure, isFilled, pointsOf, redraw, refill, ringOf, type Run, type Stroke } from "./figure.js";
import { isInked, lightnessOf } from "./pens.js";

/** An area that hides what was painted before it. */
interface Cover extends Bounds {
  readonly figure: Figure;
  readonly polygon: Polygon;
  /** It has no outline and the colour of the floor, so it is there to rub something out. */
  readonly isPatch: boolean;
}

/**
 * Takes away what patches rub out, and the lines that a room's fill hides of an earlier room.
 * Anything else that lies on top, such as an icon or a window, is taken to have the wall go on beneath it.
 */
export function removeHidden(figures: readonly Figure[], grain: number): Figure[] {
  const covers = new RBush<Cover>().load(findCovers(figures, grain));
  return figures.flatMap((figure) => {
    const { shape, order } = figure;
    const over = covers
      .search(boxAround(pointsOf(figure.runs[0])))
      .filter(
        (it) =>
          it.figure.order > order &&
          (it.isPatch
            ? (shape.stroke ?? shape.fill) !== colourOf(it.figure)
            : it.figure.shape.stroke === shape.stroke && isFilled(figure)),
      );
    if (over.length === 0 || over.length > SIGHT.mostCovers || figure.runs[0][0].meaning === "door")
      return [figure];
    const isSolid = isFilled(figure) && isInked(shape.fill) && (shape.stroke ?? shape.fill) === shape.fill;
    return isSolid ? cutFill(figure, over, grain) : cutLines(figure, over, grain);
  });
}

function colourOf({ shape }: Figure): string | null {
  return shape.fill ?? shape.stroke;
}

function findCovers(figures: readonly Figure[], grain: number): Cover[] {
  const areas = new Map(figures.filter(isFilled).map((it) => [it, polygonArea(it.runs.map(ringOf))]));
  const isFloor = (figure: Figure): boolean =>
    areas.get(figure)! > SIGHT.floorArea * grain ** 2 &&
    areas.get(figure)! > (SIGHT.floorWidth * grain * sum(figure.runs[0], (it) => it.length)) / 4;
  const floorColours = new Set([...areas.keys()].filter(isFloor).map(colourOf));
  const inkColours = new Set(
    figures
      .filter(({ shape }) => shape.stroke !== shape.fill && shape.fill !== null)
      .map(({ shape }) => shape.stroke),
  );
  const isBlank = (colour: string | null): boolean =>
    colour === "#ffffff" ||
    (floorColours.has(colour) && !inkColours.has(colour) && lightnessOf(colour!) > SIGHT.floorLightness);
  return figures.flatMap((figure) => {
    const { shape, runs } = figure;
    const opacity = shape.fill === null ? shape.strokeOpacity : shape.fillOpacity;
    if (
      opacity < SIGHT.opaque ||
      shape.patterned ||
      runs[0].length > SIGHT.mostCoverSides ||
      runs[0][0].meaning === "clutter"
    )
      return [];
    const isPatch =
      (shape.stroke ?? shape.fill) === colourOf(figure) &&
      isBlank(colourOf(figure)) &&
      runs[0].every((it) => !it.isCurved);
    const isLine = isPatch && shape.stroke !== null && runs[0].length === 1;
    if (
      !isLine &&
      !(
        areas.has(figure) &&
        (isPatch || (shape.stroke !== null && shape.stroke !== shape.fill && isFloor(figure)))
      )
    )
      return [];
    const polygon = isLine ? [rectangleAround(runs[0][0], shape.strokeWidth)] : runs.map(ringOf);
    return [{ ...boxAround(polygon[0]), figure, polygon, isPatch }];
  });
}

function cutFill(figure: Figure, covers: readonly Cover[], grain: number): Figure[] {
  const whole = figure.runs.map(ringOf);
  const rest = combinePolygons(
    "difference",
    [whole],
    covers.map(({ polygon }) => polygon),
  );
  if (polygonArea(whole) - sum(rest, polygonArea) < (SIGHT.hiddenDepth * grain) ** 2) return [figure];
  return rest.map((polygon) => refill([figure], polygon));
}

function cutLines(figure: Figure, covers: readonly Cover[], grain: number): Figure[] {
  const sides = new Map(covers.map((cover) => [cover, cover.polygon.flatMap(sidesOf)]));
  // A line along the edge of a cover still shows half of its width.
  const depth = Math.max(
    SIGHT.hiddenDepth * grain,
    SIGHT.hiddenShare * figure.shape.strokeWidth * Number(figure.shape.stroke !== null),
  );
  const isHidden = (point: Point): boolean =>
    covers.some(
      (it) =>
        polygonHolds(it.polygon, point) &&
        sides.get(it)!.every((side) => distanceTo(side, point) > (it.isPatch ? depth : 4 * depth)),
    );
  const allSides = [...sides.values()].flat();
  const runs: Omit<Stroke, "figure">[][] = [];
  let isCut = false;
  for (const run of figure.runs as Run[]) {
    runs.push([]);
    for (const stroke of run) {
      const shares = [
        0,
        ...allSides.flatMap((side) => crossingShare(stroke, side) ?? []).sort((a, b) => a - b),
        1,
      ];
      const at = (share: number): Point => (share === 1 ? stroke.to : between(stroke.from, stroke.to, share));
      let start = 0;
      const keepUpTo = (end: number): void => {
        if (end > start)
          runs
            .at(-1)!
            .push({ ...stroke, from: at(start), to: at(end), length: (end - start) * stroke.length });
      };
      for (let i = 1; i < shares.length; i++) {
        if (shares[i] === shares[i - 1] || !isHidden(at((shares[i - 1] + shares[i]) / 2))) continue;
        keepUpTo(shares[i - 1]);
        [start, isCut] = [shares[i], true];
        runs.push([]);
      }
      keepUpTo(1);
    }
  }
  return isCut ? runs.filter((run) => run.length > 0).map((run) => redraw(figure, [run])) : [figure];
}
