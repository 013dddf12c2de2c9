import { type Arrangement, chainPolygons } from "../arrangement/index.js";
import { turnAt } from "../arrangement/predicates.js";
import { InputError } from "../errors.js";
import { arrangeAligned } from "./align.js";
import { walkCoverage } from "./coverage.js";
import { type BooleanOperation, type Rule, ruleOf } from "./operations.js";
import { WindingRegions } from "./winding-regions.js";

/** The coordinates of a GeoJSON MultiPolygon: polygons of rings of `[x, y]`, each shell before its holes. */
export type MultiPolygon = [number, number][][][];

type Ring = readonly (readonly number[])[];
type Polygon = readonly Ring[];
/** The coordinates of a GeoJSON MultiPolygon or Polygon. */
export type OverlayOperand = readonly Polygon[] | Polygon;

/**
 * A Boolean of GeoJSON coordinates. Rings may be open or closed, in either direction, and may cross
 * themselves (the non-zero rule applies). The result is valid and dissolved, with closed rings,
 * anticlockwise shells and clockwise holes. It never throws on finite coordinates.
 */
export function overlay(operation: BooleanOperation, ...operands: OverlayOperand[]): MultiPolygon {
  const rule = ruleOf(operation, operands.length);
  const regions = readOperands(operands);
  const arrangement = arrangeAligned(regions.segments(), { maxCrossings: Infinity });
  const chain = selectCells(arrangement, regions, rule, operands.length);
  return chainPolygons(arrangement, chain).map((rings) =>
    rings.map((ring) => closedCorners(arrangement.vertices, ring)),
  );
}

function selectCells(
  arrangement: Arrangement,
  regions: WindingRegions,
  rule: Rule,
  operandCount: number,
): Uint8Array {
  const chain = new Uint8Array(arrangement.cellAreas.length);
  const regionsAround = new Int32Array(operandCount);
  let coverCount = 0;
  walkCoverage(arrangement, regions, {
    step(region, change) {
      const operand = regions.regionOperands[region];
      regionsAround[operand] += change;
      if (regionsAround[operand] === (change > 0 ? 1 : 0)) coverCount += change;
    },
    arrive(cell) {
      chain[cell] = rule(coverCount, regionsAround[0] > 0) ? 1 : 0;
    },
  });
  return chain;
}

function closedCorners(vertices: Float64Array, ring: number[]): [number, number][] {
  const corners: [number, number][] = [];
  for (let i = 0, before = ring[ring.length - 1]; i < ring.length; before = ring[i++]) {
    const after = ring[i + 1 < ring.length ? i + 1 : 0];
    if (turnAt(vertices, before, ring[i], after) !== 0)
      corners.push([vertices[2 * ring[i]], vertices[2 * ring[i] + 1]]);
  }
  corners.push([corners[0][0], corners[0][1]]);
  return corners;
}

function readOperands(operands: readonly OverlayOperand[]): WindingRegions {
  const regions = new WindingRegions();
  operands.forEach((operand, index) => {
    if (!Array.isArray(operand)) throw badInput("an array of polygons", operand, [index]);
    const polygons: readonly Polygon[] = typeof operand[0]?.[0]?.[0] === "number" ? [operand] : operand;
    polygons.forEach((rings, polygon) => {
      if (!Array.isArray(rings)) throw badInput("an array of rings", rings, [index, polygon]);
      if (rings.length > 0) regions.addRegion(index);
      rings.forEach((points, ring) => {
        checkRing(points, index, polygon, ring);
        regions.addRing(points);
      });
    });
  });
  return regions;
}

function checkRing(points: Ring, ...path: number[]): void {
  if (!Array.isArray(points)) throw badInput("an array of points", points, path);
  for (let i = 0; i < points.length; i++) {
    if (Number.isFinite(points[i]?.[0]) && Number.isFinite(points[i][1])) continue;
    throw badInput("two finite numbers", points[i], [...path, i]);
  }
}

function badInput(expected: string, found: unknown, path: number[]): InputError {
  const place = path
    .map((index, level) => `${["operand", "polygon", "ring", "point"][level]} ${index}`)
    .join(", ");
  const shown = Array.isArray(found) ? `[${found.slice(0, 4).map(String).join(", ")}]` : String(found);
  const hint =
    typeof found === "object" && found !== null && "coordinates" in found ? " Pass its coordinates." : "";
  return new InputError(`Expected ${expected} at ${place} (counted from 0), but got ${shown}.${hint}`);
}
