// Lengths are in grains unless a group says otherwise.
import { DEGREE } from "../../geometry/point.js";

export const SORTING = {
  /** The pieces of an arc meet within this. */
  joint: 1 / 2000,
  doorsInGrain: 4,
  /** The evidence is gathered again when a better grain differs by more than this factor. */
  grainSlack: 1.3,
} as const;

/** The ramps of the clues in `FigureClues` and `PenClues`. */
export const WALL_CLUES = {
  /** Over these a figure stops being small. */
  symbolSizes: [0.8, 1.6],
  sharesOfPage: [0.35, 0.7],
  curliness: [0.08, 0.5],
  curlyStrokes: [4, 16],
  busyStrokes: [6, 60],
  largestGroup: 1.5,
  /** Outline over thickness, and thickness. */
  slimness: [12, 80],
  stoutness: [0.12, 0.3],
  blockWidths: [0.02, 0.07],
  blockSlimness: [12, 32],
  blobWidths: [0.03, 0.09],
  networkSizes: [0.3, 3],
  strokeLengths: [0.01, 0.5],
  copies: [1, 8],
  /** The size of a speck's network, and the width of a column against its diagonal. */
  speckSizes: [0.12, 0.25],
  columnWidths: [0.18, 0.24],
  /** Of a figure with more corners, only the ends are tried for touches. */
  touch: 0.01,
  joint: 0.002,
  mostCorners: 8,
  /** Bins in a quarter turn, and a bin's length against the fullest one's. */
  directions: 30,
  directionShares: [0.05, 0.6],
  /** A long stroke crosses another when it goes on by this much. */
  longStroke: 0.4,
  overrun: 0.15,
  /** Pens with this share of the greatest mass are those that others are compared with. */
  longestMass: 2,
  leastMass: 0.01,
  mainPen: 0.15,
  penWeights: [0.05, 1],
  penSpreads: [0.2, 1],
  swingSizes: [0.08, 0.8],
  swingShares: [0.03, 0.4],
  /** As a share of the swing's radius. */
  hingeReach: 0.25,
} as const;

export const FRAMES = {
  networksTried: 6,
  /** The rectangle spans at least this much of its own network. */
  shareOfNetwork: 0.8,
  /** What it holds, against its own size, length and weight. */
  sizeShare: 0.85,
  lengthShare: 0.6,
  smallestHeld: 0.4,
  weightShare: 0.9,
  margin: 0.1,
} as const;

export const DOOR_SYMBOLS = {
  roundRadii: [0.04, 2],
  roughRadii: [0.04, 0.8],
  /** What an angle or a sector is worth against an arc, and how many arcs settle the door width. */
  /** As a share of the drawing's radius. */
  largest: 0.2,
  roughWorth: 0.5,
  enough: 2.5,
  several: 3,
  /** Swings within this factor of the common width are witnesses. */
  spread: 1.5,
  /** A swing is seated with likely walls this near, in its own radii. */
  wallChance: 0.55,
  hingeReach: 0.35,
  strikeReach: 1.2,
  /** In door widths. */
  tagReach: 0.7,
} as const;

export const ARCS = {
  /** Between two straight pieces of an exported curve: the turn, and the ratio of lengths. */
  sharpestBend: 35 * DEGREE,
  mostUneven: 3,
  /** How far an arc may stray from its circle, in radii. Some tools draw swings as parabolas. */
  roundness: 0.05,
  sweeps: [20 * DEGREE, 190 * DEGREE],
  /** A smaller bend, as a share of the length, is none. */
  straightness: 1 / 500,
  mostEndsAtJoint: 8,
} as const;

/** Lengths are shares of the swing's radius. */
export const SWINGS = {
  /** How near a leaf ends to the end of its arc, and to the arc's centre. */
  tipSlack: 0.15,
  hingeSlack: 0.3,
  leafThickness: 0.09,
  /** The leaf of a straight swing is as long as the opening, to within this. */
  leafFit: 0.1,
  mostStraightSides: 4,
  /** Between the leaf and the line back to the jamb, for doors drawn 30° to 100° open. */
  apexAngles: [38 * DEGREE, 77 * DEGREE],
  /** How far a roughly traced swing strays from a quarter disk. */
  sectorFit: 0.22,
  sectorSides: [5, 12],
  sectorSkew: 15 * DEGREE,
  /** A heavier arc with so long a chord, or in so large a figure, is a curved wall. */
  wall: { stroke: 1 / 30, chord: 1.8, size: 3 },
} as const;

/** Lengths are in door widths, or in radii of a bubble. */
export const ANNOTATIONS = {
  shortestAxis: 5,
  bubbleRadii: [0.15, 1.5],
  fewestCircleSides: 8,
  roundness: 0.1,
  bubbleReach: 1.3,
  longestTick: 0.6,
  tickSines: [0.5, 0.9],
  tickSlack: 0.1,
  touch: 0.02,
  /** The share of a dimension line that goes on past an extension line. */
  overhang: 0.1,
  shortestOverall: 3,
} as const;

/** Lengths are in font sizes. */
