// Lengths are in door widths, and areas in their squares.
import { DEGREE } from "../../geometry/point.js";

export const OPENINGS = {
  /** No one passes through a narrower gap. */
  narrowest: 0.4,
  /** The widest bare doorway: from the end of a wall to the side of another, and between two ends. */
  widest: { plain: 1.6, faced: 2.3 },
  /** A symbol belongs to a gap when it lies within this of the wall's faces. */
  symbolSlack: 0.2,
  alongAngle: 20 * DEGREE,
  /** How far a virtual edge runs into its walls. */
  overlap: 0.01,
  /** Two openings clash when they share this much, or cross this far from the ends. */
  repeatShare: 0.6,
  crossingMargin: 0.2,
} as const;

export const WALL_ENDS = {
  thickest: 0.8,
  /** Or so much more than this quantile of the slim solids. */
  masonry: { slimness: 5, share: 0.7, margin: 1.2 },
  /** Smaller bumps are not corners, and this share of one is no bump at all. */
  roughness: 0.02,
  straight: 0.01,
  /** The faces of a wall are parallel to within this, even when traced by hand. */
  taper: 25 * DEGREE,
  /** An end may be stepped or rounded. */
  mostSides: 7,
} as const;

export const GAPS = {
  /** First for a doorway, and then across the longest stretch of windows. */
  looks: [2, 9],
  /** A wall still meets what lies this far to the side of its line. */
  directSlack: 0.001,
  sideSlack: 0.08,
  /** Two ends face each other when they are this near, with a lesser cosine between them. */
  facingReach: 0.25,
  opposite: -0.9,
  /** Ends thinner than this are frames and stops, which do not give the wall's thickness. */
  frame: 0.08,
  thinnerEnd: 0.7,
  atLeafTip: 0.02,
  /** A wall's face is longer than so many times its thickness. */
  pilaster: 1.5,
  shortestFace: 0.25,
  /** How much of a gap a symbol, or plain lines, must cover. */
  filledShare: 0.6,
  linedShare: 0.9,
  liningSlack: 0.05,
  /** As a share of the wall's thickness, from its middle. */
  paneWithin: 0.45,
  /** As shares of the gap's length: one line of a window, and all of them. */
  shortestPane: 0.45,
  glazingLayers: 1.7,
} as const;

/** Lengths are shares of the gap's. */
export const LEAVES = {
  /** How much the length of a leaf may differ from that of its doorway. */
  fit: 0.15,
  /** How far from the jamb it may hang, and how clear its tip stands. */
  slack: 0.12,
  ajar: [15 * DEGREE, 80 * DEGREE],
  /** How far a swing may be from fitting, and how much sooner its arc may stop. */
  rough: 0.25,
  shortfall: 0.4,
} as const;

export const DOOR_LINES = {
  leavesMeet: 1 / 6,
  /** A door is tied to walls within this of its jambs. */
  jambReach: 0.45,
  beyondJamb: 0.8,
  /** The least cosine between a wall's end and the door that it is a jamb of. */
  towardsDoor: 0.8,
  uncutShare: 0.95,
  nearWall: 0.25,
} as const;

export const NECKS = {
  /** Points along walls are closer than `OPENINGS.narrowest`. */
  pitch: 0.38,
  mostPoints: 100_000,
  /** Points are moved this little before they are triangulated, and are one within this share of the pitch. */
  shake: 1e-5,
  samePoint: 1e-3,
  /** As a share of a strait's length. */
  onWall: 0.015,
  labelReach: 3,
  leastArea: 1.5,
  narrowestRoom: 0.9,
  /** A neck is at most this share of the width of the narrower basin. */
  share: 0.9,
  labelled: { widest: 2.3, shareOfWider: 0.65 },
  unlabelled: { widest: 1.7, shareOfWider: 0.5 },
  widestAmongDoors: 1.25,
  /** A column that stands free and has no longer outline than this is no jamb. */
  columnOutline: 3.2,
  /** A mouth to the outside is closed if it is this narrow, and else reported as a leak. */
  outside: { widest: 3, share: 0.65, leakArea: 4, leakShare: 0.8 },
  /** Or if lines run along it, and it is at most so many sides of its room. */
  glazing: { widest: 7, reach: 0.25, overrun: 2, share: 0.75, ofRoom: 1.3 },
  tie: 0.04,
} as const;
