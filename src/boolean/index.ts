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
