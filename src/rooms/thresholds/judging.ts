// Proposing readings, and judging them.

/** Chances of being a wall, and shares of length. */
export const CHOICES = {
  hopeless: 0.04,
  possible: 0.2,
  likely: 0.5,
  probable: 0.6,
  sure: 0.8,
  /** A figure in an unlikely pen needs this much more than the pen. */
  loneFigure: 0.1,
  /** A symbol is this curly, and a busy group adds this much to that. */
  curly: 0.4,
  busy: 0.3,
  /** Choices that share this much are one. */
  alike: 0.985,
  differences: [0.003, 0.1],

  /** In ranking pens: what the lightest still counts for, and what bulk takes away. */
  lightPen: 0.3,
  bulkyFigure: 0.7,
  /** A pen with this share of the leader's mass is a main pen too. */
  rivalPen: 0.8,
} as const;

export const SEARCH = {
  /** In strokes. A reading costs those of its walls, this overhead, and so much for each room. */
  budget: 8500,
  overhead: 400,
  roomCost: 15,
  doorStep: 1.45,
  mostSteps: 5,
  choicesWithOwnDoor: 3,
  /** Under the first confidence even door symbols are doubted, and over the second the search ends. */
  poor: 0.6,
  goodEnough: 0.97,
} as const;

/** Lengths are in sides of an ordinary room. */
export const JUDGE = {
  shortestWitness: 0.1,
  wallPitch: 1 / 3,
  wallPoints: [300, 2000],
  /** As a share of all that is likely to be wall. */
  leadingPen: 0.1,
  onOutline: 0.03,
  acrossWall: 0.175,
  /** In radii of the swing. */
  pastDoor: 0.6,
  shortestSide: 1 / 16,
  probePitch: 0.5,
  mostProbes: 3,
  /** A stroke is along a side when it is this near, at a lesser sine. */
  alongSide: 0.05,
  parallel: 0.3,
} as const;

/** The ramps of `RoomEvidence`. */
export const ROOM_CLUES = {
  winding: [1, 2],
  slim: [2, 8],
  tiny: [0.8, 4],
  scrap: [3, 30],
  open: [0.05, 0.4],
  crossed: [0.03, 1],
  doorsInside: [1, 3],
  apart: [0.1, 0.8],
  island: [4, 12],
  margin: [0.6, 0.9],
  roomsPerWay: [1, 2],
  overlooked: [1, 3],
  /** The ways in that make a corridor, and the least share of its box that one is said to fill. */
  hub: [2, 4],
  boxyHub: 0.8,
} as const;

/** The ramps of `ReadingEvidence`. */
export const READING_CLUES = {
  bulky: [0.15, 0.8],
  offSymbols: [1.1, 2.5],
  offDoorways: [1.1, 2],
  doorSmall: [4.8, 16],
  doorLarge: [1.6, 3.3],
  /** A low quantile, since windows are gaps too, and mostly wider. */
  usualDoorway: 0.4,
  /** So many labels or doorways are half believed. */
  fewWitnesses: 2.5,
  /** Added to both counts of good rooms, so that their ratio is finite. */
  spareRooms: 0.5,
} as const;

export const CONFIDENCE = {
  closeCalls: [0.02, 0.3],
  leaks: [0.02, 0.3],
} as const;

export const RIVALRY = {
  /** A rival that is this far behind has about a third of the say. */
  scoreSpread: 3,
  /** Two rooms are one if their boxes share this much of their union, and their areas are in this ratio. */
  alikeBoxes: 0.7,
  alikeAreas: 0.75,
} as const;

export const DOUBTS = {
  /** Under these confidences a plan, or a room, is reported as doubtful. */
  plan: 0.85,
  room: 0.5,
  /** So is a plan when rival readings dispute this share of its rooms. */
  rivalry: 0.2,
  /** A less likely room is left out, and reported if it covers so many squares of the door width. */
  leftOut: 0.2,
  leastLeftOut: 3,
  looseWalls: 0.3,
  /** An opening is reported when its chance of dividing two rooms is this near to even. */
  closeCall: 0.15,
} as const;
