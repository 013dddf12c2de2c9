import type { Point } from "../geometry/point.js";
import type { Polygon } from "../geometry/polygon.js";

export type Property = string | number | null | readonly number[];

/** A cell, a room or a piece of a Boolean result, as the formats see it. In user units, y down. */
export interface Region {
  /** Unique, and usable as it is in XML and CSS. */
  readonly id: string;
  readonly number: number;
  readonly name: string | null;
  /** Set on a sheet of several floors. */
  readonly floor?: string | null;
  readonly polygon: Polygon;
  /** A roomy point inside, and its distance from the boundary. */
  readonly label: Point;
  readonly labelRadius: number;
  /** The numbers of the regions next to it. */
  readonly neighbours: readonly number[];
  /** The values of the CSV's columns, and GeoJSON's properties. */
  readonly properties: Readonly<Record<string, Property>>;
}
