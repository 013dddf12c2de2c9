export { arrange, type ArrangeOptions, DEFAULT_MAX_CROSSINGS } from "./arrange.js";
export { type Arrangement, EdgeKind, type Graph, NONE } from "./arrangement.js";
export { type Bridges, findBridges } from "./bridges.js";
export {
  boundaryVertices,
  type CellChain,
  chainArea,
  chainBoundary,
  chainCells,
  chainPolygons,
  evenDepthCells,
  incidentCells,
} from "./chains.js";
export { labelCells, type Labels } from "./labels.js";
export { cellBox, classifyPoint, createLocator, type Placement } from "./locate.js";
export { cellPolyline } from "./polyline.js";
export {
  cellHalfEdges,
  cellNeighbours,
  cellPerimeter,
  cellRings,
  cycleVertices,
  edgeLength,
  edgeSegments,
} from "./queries.js";
export { type Stars, vertexStars } from "./stars.js";
export { defaultTolerance } from "./tolerance.js";
export { type Triangles, triangulateCells } from "./triangulate.js";
export { keepEdges } from "./subgraph.js";
