// Reading labels and dimension strings. Lengths are in font sizes.

export const LABELS = {
  /** The distance between the lines of a label, and between the words of a line. */
  leading: 1.7,
  widestSpace: 0.9,
  /** Pieces with less of a gap are one word. */
  splitWord: { lowerCase: 0.18, other: 0.12 },
  /** The least cosine between two lines of one label. */
  parallel: 0.98,
  shortestWall: 2,
  mostLines: 12,
  /** A longer text is a note. */
  mostWords: 9,
  /** As shares of the size of a name: a label of its rank, a line that is no part of it, and a number that is not its. */
  alikeSize: 0.85,
  smallPrint: 0.75,
  smallNumber: 0.5,
  numberReach: 4,
  /** So many copies of a label in one room are symbols. */
  repeats: 3,
  mostInRoom: 20,
  mostInName: 5,
  /** A size of text is furniture's when so many of its labels have a word for furniture. */
  furnitureStyle: { fewest: 4, share: 0.4 },
  /** Furniture covers at most this share of its room, and a tag's box at most so many times its text. */
  furnitureShare: 0.4,
  tagBox: 5,
} as const;

export const LEADERS = {
  /** In font sizes: how far from its text a leader may start, and how much further it must end. */
  gap: 1.5,
  leadsAway: 0.5,
  /** In door widths. */
  reach: 5,
  touch: 0.02,
  dot: 0.05,
  /** Lines that meet squarely cross only if both go on by this many door widths. */
  overrun: 0.25,
  square: 0.1,
  crossingMargin: 0.02,
  mostLines: 8,
  mostMarkSides: 16,
} as const;

export const DIMENSIONS = {
  /** How far a line may be from its text, how near two things are when they touch, and the length of an arrowhead. */
  reach: 2,
  touch: 0.04,
  arrow: 1.5,
  /** The greatest sine between a text and its line, and the least cosine between that and a tick. */
  parallel: 0.02,
  slant: 0.3,
  /** As a share of the span. */
  offCentre: 0.1,
  mostTexts: 500,
  mostCarriers: 3,
  mostStops: 30,
  mostSpans: 2,
  mostSets: 3,

  /** The shares by which dimensions that agree may differ: any, and those that are coarsely rounded. */
  slack: [0.005, 0.02],
  /** The ratio between two values that are not repeats, and the share by which sizes of text that are alike differ. */
  variety: 1.15,
  sizeSlack: 0.1,
  /** Of the numbers of one size that stand by a line, this share must agree. */
  leastShare: 0.4,
  fewestUnmarked: 3,
  /** Whole numbers are those of rooms when this share of them follow each other. */
  countingShare: 0.6,
  /** What a span without marks counts for, and a set of repeats. */
  unmarkedWorth: 0.9,
  uniformWorth: 0.5,
} as const;

export const TITLES = {
  /** The share of their union that a shape and the room that it names have in common. */
  overlap: 0.6,
  mostSides: 500,
  /** A room is looked for this share of the way from so many corners to the middle. */
  mostProbes: 8,
  probeInset: 0.25,
} as const;

export const SHEETS = {
  /** In door widths: rooms that are nearer to each other are on one floor. */
  leastGap: 1.2,
  /** Of the largest floor's area, with a caption and without. */
  leastShare: { captioned: 0.05, other: 0.25 },
  /** The share of their union that two uncaptioned floors' boxes have in common when laid over each other. */
  alikeOutline: 0.6,
  /** As a share of the floor's longer side. */
  captionReach: 0.6,
  sizeSlack: 0.1,
  /** More blocks than this are loose shapes, and no floors. */
  most: 40,
  mostCaptions: 200,
} as const;
