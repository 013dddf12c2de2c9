export { type MergedVertices, mergeVertices } from "./merge-vertices.js";
export {
  BOOLEAN_OPERATIONS,
  type BooleanOperation,
  complement,
  difference,
  intersection,
  union,
  xor,
} from "./operations.js";
export { type MultiPolygon, overlay, type OverlayOperand } from "./overlay.js";
export { type ChainModel, chainModel, combine, type Combined } from "./combine.js";
export {
  type BooleanOperand,
  type CommonComplex,
  commonComplex,
  type ComplexOptions,
} from "./common-complex.js";
export type { PlaneModel } from "./model-rings.js";
