// Gives the cells of plain data their shapes. What cannot be told is an error.
import { type Cell, cellKey, facesOf, isCellSize, polyhedron } from "./cell-shapes.js";
import { expect, isIndex, isVector, unexpected } from "./expect.js";
import { pathsOfFaces } from "./face-paths.js";
import {
  convexSolid,
  createOrderTest,
  enclosedSolid,
  isOrderedPolytope,
  relistCuboid,
  unbalancedEdge,
} from "./solid-shapes.js";
import { spanOf } from "./span.js";
import { type Point, range } from "./vectors.js";

/** The cells of a model as plain data: `cells`, or the highest of `EV`, `FV` and `CV`. */
export interface CellData {
  /** Each in the order that `Cell` describes. A solid in no such order is the convex hull of its vertices. */
  readonly cells?: readonly Cell[];
  /** Needed with `cells` that could be either faces or solids. */
  readonly cellDimension?: number;
  /** For each solid, its faces, anticlockwise from outside, or null where its vertices tell its shape. */
  readonly faces?: readonly (readonly Cell[] | null)[];
  readonly EV?: readonly Cell[];
  /** A face may list its vertices in any order if it is convex, or if `EV` outlines it and its holes. */
  readonly FV?: readonly Cell[];
  /** Cells of the highest dimension. One that is not in order, or bounded by `EV` or `FV`, is the convex hull of its vertices. */
  readonly CV?: readonly Cell[];
}

type Key = "cells" | "CV" | "FV" | "EV";

/** Vertices that have been checked, their data, and the words that begin an error. */
interface Source {
  readonly V: readonly Point[];
  readonly dimension: number;
  readonly data: CellData;
  readonly where: string;
}

export function readCells(source: Source): { cells: Cell[]; cellDimension: number } {
  const { V, data, where } = source;
  const key = (["cells", "CV", "FV", "EV"] as const).find((name) => data[name] !== undefined);
  expect(key !== undefined, where, "cells, EV, FV or CV beside V", data);
  const cells = copyCells(source, data[key]!, key);
  const cellDimension = dimensionOfCells(source, key, cells);
  expect(isIndex(cellDimension, Infinity), where, "cellDimension to be a whole number", cellDimension);
  checkSizes(cells, cellDimension, key, where);

  if (cellDimension === 3) return { cells: readSolids(source, key, cells), cellDimension };
  if (cellDimension === 2 && key !== "cells") return { cells: readFaces(source, key, cells), cellDimension };
  const bad = cellDimension > 3 ? cells.findIndex((cell) => !isOrderedPolytope(V, cell, cellDimension)) : -1;
  expect(bad < 0, where, `${key}[${bad}] to list one end of a prism and then the other`, cells[bad]);
  return { cells, cellDimension };
}

function readFaces(source: Source, key: Key, faces: readonly Cell[]): Cell[] {
  const { V, data, where } = source;
  const edges = data.EV && copyCells(source, data.EV, "EV");
  const expected = edges
    ? "to be enclosed by edges in EV"
    : "to be convex, in order around the face, or outlined by EV";
  return pathsOfFaces(V, faces, edges, key === "CV").map((path, index) => {
    expect(path !== null, where, `${key}[${index}] ${expected}`, faces[index]);
    return path;
  });
}

function readSolids(source: Source, key: Key, given: readonly Cell[]): Cell[] {
  const { V, dimension, data, where } = source;
  expect(data.faces === undefined || Array.isArray(data.faces), where, "faces to be a list", data.faces);
  const cells = key === "CV" ? given.map((cell) => relistCuboid(V, cell)) : given;
  const isInOrder = createOrderTest(V, cells, key === "cells");
  let facesWithin: ((cell: Cell) => Cell[]) | undefined;

  return cells.map((cell, index) => {
    const name = `${key}[${index}]`;
    const faces = facesOf(data[key]![index]) ?? data.faces?.[index];
    if (faces) return checkPolyhedron(source, cell, faces, index);
    if (dimension < 3 ? isCellSize(cell.length, 3) : isInOrder(cell)) return cell;
    const hull = convexSolid(V, cell);
    expect(hull !== null, where, `${name} to span three dimensions`, given[index]);
    if (!data.FV || dimension > 3) return hull;

    const vertexCount = new Set(cell).size;
    const enclosed = enclosedSolid(V, (facesWithin ??= indexFaces(source))(cell));
    const solid = enclosed?.length === vertexCount ? enclosed : hull;
    expect(
      solid.length === vertexCount,
      where,
      `${name} to be convex, enclosed by just two faces in FV at each edge, or given its faces`,
      given[index],
    );
    return solid;
  });
}

/** Returns a function that gives the faces in `FV` whose vertices are all a cell's. */
function indexFaces(source: Source): (cell: Cell) => Cell[] {
  const listed = copyCells(source, source.data.FV!, "FV");
  checkSizes(listed, 2, "FV", source.where);
  const byFirstVertex = source.V.map((): Cell[] => []);
  for (const face of readFaces(source, "FV", listed)) byFirstVertex[face[0]].push(face);
  return (cell) => {
    const corners = new Set(cell);
    return [...corners]
      .flatMap((vertex) => byFirstVertex[vertex])
      .filter((face) => face.every((vertex) => corners.has(vertex)));
  };
}

function checkPolyhedron(source: Source, cell: Cell, given: readonly Cell[], index: number): Cell {
  const name = `faces[${index}]`;
  const faces = copyCells(source, given, name);
  checkSizes(faces, 2, name, source.where);
  const solid = polyhedron(faces);
  expect(
    cellKey(solid) === cellKey(cell),
    source.where,
    `${name} to have just the vertices of its cell`,
    solid,
  );
  const edge = unbalancedEdge(faces);
  expect(!edge, source.where, `${name} to be closed and wound alike, with no edge open`, edge);
  return solid;
}

function copyCells({ V, where }: Source, cells: readonly Cell[], key: string): Cell[] {
  expect(Array.isArray(cells), where, `${key} to be a list of cells`, cells);
  const bad = cells.findIndex((cell) => !isVector(cell) || !cell.every((index) => isIndex(index, V.length)));
  if (bad < 0) return cells.map((cell) => [...cell]);
  throw unexpected(where, `${key}[${bad}] to list vertex indices from 0 to ${V.length - 1}`, cells[bad]);
}

function checkSizes(cells: readonly Cell[], dimension: number, key: string, where: string): void {
  const bad = cells.findIndex(({ length }) =>
    dimension === 3 ? length < 4 : !isCellSize(length, dimension),
  );
  if (bad < 0) return;
  const shapes = ["1 vertex", "2 vertices", "3 or more vertices", "4 or more vertices"];
  const shape = shapes[dimension] ?? "a simplex, prism or cuboid";
  throw unexpected(where, `${key}[${bad}], a cell of dimension ${dimension}, to be ${shape}`, cells[bad]);
}

function dimensionOfCells({ V, dimension, data, where }: Source, key: Key, cells: readonly Cell[]): number {
  if (key === "cells")
    return data.cellDimension ?? (data.faces ? 3 : inferDimension(cells, dimension, where));
  if (key !== "CV") return key === "EV" ? 1 : 2;
  if (dimension <= 3 || !cells[0]?.length) return Math.min(dimension || 3, 3);
  const spanned = spanOf(cells[0].map((vertex) => V[vertex])).basis.length;
  // Eight vertices that span more are a warped cuboid.
  return spanned > 3 && cells[0].length !== 8 ? spanned : 3;
}

/** Four vertices in space may be a quadrilateral or a tetrahedron, so only the user can tell. */
function inferDimension(cells: readonly Cell[], space: number, where: string): number {
  const highest = cells.reduce((least, cell) => Math.min(least, cell.length - 1), space);
  if (cells.length === 0 || highest <= 2) return Math.max(highest, 0);
  const fits = range(highest + 1).filter(
    (size) => size === 3 || cells.every((cell) => isCellSize(cell.length, size)),
  );
  expect(
    fits.length === 1,
    where,
    `cellDimension, since these cells could have ${fits.join(" or ")}`,
    undefined,
  );
  return fits[0];
}
