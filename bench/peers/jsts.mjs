import "jsts/org/locationtech/jts/monkey.js";
import GeoJSONReader from "jsts/org/locationtech/jts/io/GeoJSONReader.js";
import Polygonizer from "jsts/org/locationtech/jts/operation/polygonize/Polygonizer.js";
import UnaryUnionOp from "jsts/org/locationtech/jts/operation/union/UnaryUnionOp.js";

/** Nodes and polygonizes with JSTS. `milliseconds` covers only those two steps. */
export function polygonizeWithJsts(segments) {
  const point = (i) => [segments[2 * i], segments[2 * i + 1]];
  const coordinates = Array.from({ length: segments.length / 4 }, (_, i) => [point(2 * i), point(2 * i + 1)]);
  const lines = new GeoJSONReader().read({ type: "MultiLineString", coordinates });

  const start = performance.now();
  const polygonizer = new Polygonizer();
  polygonizer.add(UnaryUnionOp.union(lines));
  const cells = polygonizer.getPolygons().toArray();
  const milliseconds = performance.now() - start;
  return { areas: cells.map((cell) => cell.getArea()), milliseconds };
}
