export type Point = readonly [number, number];

/** Rings, the outer one first. The first point of a ring is not repeated. */
export type Polygon = readonly (readonly Point[])[];

export type Property = string | number | null | readonly number[];

/** A cell, a room or a piece of a Boolean result, as the formats see it. In user units, y down. */
export interface Region {
  /** Unique, and usable as it is in XML and CSS. */
  readonly id: string;
  readonly number: number;
  readonly name: string | null;
  readonly polygon: Polygon;
  /** A roomy point inside, and its distance from the boundary. */
  readonly label: Point;
  readonly labelRadius: number;
  /** The numbers of the regions next to it. */
  readonly neighbours: readonly number[];
  /** The values of the CSV's columns, and GeoJSON's properties. */
  readonly properties: Readonly<Record<string, Property>>;
}

export function vertexPoint(vertices: Float64Array, vertex: number): Point {
  return [vertices[2 * vertex], vertices[2 * vertex + 1]];
}

/** Positive for a ring that runs anticlockwise with y up. */
export function signedArea(ring: readonly Point[]): number {
  const [originX, originY] = ring[0];
  let sum = 0;
  for (let i = 1; i + 1 < ring.length; i++) {
    const [from, to] = [ring[i], ring[i + 1]];
    sum += (from[0] - originX) * (to[1] - originY) - (to[0] - originX) * (from[1] - originY);
  }
  return sum / 2;
}
