// Lengths are in door widths.
import { DEGREE } from "../../geometry/point.js";

export const SURVEY = {
  /** It joins what rounding has parted, and keeps the thinnest glazing. */
  tolerance: 1 / 250,
  swingRadii: [0.4, 1.75],
  /** What is curlier lines no opening, unless it is as large as a traced scan. */
  smallestDetail: 0.2,
  curliestDetail: 0.3,
  tracedDetail: 5,
} as const;

/** The thickness of a fill is twice its area over its perimeter: half the side of a square. */
export const FILLS = {
  thickest: { slim: 0.9, stout: 0.6 },
  slimness: 5.5,
  /** Such shapes show that their colour is that of walls, given this total length and share of its area. */
  wallLike: { length: 2.5, thickness: 0.45, slimness: 10, total: 10, share: 0.25 },
  /** A colour this much lighter than that of most walls is a shadow or furniture. */
  paler: 0.4,
  masonry: { meanThickness: 1.1, slimShare: 0.6, thickest: 2 },
} as const;

export const STROKES = {
  /** A stroke this wide, and so much wider than the swings, is a wall with two faces. */
  thick: [0.075, 0.9],
  overSwings: 1.5,
  /** In stroke widths. */
  onOutline: 0.25,
  joint: 1 / 8,
  /** A pen under this share of the weight of the walls' pen draws something else. */
  lighter: 0.75,
  /** The walls' weight is this quantile of the heaviest lines at the doors. */
  jambReach: 1 / 3,
  lightestJambs: 0.2,
  fewestJambs: 3,
  /** Or else that of the heaviest pens that together draw this share. */
  commonPen: 1 / 3,
  /** As a share of the usual wall's thickness. */
  minorFill: 0.4,
} as const;

export const FABRIC = {
  /** Two lines closer than this read as one. */
  hairline: 0.045,
  /** No one stands in a narrower cell. */
  thin: 0.5,
  /** The inside of joined walls, which is widest at their crossings. */
  network: { widest: 1, mean: 0.3, slimness: 8 },
  /** A thick wall, a counter or a row of seats. */
  band: { width: 0.75, slimness: 10 },
} as const;

export const TREADS = {
  /** From a steep stair to a row of seats. Layers of a wall are closer. */
  pitches: [0.16, 1.3],
  shortest: 0.6,
  slimness: 1.8,
  /** Lines this close are one tread and its nosing. */
  nosing: 0.07,
  linesWithoutNosing: 3,
  corner: 0.0175,
  /** A flight has four lines or more. */
  pitchesSought: 2.5,
  /** How much pitches, and the places of ends, may differ within a flight, as a share of each. */
  evenness: 0.15,
} as const;

export const PATTERNS = {
  /** The perimeter of a wide tread. Longer cells are more likely the layers of a wall. */
  longestOutline: 9,
  /** Cells of one pattern differ in area by no more than this factor. */
  alike: 1.35,
  fewestRepeats: 4,
  /** A stroke is part of a pattern when this share of it lies inside one. */
  insideShare: 0.7,
} as const;

export const PIERCING = {
  /** A line crosses open floor for this length, or for half of its own. */
  bareLength: 4,
  shortestOverdrawn: 3,
  /** A line that goes on this far past a wall does not end in it. */
  overrun: 0.8,
  wallSlimness: 6,
} as const;

export const SPECKS = {
  /** Line work this small that touches nothing is a letter or a mark, unless it is as plain as a pier. */
  size: 0.9,
  mostPierEdges: 12,
} as const;

export const SEALS = {
  /** A line that misses another by less than this, at a greater cosine, was meant to meet it. */
  crack: 0.13,
  ahead: -0.3,
  /** The two faces of a wall that ends without a cap. */
  openJamb: 0.5,
  twinAngle: 10 * DEGREE,
  /** Between two solids. */
  hairline: 0.06,
} as const;
