// The library. All of it is a promise to later releases, which test/package/public-api.txt pins.
export { InputError, LimitError } from "./errors.js";

export {
  arrange,
  type Arrangement,
  type ArrangeOptions,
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

export { extractCells } from "./plan/extract-cells.js";
export { type Combination, type CombineOptions, combinePlans } from "./combine/combine-plans.js";
export { exportCombination } from "./combine/export-combination.js";
export { comparePlans, type Comparison } from "./compare/compare-plans.js";
export { exportComparison } from "./compare/export-comparison.js";
export type { ChangedLine } from "./compare/line-changes.js";
export type { ComparedRoom, RoomChange } from "./compare/room-changes.js";
export { applyEdits } from "./svg/edit/text-edits.js";
export { exportCells, type ExportFormat, exportRooms } from "./subjects/export-plan.js";
export { writeRooms, type WrittenRooms } from "./subjects/write-rooms.js";
export type { Anchor } from "./measures/anchors.js";
export type { Finding, Findings, Severity } from "./findings/finding.js";
export { type FixAll, fixAll } from "./findings/fix-all.js";
export { type CheckOptions, checkPlan } from "./findings/check-plan.js";
export type { Plan, Progress, Stage } from "./plan/plan.js";
export { extractRooms } from "./plan/extract-rooms.js";
export { explainScale } from "./plan/plan-scale.js";
export type { ScaleEvidence, ScaleReport } from "./measures/scale-evidence.js";
export { parseScale } from "./measures/parse-scale.js";
export { parseSettings } from "./plan/settings-file.js";
export type { PlanSettings } from "./plan/settings.js";
export {
  type Correction,
  type Doorway,
  type Doubt,
  type Floor,
  type Reading,
  type Room,
  type Rooms,
  SegmentRole,
  type WallRule,
} from "./rooms/index.js";
export {
  type Drawing,
  type Layer,
  type PlacedText,
  type ReadOptions,
  readSvg,
  SegmentFlag,
  type Shape,
  type TextEdit,
} from "./svg/index.js";

export * from "./lar/index.js";
export * from "./space/index.js";
export { type Mesh, meshOf, type MeshOptions, type Piece } from "./export/mesh.js";
export {
  type BuildingOptions,
  defaultHeight,
  drawingStruct,
  exportSolid,
  extrudeBuilding,
  extrudeCells,
  type ExtrudeOptions,
  parseLarJson,
  type SolidFormat,
  stackStoreys,
} from "./solids/index.js";
