import type { Point } from "../geometry/point.js";
import { ringArea } from "../geometry/polygon.js";
import type { Region } from "./region.js";

/** One Polygon feature for each region, with y negated, since a GIS has y up. */
export function writeGeoJson(regions: readonly Region[]): string {
  const features = regions.map(({ id, properties, polygon }) =>
    JSON.stringify({
      type: "Feature",
      id,
      properties,
      geometry: { type: "Polygon", coordinates: polygon.map((ring, index) => linearRing(ring, index === 0)) },
    }),
  );
  return `{"type":"FeatureCollection","features":[\n${features.join(",\n")}\n]}\n`;
}

/** RFC 7946 wants rings closed, the outer one anticlockwise and holes clockwise. */
function linearRing(ring: readonly Point[], isOuter: boolean): Point[] {
  const points = [...ring, ring[0]].map(([x, y]): Point => [x, -y]);
  return ringArea(points) > 0 === isOuter ? points : points.reverse();
}
