// Lengths are in grains, and areas in their squares. A grain is about the width of an ordinary room.

export const SIGHT = {
  /** A chord strays from its curve by this share of the drawing's radius, and turns by this sine, at most. */
  curveError: 1 / 2500,
  chordTurn: 0.36,
  /** Stroke widths within this factor are one pen. */
  alikeWidths: 1.15,
  /** Lighter fills are paper, and no sign of a wall. */
  paperLightness: 0.93,
  /** A name on more than this share of the line work tells nothing apart. */
  wholeDrawing: 0.95,
  /** A huge figure with more strokes is no door or window, whatever its layer says. */
  mostSymbolStrokes: 16,
  /** As a share of a triangle's side. */
  rounding: 1e-3,
  /** A user's rule for a pen that draws this share of the segments is narrowed to a layer. */
  onePen: 0.8,
  /** The grain is measured among figures that are less curly, or larger than this share of the radius. */
  plainCurliness: 0.3,
  largeShare: 0.25,
  dot: 0.006,
  /** Anything smaller and more intricate than this is a letter or an icon. */
  ornament: { size: 0.6, turns: 1.6, curliness: 0.25, strokes: 16 },
  /** A fill thinner than this, whose outline is so many times as long, looks like a heavy line. */
  slimFill: { thickness: 0.12, slimness: 16 },
} as const;

export const PAINT = {
  opaque: 0.95,
  /** A floor is a fill of more than this thickness and area. */
  floorThickness: 0.2,
  floorArea: 0.3,
  /** But a fill with so long an outline for so little thickness is masonry. */
  winding: { slimness: 25, thickness: 0.4 },
  /** A darker colour is too likely to be that of walls for it to rub anything out. */
  floorLightness: 0.6,
  /** As a share of its size. */
  badgeThickness: 0.2,
  /** A line is hidden this far inside a patch, and so many times as far inside a room. */
  depth: 0.003,
  depthInStrokes: 0.25,
  roomDepths: 4,
  /** Cutting takes time in both. */
  mostCovers: 200,
  mostSides: 40,
} as const;

export const TRACED = {
  /** Tracing programs write even straight edges as curves. */
  curvedShare: 0.4,
  straightenedShare: 0.1,
  shareOfPlan: 0.4,
  fewestStrokes: 40,
  mostStrokes: 20_000,
  /** The walls' thickness is this quantile of the ink's depth behind long, straight faces. */
  longFace: 0.2,
  faceSlack: 0.01,
  thickest: 1 / 3,
  wallQuantile: 0.45,
  /** Ink thinner than this share of that is no wall. */
  thinShare: 0.65,
  /** Bumps under this share of the thinnest wall are smoothed. */
  roughness: 0.2,
} as const;

/** Lengths here are shares of the drawing's span, or of a room's width. */
export const MEASURING = {
  samples: 150,
  /** Strokes under a share of this quantile of the lengths are left out. */
  usualStroke: 0.4,
  shortStroke: 0.25,
  /** So are longer ones than this, which may be a frame, if the rest give widths enough. */
  frameLength: 0.45,
  leastMeanWidth: 1 / 200,
  /** The quantile of the clear distances that is taken, each weighted by this power of itself. */
  quantile: 0.45,
  longBias: 0.7,
  firstLook: 1 / 256,
  clearOfStart: 1e-5,
  /** The doors of one building differ from the typical one by about this factor. */
  doorSpread: 1.25,
  /** Two estimates of the door width, and the second one's share in their geometric mean. */
  doorsInRoom: 4,
  wallsInDoor: 5.5,
  sayOfWalls: 0.4,
  /** Thinner ink is a mere line, and a thicker fill is a floor. */
  thinnestWall: 1 / 70,
  thickestWall: 1 / 6,
} as const;
