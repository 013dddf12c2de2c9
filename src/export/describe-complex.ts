import {
  type Arrangement,
  cellNeighbours,
  cellPerimeter,
  cellRings,
  cycleVertices,
  EdgeKind,
  findBridges,
  labelCells,
  NONE,
} from "../arrangement/index.js";
import { type Point, vertexPoint } from "../geometry/point.js";
import { LazyList } from "./json.js";

export interface CellRecord {
  readonly number: number;
  readonly area: number;
  readonly perimeter: number;
  readonly label: Point;
  /** Vertex indices, the outer ring first. */
  readonly rings: number[][];
  readonly bridges: number[][];
  readonly neighbours: number[];
  /** The index of the cycle that it lies within. */
  readonly cycle: number;
}

/** An arrangement for JSON: a LAR model with its cells and its containment lattice. */
export interface Complex {
  readonly V: LazyList<number[]>;
  readonly EV: LazyList<number[]>;
  readonly FV: LazyList<number[]>;
  readonly cells: LazyList<CellRecord>;
  readonly cycles: LazyList<{ vertices: number[]; parent: number | null; depth: number }>;
  readonly danglingEdges: number[];
  readonly cutEdges: number[];
}

export function describeComplex(arrangement: Arrangement): Complex {
  const { cellAreas, cycleParents, cycleDepths } = arrangement;
  return {
    V: pairs(arrangement.vertices),
    EV: pairs(arrangement.edges),
    FV: new LazyList(cellAreas.length, (cell) => faceVertices(cellRings(arrangement, cell))),
    cells: describeCells(arrangement),
    cycles: new LazyList(cycleParents.length, (cycle) => ({
      vertices: cycleVertices(arrangement, cycle),
      parent: cycleParents[cycle] === NONE ? null : cycleParents[cycle],
      depth: cycleDepths[cycle],
    })),
    danglingEdges: edgesOfKind(arrangement, EdgeKind.dangling),
    cutEdges: edgesOfKind(arrangement, EdgeKind.cut),
  };
}

function describeCells(arrangement: Arrangement): LazyList<CellRecord> {
  const { points } = labelCells(arrangement);
  const bridges = findBridges(arrangement);
  return new LazyList(arrangement.cellAreas.length, (cell) => ({
    number: cell + 1,
    area: arrangement.cellAreas[cell],
    perimeter: cellPerimeter(arrangement, cell),
    label: vertexPoint(points, cell),
    rings: cellRings(arrangement, cell),
    bridges: pairsBetween(bridges.vertices, bridges.starts[cell], bridges.starts[cell + 1]),
    neighbours: cellNeighbours(arrangement, cell).map((neighbour) => neighbour + 1),
    cycle: arrangement.cellCycles[cell],
  }));
}

/** Each vertex once, though rings may touch. */
export function faceVertices(rings: number[][]): number[] {
  if (rings.length === 1) return rings[0];
  const vertices = new Set<number>();
  for (const ring of rings) for (const vertex of ring) vertices.add(vertex);
  return [...vertices];
}

export function pairs(values: ArrayLike<number>): LazyList<number[]> {
  return new LazyList(values.length / 2, (i) => [values[2 * i], values[2 * i + 1]]);
}

function pairsBetween(values: Int32Array, start: number, end: number): number[][] {
  const list: number[][] = [];
  for (let i = start; i < end; i++) list.push([values[2 * i], values[2 * i + 1]]);
  return list;
}

function edgesOfKind({ edgeKinds }: Arrangement, kind: number): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < edgeKinds.length; edge++) if (edgeKinds[edge] === kind) edges.push(edge);
  return edges;
}
