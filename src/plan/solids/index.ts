export { type SolidFormat, solidFormats } from "../../export/formats.js";
export { parseLarJson } from "../../export/lar-json.js";
export { exportSolid } from "../../export/solid.js";
export { type BuildingOptions, extrudeBuilding } from "./building.js";
export { extrudeCells, type ExtrudeOptions } from "./cells.js";
export { drawingStruct } from "./groups.js";
export { defaultHeight } from "./sizes.js";
export { stackStoreys } from "./storeys.js";
