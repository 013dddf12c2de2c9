export { InputError, LimitError } from "./errors.js";

export {
  arrange,
  type Arrangement,
  type ArrangeOptions,
  type BoundaryOperators,
  boundaryOperators,
  boundaryVertices,
  type Bridges,
  type CellChain,
  cellNeighbours,
  cellPerimeter,
  cellPolyline,
  cellRings,
  chainArea,
  chainBoundary,
  chainCells,
  chainPolygons,
  classifyPoint,
  createLocator,
  cycleVertices,
  defaultTolerance,
  EdgeKind,
  edgeLength,
  edgeSegments,
  evenDepthCells,
  findBridges,
  incidentCells,
  labelCells,
  type Labels,
  NONE,
  type Placement,
  type Triangles,
  triangulateCells,
} from "./arrangement/index.js";
export { arrangeInParallel, type ParallelOptions } from "./arrangement/parallel.js";

export {
  type BooleanOperand,
  type BooleanOperation,
  type ChainModel,
  chainModel,
  combine,
  type Combined,
  type CommonComplex,
  commonComplex,
  complement,
  type ComplexOptions,
  difference,
  intersection,
  type MergedVertices,
  mergeVertices,
  type MultiPolygon,
  overlay,
  type OverlayOperand,
  type PlaneModel,
  union,
  xor,
} from "./boolean/index.js";
export {
  type Correction,
  type Doorway,
  findRooms,
  type Room,
  type RoomOptions,
  type Rooms,
  SegmentRole,
} from "./rooms/index.js";

export * from "./lar/index.js";
export { extractCells } from "./plan/cells.js";
export type { Plan } from "./plan/plan.js";
export * from "./plan/solids/index.js";
export { type Mesh, meshOf, type MeshOptions, type Piece } from "./export/mesh.js";
