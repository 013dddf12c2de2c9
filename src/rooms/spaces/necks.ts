import { directionOf, lengthOf, type Line, middleOf, nearestOn } from "../../geometry/line.js";
import { cross, distance, type Point } from "../../geometry/point.js";
import { type Polygon, polygonHolds, ringArea, sidesOf } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import { WIDEST_DOORWAY } from "../openings/opening.js";

// Lengths are in door widths.

const NARROWEST = 0.3;
/** A neck is at most this share of the square root of the smaller room's area. */
const NECK = 0.6;
const LEAST_AREA = 2.5;
/** Each try takes time in the size of the outline, so both are bounded. */
const MOST_TRIES = 150;
const MOST_SIDES = 2000;
const MOST_LABELS = 12;

/** A line across a room, from the start of side `first` of its outer ring to a point on side `second`. */
interface Chord extends Line {
  readonly first: number;
  readonly second: number;
}

/** Divides a space with several labels at the narrowest necks between them: doorways that no wall's end points across. */
export function splitAtNecks(
  polygon: Polygon,
  labels: readonly Point[],
  door: number,
): { rooms: Polygon[]; necks: Line[] } {
  const inside = labels.filter((at) => polygonHolds(polygon, at));
  const isWorthTrying =
    inside.length > 1 && inside.length <= MOST_LABELS && polygon.flat().length < MOST_SIDES;
  for (const chord of isWorthTrying ? findChords(polygon, door) : []) {
    const rings = cutRing(polygon[0], chord);
    const least = Math.min(...rings.map(ringArea));
    if (least < Math.max(LEAST_AREA * door ** 2, (lengthOf(chord) / NECK) ** 2)) continue;
    if (!rings.every((ring) => inside.some((at) => polygonHolds([ring], at)))) continue;
    const halves = rings.map((ring) => {
      const holes = polygon
        .slice(1)
        .filter((hole) => polygonHolds([ring], middleOf({ from: hole[0], to: hole[1] })));
      return splitAtNecks([ring, ...holes], inside, door);
    });
    return {
      rooms: halves.flatMap(({ rooms }) => rooms),
      necks: [{ from: chord.from, to: chord.to }, ...halves.flatMap(({ necks }) => necks)],
    };
  }
  return { rooms: [polygon], necks: [] };
}

/** From each corner that juts into the room to the sides near it, the shortest first. */
function findChords(polygon: Polygon, door: number): Chord[] {
  const sides = sidesOf(polygon[0]).map((side, i) => ({ ...side, i }));
  const [outer, all] = [new LineIndex(sides), new LineIndex(polygon.flatMap(sidesOf))];
  const isClear = (chord: Line): boolean =>
    all.crossings(chord).every(({ share }) => share < 1e-6 || share > 1 - 1e-6) &&
    all.clearance(middleOf(chord), door / 20) === door / 20 &&
    polygonHolds(polygon, middleOf(chord));
  return sides
    .filter((side) => cross(directionOf(sides.at(side.i - 1)!), directionOf(side)) < 0)
    .flatMap(({ from, i }) =>
      outer
        .within(from, WIDEST_DOORWAY.faced * door)
        .map((side) => ({ from, to: nearestOn(side, from), first: i, second: side.i })),
    )
    .filter((chord) => lengthOf(chord) > NARROWEST * door && isClear(chord))
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .slice(0, MOST_TRIES);
}

function cutRing(ring: readonly Point[], { first, second, from, to }: Chord): Point[][] {
  const turned = [...ring.slice(first), ...ring.slice(0, first)];
  const split = ((second - first + ring.length) % ring.length) + 1;
  const isApart = (point: Point): boolean => distance(point, to) > 0;
  return [
    [...turned.slice(0, split).filter(isApart), to],
    [to, ...turned.slice(split).filter(isApart), from],
  ];
}
