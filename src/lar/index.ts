export {
  type Affine,
  affine,
  compose,
  invert,
  rotation,
  scaling,
  shear,
  type ShearOptions,
  translation,
} from "./affine.js";
export {
  boundary,
  boundaryMatrix,
  type BoundaryOptions,
  eulerCharacteristic,
  type ModelOperator,
  skeleton,
} from "./boundary.js";
export { boundingBox, type Box } from "./bounds.js";
export type { Cell } from "./cell-shapes.js";
export { flatten, type FlattenOptions, type PlacedModel, type SelectOptions, traverse } from "./flatten.js";
export { domain, type GridOptions, type Interval, intervals, mapModel, type Mapping } from "./grids.js";
export { enclosedMeasure, measure } from "./measure.js";
export { createModel, type Model, type ModelData } from "./model.js";
export { type BoundaryOperators, boundaryOperators } from "./plane-operators.js";
export { circle, helix } from "./primitives/curves.js";
export type { PrimitiveOptions } from "./primitives/parametric.js";
export type { SizeOptions, Sizes } from "./primitives/sizes.js";
export {
  ball,
  box,
  type BoxOptions,
  hollowCylinder,
  hollowSphere,
  pizza,
  rod,
  solidHelicoid,
  torus,
} from "./primitives/solids.js";
export { crown, cylinder, disk, helicoid, ring, sphere, toroidal } from "./primitives/surfaces.js";
export {
  align,
  type Alignment,
  embed,
  type FitOptions,
  fitToUnitBox,
  project,
  transform,
} from "./repositioning.js";
export { multiply, multiplyChain, type ProductOptions, type SparseMatrix, transpose } from "./sparse.js";
export {
  type Assembly,
  type Struct,
  struct,
  type StructData,
  type StructItem,
  type StructOptions,
} from "./struct.js";
export { cancelDoubled, removeUnusedVertices, weld, type WeldOptions } from "./weld.js";
