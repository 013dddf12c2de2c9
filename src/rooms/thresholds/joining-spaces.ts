// Lengths are in door widths, and areas in their squares.

export const FLOORS = {
  /** Such a space may be a room in its own right, and not a piece of furniture. */
  roomy: { area: 3.5, width: 1.15 },
  /** Beds, tables and rugs are smaller. */
  furnitureArea: 8,
  /** Walls are single lines when those are so many times as long as the others. */
  singleOverDouble: 2,
  /** A plan shows doors, or labels, when this share of its rooms has one. */
  enteredShare: 0.45,
  labelledShare: 0.65,
  fewestLabelled: 5,
  /** A space with more of its outline in one other space is a thing in that space. */
  enveloped: { plain: 0.9, amongDoors: 0.42 },
} as const;

export const THICK_WALLS = {
  /** The thickest unfilled wall, where walls have two faces and where they are single lines. */
  thickest: { double: 1.1, single: 0.6 },
  /** Rows of seats are narrower. */
  wideSpace: 1.45,
  /** A wall has wide spaces along this much of its outline, and no one of them along more of that. */
  facedShare: 0.55,
  oneFaceShare: 0.7,
} as const;

export const FURNITURE = {
  /** Furniture shows this much of its outline to its room. A shaft behind a wall shows less. */
  shownShare: 0.3,
  wallPiece: { length: 1.5, thickness: 0.33, slimness: 7, surely: 6 },
  /** The perimeter is in its own sides. */
  column: { sides: [0.15, 0.85], perimeter: 4.5, mostCells: 8, clearance: 0.25 },
  /** A wall's line is this many times as long as those of what stands against it. */
  longerLine: 1.4,
  /** The outline of a pane is longer than a door, and than so many of its widths. */
  paneSlimness: 10,
  /** A piece that shows this share of itself to one room stands in that room. */
  oneSided: 0.75,
} as const;

export const OUTSIDE = {
  /** A space is outdoors when single lines to the outside are this share of its outline. */
  exposed: { plain: 0.4, labelled: 0.6 },
} as const;

export const PASSAGES = {
  /** The spaces at an opening go on past the first, begin within the second, and are right at it within the third. */
  pastWall: 0.25,
  reach: 1.5,
  clear: 0.2,
  /** A door in a thinner partition may lead to a stall, which is part of its room. */
  stall: 0.09,
  /** The floor against an opening that leads through, in its own lengths. */
  floorAlong: { lined: 0.5, bare: 1.3 },
  /** The ramps of `PassageEvidence`. */
  wide: [1.1, 3],
  wideForRoom: [0.35, 1],
  wideForCorridor: [0.55, 1],
  corridor: [1.8, 3.5],
  niche: [0.9, 2.8],
  porch: [4, 10],
  stubby: [1.5, 4],
  fewestForAlleys: 3,
} as const;

export const ROOMS = {
  /** With a label, with only a door, with neither where others have doors, where none has, and cut off from another. */
  leastArea: { labelled: 0.6, entered: 1, shut: 7, plain: 0.5, piece: 3.5 },
  /** Where rooms have labels, a narrower space without one is a cupboard, unless it has so many ways in. */
  cupboardWidth: 1.3,
  corridorWays: 3,
  /** And a smaller one with no way in is a shaft. */
  shaftArea: 30,
  /** With so many in one building, another without any is suspect. */
  fewestDoors: 3,
} as const;

export const RESULTS = {
  /** Rooms further apart are not across a wall from each other, and a cut this long goes through any. */
  acrossWall: 1.2,
  throughWall: 4,
  /** How far new edges run into what they meet, and how far inside a room a probe starts. */
  overlap: 1e-6,
  nudge: 0.01,
  shortestSharedSide: 0.25,
  probePitch: 1.5,
  mostProbes: 32,
  /** How far from a wall a separator may stop or a click may land, and from a doorway. */
  clickReach: 1,
  atDoorway: 0.25,
  /** An end this near to an opening stops at it. */
  atOpening: 0.15,
  /** A label point is found to within the room's side divided by this. */
  labelSteps: 15,
  mostHolesToSearch: 50,
} as const;
