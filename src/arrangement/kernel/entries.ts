// The inner loops. These functions, and all that they use, keep to the TypeScript that docs/architecture.md describes.
export { largestMagnitude } from "../distances.js";
export { graphOfRoutes, graphOfSegments } from "../noding/graph.js";
export { routeEdges } from "../noding/routes.js";
export {
  addCrossings,
  countAddedSources,
  hasFlag,
  listStops,
  markChildren,
  mergeRadii,
} from "../noding/stops.js";
export { weldPoints } from "../noding/weld.js";
export { findContacts } from "../search/search.js";
export { sortPoints } from "../sort.js";
export { findTopology } from "../topology/topology.js";
