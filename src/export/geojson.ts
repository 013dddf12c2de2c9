import { overlay } from "../boolean/index.js";
import type { Point } from "../geometry/point.js";
import { type Polygon, ringArea } from "../geometry/polygon.js";
import type { Region } from "./region.js";

/** Where a plan's points go. Without `project` they stay in user units, with y negated, since a GIS has y up. */
export interface Mapping {
  readonly project?: (point: Point) => Point;
  readonly metresPerUnit: number | null;
}

export interface LineFeature {
  readonly id: string;
  readonly ends: readonly Point[];
  readonly properties: object;
}

/** A billionth of a degree is a tenth of a millimetre. */
const DECIMALS = 9;

/** A feature for each region, and then for each line. */
export function writeGeoJson(
  regions: readonly Region[],
  lines: readonly LineFeature[],
  { project, metresPerUnit }: Mapping,
): string {
  const place = (point: Point): Point => (project ? rounded(project(point)) : [point[0], -point[1]]);
  const feature = (id: string, properties: object, geometry: object): string =>
    JSON.stringify({ type: "Feature", id, properties, geometry });
  const features = [
    ...regions.map(({ id, properties, polygon }) => {
      const placed = polygon.map((ring) => ring.map(place));
      const parts = (project ? cutAtAntimeridian(placed) : [placed]).map((part) => part.map(linearRing));
      const geometry =
        parts.length === 1
          ? { type: "Polygon", coordinates: parts[0] }
          : { type: "MultiPolygon", coordinates: parts };
      return feature(id, properties, geometry);
    }),
    ...lines.map(({ id, properties, ends }) => {
      const placed = ends.map(place);
      const turn = project ? turnOf(placed[0][0]) : 0;
      return feature(id, properties, {
        type: "LineString",
        coordinates: turn ? placed.map(([x, y]) => rounded([x - turn, y])) : placed,
      });
    }),
  ];
  // RFC 7946 has no such member, but without it every reader takes the numbers for degrees.
  const name = `LOCAL_CS["Plan Cells user units",UNIT["user unit",${metresPerUnit ?? 1}]]`;
  const crs = project ? "" : `"crs":${JSON.stringify({ type: "name", properties: { name } })},`;
  return `{"type":"FeatureCollection",${crs}"features":[\n${features.join(",\n")}\n]}\n`;
}

/** RFC 7946 wants rings closed, the outer one anticlockwise and holes clockwise. */
function linearRing(ring: readonly Point[], index: number): Point[] {
  const points = [...ring, ring[0]];
  return ringArea(points) > 0 === (index === 0) ? points : points.reverse();
}

function cutAtAntimeridian(polygon: Polygon): Polygon[] {
  const turns = [...new Set(polygon[0].map(([longitude]) => turnOf(longitude)))];
  if (turns.length === 1 && turns[0] === 0) return [polygon];
  return turns.flatMap((turn) => {
    const world: Point[] = [
      [turn - 180, -90],
      [turn + 180, -90],
      [turn + 180, 90],
      [turn - 180, 90],
    ];
    return overlay("intersection", [polygon], [[world]]).map((part) =>
      part.map((ring) => ring.slice(1).map(([x, y]) => rounded([x - turn, y]))),
    );
  });
}

/** The whole turns, in degrees, by which a longitude is past ±180°. */
function turnOf(longitude: number): number {
  return Math.abs(longitude) > 180 ? 360 * Math.sign(longitude) : 0;
}

function rounded([x, y]: Point): Point {
  return [Number(x.toFixed(DECIMALS)), Number(y.toFixed(DECIMALS))];
}
