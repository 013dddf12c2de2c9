// Every threshold of the room finder, by the step that uses it.

/** Lengths are in grains. */
export const SIGHT = {
  bulkShare: 0.9,
  strayRing: 25,
  curveError: 1 / 2500,
  chordTurn: 0.36,
  alikeWidths: 1.15,
  paperLightness: 0.93,
  wholeDrawing: 0.95,
  rounding: 1e-3,
  onePen: 0.8,
  plainCurliness: 0.3,
  largeShare: 0.25,
  dot: 0.006,
  ornament: { size: 0.6, turns: 1.6, curliness: 0.25, strokes: 16 },
  slimFill: { thickness: 0.12, slimness: 16 },
} as const;

export const WALL_CLUES = {
  symbolSizes: [0.8, 1.6],
  curliness: [0.08, 0.5],
  curlyStrokes: [4, 16],
  busyStrokes: [6, 60],
  slimness: [12, 80],
  stoutness: [0.12, 0.3],
  networkSizes: [0.3, 3],
  strokeLengths: [0.01, 0.5],
  blockWidths: [0.02, 0.07],
  blockSlimness: [12, 32],
  blobWidths: [0.03, 0.09],
  leastMass: 0.01,
  hingeReach: 0.25,
  copies: [1, 8],
  mostCorners: 8,
  touch: 0.01,
  joint: 0.002,
  largestGroup: 1.5,
  directions: 30,
  directionShares: [0.05, 0.6],
  longStroke: 0.4,
  overrun: 0.15,
  longestMass: 2,
  mainPen: 0.15,
  swingSizes: [0.08, 0.8],
  penWeights: [0.05, 1],
  penSpreads: [0.2, 1],
  swingShares: [0.03, 0.4],
} as const;

export const NECKS = {
  pitch: 0.38,
  narrowestStrait: 0.4,
  mostPoints: 100_000,
  labelReach: 3,
  leastArea: 1.5,
  share: 0.9,
  shareOutside: 0.65,
  widestOutside: 3,
  widestGlazing: 7,
  leakArea: 4,
  glazedShare: 1.3,
  widest: 2.3,
  widestAmongDoors: 1.25,
  widestUnlabelled: 1.7,
  labelledShareOfWide: 0.65,
  shareOfWide: 0.5,
  narrowest: 0.9,
} as const;

export const TRACED = {
  curvedShare: 0.4,
  fewestStrokes: 40,
  mostStrokes: 20_000,
  wallQuantile: 0.45,
  thinShare: 0.65,
  longFace: 0.2,
} as const;

export const OFF_CENTRE = 0.47;
export const SORTING = { joint: 1 / 2000, doorsInGrain: 4, grainSlack: 1.3 } as const;
export const DOOR_SYMBOLS = {
  roundRadii: [0.04, 2],
  roughRadii: [0.04, 0.8],
  roughWorth: 0.5,
  several: 3,
  enough: 2.5,
  spread: 1.5,
  tagReach: 0.7,
  wallChance: 0.55,
  hingeReach: 0.35,
  strikeReach: 1.2,
} as const;
export const MEASURING = {
  samples: 150,
  frameLength: 0.45,
  leastMeanWidth: 1 / 200,
  usualStroke: 0.4,
  shortStroke: 0.25,
  quantile: 0.45,
  longBias: 0.7,
  firstLook: 1 / 256,
  clearOfStart: 1e-5,
  doorSpread: 1.25,
  thickestWall: 1 / 6,
  thinnestWall: 1 / 70,
  doorsInRoom: 4,
  wallsInDoor: 5.5,
  sayOfWalls: 0.4,
} as const;
export const CHOICES = {
  likely: 0.5,
  possible: 0.2,
  probable: 0.6,
  sure: 0.8,
  loneFigure: 0.1,
  hopeless: 0.04,
  curly: 0.4,
  busy: 0.3,
  alike: 0.985,
  tracedShare: 0.4,
  lightPen: 0.3,
  bulkyFigure: 0.7,
  rivalPen: 0.8,
} as const;
export const SEARCH = {
  budget: 10_000,
  overhead: 400,
  roomCost: 15,
  doorStep: 1.45,
  mostSteps: 5,
  choicesWithOwnDoor: 3,
  poor: 0.6,
  goodEnough: 0.97,
} as const;
export const JUDGE = {
  shortestWitness: 0.1,
  wallPoints: [300, 2000],
  wallPitch: 1 / 3,
  leadingPen: 0.1,
  onOutline: 0.03,
  acrossWall: 0.175,
  pastDoor: 0.6,
  shortestSide: 1 / 16,
  mostProbes: 3,
  probePitch: 0.5,
  alongSide: 0.05,
  parallel: 0.3,
} as const;
export const ROOM_CLUES = {
  winding: [1, 2],
  slim: [2, 8],
  tiny: [0.8, 4],
  scrap: [3, 30],
  open: [0.05, 0.4],
  crossed: [0.03, 1],
  doorsInside: [1, 3],
  apart: [0.1, 0.8],
} as const;
export const READING_CLUES = {
  spareRooms: 0.5,
  fewWitnesses: 2.5,
  usualDoorway: 0.4,
  bulky: [0.15, 0.8],
  offSymbols: [1.1, 2.5],
  offDoorways: [1.1, 2],
  doorSmall: [4.8, 16],
  doorLarge: [1.6, 3.3],
} as const;
export const DOUBTS = { plan: 0.8, room: 0.5, leftOut: 0.12, leastLeftOut: 3, looseWalls: 0.3 } as const;
export const PASSAGES = { wide: [1.1, 3], wideForRoom: [0.35, 1], wideForCorridor: [0.55, 1], niche: [0.9, 2.8], porch: [4, 10], fewestForAlleys: 3 } as const;
export const PAINT = { opaque: 0.95, floorLightness: 0.6, floorArea: 0.3, floorThickness: 0.2, winding: { slimness: 25, thickness: 0.4 }, badgeThickness: 0.2, mostCovers: 200, mostSides: 40, depth: 0.003, depthInStrokes: 0.25, roomDepths: 4 } as const;
