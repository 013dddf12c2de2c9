// Keeps the numbers of an SVG export off the drawing's own text.
import RBush from "rbush";
import { type Bounds, boxAround } from "../geometry/box.js";
import { type Point, vertexPoint } from "../geometry/point.js";
import { polygonHolds, rectangleAround } from "../geometry/polygon.js";
import type { Drawing } from "../svg/drawing.js";
import type { Region } from "./region.js";

/** How many places are tried below and above a room's middle, and to each side. */
const STEPS = 6;

/** Returns a function that gives a free place for a number of some size, or undefined if its room has none. */
export function createNumberPlacer(
  drawings: readonly Drawing[],
): (region: Region, fontSize: number) => Point | undefined {
  const inked = new RBush<Bounds>().load(drawings.flatMap(textBoxes));
  return ({ number, label: [x, y], polygon }, fontSize) => {
    const [across, down] = [0.35 * fontSize * String(number).length, 0.55 * fontSize];
    const corners = ([atX, atY]: Point): Point[] =>
      [-1, 1].flatMap((i) => [-1, 1].map((j): Point => [atX + i * across, atY + j * down]));
    if (!inked.collides(boxAround(corners([x, y])))) return [x, y];
    const places = Array.from({ length: STEPS }, (_, i): Point[] => {
      const away = (i + 1) * down;
      return [
        [x, y - away],
        [x, y + away],
        [x - 2 * away, y],
        [x + 2 * away, y],
      ];
    }).flat();
    return places.find(
      (place) =>
        !inked.collides(boxAround(corners(place))) && corners(place).every((it) => polygonHolds(polygon, it)),
    );
  };
}

function textBoxes({ texts, shapes, segments }: Drawing): Bounds[] {
  const lines = texts.map(({ at: [x, y], width, size, angle }) => {
    const [dx, dy] = [(width / 2) * Math.cos(angle), (width / 2) * Math.sin(angle)];
    return boxAround(rectangleAround({ from: [x - dx, y - dy], to: [x + dx, y + dy] }, size));
  });
  const letters = shapes
    .filter(({ lettering }) => lettering)
    .map(({ firstSegment, endSegment }) =>
      boxAround(
        Array.from({ length: endSegment - firstSegment }, (_, i) =>
          vertexPoint(segments, 2 * (firstSegment + i)),
        ),
      ),
    );
  return [...lines, ...letters].filter(({ minX }) => Number.isFinite(minX));
}
