export { type SolidFormat, solidFormats } from "../export/formats.js";
export { parseLarJson } from "../export/lar-json.js";
export { exportSolid } from "../export/solid.js";
export { type BuildingOptions, extrudeBuilding } from "./extrude-building.js";
export { extrudeCells, type ExtrudeOptions } from "./extrude-cells.js";
export { drawingStruct } from "./drawing-struct.js";
export { defaultHeight } from "./usual-sizes.js";
export { stackStoreys } from "./storeys.js";
