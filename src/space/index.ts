export { arrangeSolids, chainSolid, type SolidComplex, type SolidOperators } from "./arrange-solids.js";
export { combineSolids } from "./combine-solids.js";
export type { SolidOptions } from "./divide-space.js";
