export { arrange, type ArrangeOptions, DEFAULT_MAX_CROSSINGS } from "./arrange.js";
export { type Arrangement, EdgeKind, type Graph, NONE } from "./arrangement.js";
export { type Bridges, findBridges } from "./derived/bridges.js";
export {
  boundaryVertices,
  type CellChain,
  chainArea,
  chainBoundary,
  chainCells,
  chainPolygons,
  evenDepthCells,
  incidentCells,
} from "./derived/chains.js";
export { labelCells, type Labels } from "./derived/label-points.js";
export { cellBox, classifyPoint, createLocator, type Placement } from "./derived/locate.js";
export { cellPolyline } from "./derived/polyline.js";
export {
  cellHalfEdges,
  cellNeighbours,
  cellPerimeter,
  cellRings,
  cycleVertices,
  edgeLength,
  edgeSegments,
} from "./derived/queries.js";
export { type Stars, vertexStars } from "./topology/stars.js";
export { defaultTolerance } from "./tolerance.js";
export { type Triangles, triangulateCells } from "./derived/triangulate.js";
export { keepEdges } from "./derived/subgraph.js";
