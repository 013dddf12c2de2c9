import { quantile, sum } from "../../src/collections.js";
import { between } from "../../src/geometry/point.js";
import { polygonArea, sidesOf } from "../../src/geometry/polygon.js";
import { LineIndex } from "../../src/rooms/line-index.js";
import { createPolygonFinder } from "../../src/rooms/room-shapes.js";
import { strokesOf, totalLength } from "../../src/rooms/sight/figure.js";

// Lengths are in sides of an ordinary marked room.

/** A wall lies this near to the outline of a room, within it or beyond it. */
const [WITHIN, BEYOND] = [0.035, 0.16];
/** A figure is no wall when less than the first share of it lies so, and is one from the second. */
const SHARES = [0.68, 0.9];
/** A line outside the building does less harm than one across a room. */
const OUTSIDE = 0.5;
const [LONGEST, MOST_POINTS] = [10, 40];

/** Marks give rooms and not walls, so a figure counts as a wall when it runs along marked outlines. The weights add up to 1. */
export function wallSamples({ candidates, doors }, { rooms, ignore = [], complete }) {
  if (!rooms) return [];
  const side = Math.sqrt(quantile(rooms.map(polygonArea), 0.5));
  const [marked, ignored] = [rooms, ignore].map((polygons) => ({
    sides: new LineIndex(polygons.flat().flatMap(sidesOf)),
    find: createPolygonFinder(polygons),
  }));
  const placeOf = (at) => {
    if (marked.find(at) !== undefined) return marked.sides.nearest(at, WITHIN * side) ? "along" : "inside";
    if (marked.sides.nearest(at, BEYOND * side)) return "along";
    return complete && ignored.find(at) === undefined && !ignored.sides.nearest(at, BEYOND * side)
      ? "outside"
      : "unknown";
  };
  const swung = new Set(doors?.swings.flatMap(({ strokes }) => strokes));

  const samples = [...candidates].flatMap(([figure, { evidence }]) => {
    const strokes = strokesOf([figure]).filter((stroke) => !swung.has(stroke));
    const length = totalLength(strokes);
    const places = pointsAlong(strokes, Math.min(MOST_POINTS, 3 + Math.floor((4 * length) / side))).map(
      placeOf,
    );
    const [along, inside, outside] = ["along", "inside", "outside"].map(
      (name) => places.filter((it) => it === name).length,
    );
    const known = along + inside + OUTSIDE * outside;
    if (known === 0) return [];
    const truth = Math.max(0, Math.min(1, (along / known - SHARES[0]) / (SHARES[1] - SHARES[0])));
    return [{ evidence, truth, weight: Math.min((length * known) / places.length / side, LONGEST) }];
  });
  const total = sum(samples, ({ weight }) => weight);
  return samples.map((sample) => ({ ...sample, weight: sample.weight / total }));
}

function pointsAlong(strokes, count) {
  const [points, pitch] = [[], totalLength(strokes) / count];
  let ahead = pitch / 2;
  for (const { from, to, length } of strokes) {
    for (; ahead < length; ahead += pitch) points.push(between(from, to, ahead / length));
    ahead -= length;
  }
  return points;
}
