import { sum } from "../../collections.js";
import { type Bounds, boxAround } from "../../geometry/box.js";
import { crossingShare, distanceTo, type Line, middleOf } from "../../geometry/line.js";
import { between, type Point } from "../../geometry/point.js";
import { type Polygon, polygonArea, polygonHolds, rectangleAround, sidesOf } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import { combinePolygons } from "../room-shapes.js";
import { PAINT } from "../thresholds/index.js";
import { traitsOf } from "./figure-traits.js";
import { type Figure, isFilled, redraw, refill, ringOf, type Stroke } from "./figure.js";
import { isInked, lightnessOf } from "./pens.js";

/** An area that hides what was painted before it. As a line, it is the diagonal of its box. */
interface Cover extends Line {
  readonly figure: Figure;
  readonly polygon: Polygon;
  /** It has no outline and the colour of the floor, so it is there to rub something out. Else it is a room. */
  readonly isPatch: boolean;
}

/**
 * Takes away what patches rub out, and the lines that a room's fill hides of an earlier room.
 * Anything else that lies on top, such as an icon or a window, is taken to have the wall go on beneath it.
 */
export function removeHidden(figures: readonly Figure[], grain: number): readonly Figure[] {
  const found = findCovers(figures, grain);
  if (found.length === 0) return figures;
  const covers = new LineIndex(found);
  return figures.flatMap((figure) => {
    const over = covers.around(diagonalOf(traitsOf(figure).box), 0).filter((cover) => hides(cover, figure));
    if (over.length === 0 || over.length > PAINT.mostCovers || figure.runs[0][0].meaning === "door")
      return [figure];
    const { stroke, fill } = figure.shape;
    const isSolid =
      isFilled(figure) && isInked(fill) && ((stroke ?? fill) === fill || !isFloor(figure, grain));
    return isSolid ? cutFill(figure, over, grain) : cutLines(figure, over, grain);
  });
}

function hides({ figure: { order, shape }, isPatch }: Cover, figure: Figure): boolean {
  if (order <= figure.order) return false;
  const { stroke, fill } = figure.shape;
  return isPatch
    ? (stroke ?? fill) !== (shape.fill ?? shape.stroke)
    : stroke === shape.stroke && isFilled(figure);
}

function isFloor(figure: Figure, grain: number): boolean {
  const { thickness, length } = traitsOf(figure);
  const isWinding =
    length > PAINT.winding.slimness * thickness && thickness < PAINT.winding.thickness * grain;
  return (
    !isWinding &&
    thickness > PAINT.floorThickness * grain &&
    (thickness * length) / 2 > PAINT.floorArea * grain ** 2
  );
}

function findCovers(figures: readonly Figure[], grain: number): Cover[] {
  const floorColours = new Set(figures.filter((it) => isFloor(it, grain)).map(({ shape }) => shape.fill));
  const outlineColours = new Set(
    figures
      .filter(({ shape }) => shape.fill !== null && shape.stroke !== shape.fill)
      .map(({ shape }) => shape.stroke),
  );
  const isBlank = (colour: string): boolean =>
    colour === "#ffffff" ||
    (floorColours.has(colour) && !outlineColours.has(colour) && lightnessOf(colour) > PAINT.floorLightness);
  const isOnBadge = badgeTest(figures, grain);

  return figures.flatMap((figure) => {
    const { shape, runs } = figure;
    const [run] = runs;
    const colour = shape.fill ?? shape.stroke;
    const opacity = shape.fill === null ? shape.strokeOpacity : shape.fillOpacity;
    if (
      colour === null ||
      opacity < PAINT.opaque ||
      shape.patterned ||
      run.length > PAINT.mostSides ||
      run[0].meaning === "clutter"
    )
      return [];
    const isPlain = (shape.stroke ?? colour) === colour;
    const isLine = shape.stroke !== null && run.length === 1;
    const isPatch =
      isPlain &&
      isBlank(colour) &&
      (isLine || isFilled(figure)) &&
      run.every((it) => !it.isCurved) &&
      !isOnBadge(figure);
    if (!isPatch && (isPlain || !isFloor(figure, grain))) return [];
    const polygon = isLine ? [rectangleAround(run[0], shape.strokeWidth)] : runs.map(ringOf);
    return [{ ...diagonalOf(boxAround(polygon[0])), figure, polygon, isPatch }];
  });
}

/** The white cross of a first-aid sign is no patch. */
function badgeTest(figures: readonly Figure[], grain: number): (figure: Figure) => boolean {
  const isBadge = (figure: Figure): boolean => {
    const { size, thickness } = traitsOf(figure);
    return size < grain && thickness > PAINT.badgeThickness * size;
  };
  const badges = new LineIndex(
    figures.filter(isBadge).map((figure) => ({ ...diagonalOf(traitsOf(figure).box), figure })),
  );
  return (figure) => {
    const { box, size } = traitsOf(figure);
    const middle = middleOf(diagonalOf(box));
    return badges
      .around({ from: middle, to: middle }, 0)
      .some(
        (it) =>
          it.figure.order < figure.order &&
          it.figure.shape.fill !== figure.shape.fill &&
          traitsOf(it.figure).size > size,
      );
  };
}

function diagonalOf({ minX, minY, maxX, maxY }: Bounds): Line {
  return { from: [minX, minY], to: [maxX, maxY] };
}

function cutFill(figure: Figure, covers: readonly Cover[], grain: number): Figure[] {
  const whole = figure.runs.map(ringOf);
  const rest = combinePolygons(
    "difference",
    [whole],
    covers.map(({ polygon }) => polygon),
  );
  if (polygonArea(whole) - sum(rest, polygonArea) < (PAINT.depth * grain) ** 2) return [figure];
  return rest.map((polygon) => refill([figure], polygon));
}

function cutLines(figure: Figure, covers: readonly Cover[], grain: number): Figure[] {
  const sides = covers.map(({ polygon }) => polygon.flatMap(sidesOf));
  // A line along the edge of a cover still shows half of its width.
  const depth = Math.max(
    PAINT.depth * grain,
    figure.shape.stroke === null ? 0 : PAINT.depthInStrokes * figure.shape.strokeWidth,
  );
  const isHidden = (point: Point): boolean =>
    covers.some(
      ({ polygon, isPatch }, i) =>
        polygonHolds(polygon, point) &&
        sides[i].every((side) => distanceTo(side, point) > (isPatch ? 1 : PAINT.roomDepths) * depth),
    );
  const allSides = sides.flat();
  const runs: Omit<Stroke, "figure">[][] = [];
  for (const run of figure.runs) {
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
        start = shares[i];
        runs.push([]);
      }
      keepUpTo(1);
    }
  }
  if (runs.length === figure.runs.length) return [figure];
  return runs.filter((run) => run.length > 0).map((run) => redraw(figure, [run]));
}
