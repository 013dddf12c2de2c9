/**
 * The vertices of one cell. With the cell's dimension, their number and order give its shape:
 *
 *     edge       polygon       simplex      pyramid          prism or cuboid
 *
 *                3───2            3            4                 7───6
 *     0───1      │   │           /|\          /|\               4───5│
 *                0───1          0─┼─2        3─┼─2              │3──│2
 *                                 1         0───1               0───1
 *
 * A prism of any dimension lists one end and then the other, in the same order. A polygon with
 * holes is one closed path that runs out and back along a bridge to each hole. A solid of any other
 * shape is a `Polyhedron`.
 */
export type Cell = readonly number[];

/** A solid's vertices in ascending order, with its faces. It may be concave and have voids. */
interface Polyhedron extends Cell {
  /** Anticlockwise from outside. */
  readonly faces: readonly Cell[];
}

/** The solid inside closed faces, which it freezes. */
export function polyhedron(faces: readonly Cell[]): Cell {
  const corners = new Set<number>();
  for (const face of Object.freeze(faces)) for (const vertex of Object.freeze(face)) corners.add(vertex);
  return Object.assign(Array.from(Int32Array.from(corners).sort()), { faces });
}

/** The faces of a polyhedron. Any other cell has only its order. */
export function facesOf(cell: Cell): readonly Cell[] | undefined {
  return (cell as Partial<Polyhedron>).faces;
}

export function renumberCell(cell: Cell, indexOf: (vertex: number) => number): Cell {
  const faces = facesOf(cell);
  return faces ? polyhedron(faces.map((face) => face.map(indexOf))) : cell.map(indexOf);
}

/** Whether `count` vertices can make a cell of this dimension by their order. */
export function isCellSize(count: number, dimension: number): boolean {
  if (dimension < 2) return count === dimension + 1;
  if (dimension === 2) return count >= 3;
  return !isPrism(count, dimension) || (count % 2 === 0 && isCellSize(count / 2, dimension - 1));
}

/** The cells one dimension down that bound a cell, each oriented outwards. An edge gives its start, then its end. */
export function facetsOf(cell: Cell, dimension: number): readonly Cell[] {
  const faces = facesOf(cell);
  if (faces) return faces;
  const facets = formalFacets(cell, dimension);
  if (dimension < 2 || !hasRepeats(cell)) return facets;
  const proper = facets.map((facet) => collapse(facet, dimension - 1)).filter((facet) => facet !== null);
  return keepOdd(proper);
}

/** Every step along a polygon's path, bridges included. */
export function sidesOfPolygon(cell: Cell): Cell[] {
  return cell.map((vertex, index) => [vertex, cell[(index + 1) % cell.length]]);
}

/** The cell swept from `bottom` to `top`, which have dimension `baseDimension`. */
export function prismOf(bottom: Cell, top: Cell, baseDimension: number): Cell {
  return baseDimension === 1 ? [bottom[0], bottom[1], top[1], top[0]] : [...bottom, ...top];
}

/** The same cell with the opposite orientation. */
export function reverseCell(cell: Cell, dimension: number): Cell {
  if (dimension <= 2) return cell.toReversed();
  const faces = facesOf(cell);
  if (faces) return polyhedron(faces.map((face) => face.toReversed()));
  if (isPrism(cell.length, dimension))
    return [...cell.slice(cell.length / 2), ...cell.slice(0, cell.length / 2)];
  // The reflection that swaps the first two corners, and those behind them in a pyramid's base.
  const isPyramid = cell.length > dimension + 1;
  return [cell[1], cell[0], ...(isPyramid ? [cell[3], cell[2], cell[4]] : cell.slice(2))];
}

/** Equal for all listings of one cell. */
export function cellKey(cell: Cell): string {
  const sorted = cell.toSorted((a, b) => a - b);
  return sorted.filter((vertex, index) => vertex !== sorted[index - 1]).join();
}

/** 1 or -1: equal for two listings of one cell just when they give it the same orientation. */
export function orientationOf(cell: Cell, dimension: number): number {
  if (dimension === 0) return 1;
  if (dimension === 1) return cell[0] < cell[1] ? 1 : -1;
  // A cell's orientation fixes that of each facet, so any facet that all listings agree on will tell.
  const facets = facetsOf(cell, dimension);
  if (facets.length === 0) return 1;
  const keys = facets.map(cellKey);
  return orientationOf(facets[keys.indexOf(keys.reduce((a, b) => (a < b ? a : b)))], dimension - 1);
}

/** One of each cell that is listed an odd number of times. */
export function keepOdd(cells: readonly Cell[]): Cell[] {
  const odd = new Map<string, Cell>();
  for (const cell of cells) {
    const key = cellKey(cell);
    if (!odd.delete(key)) odd.set(key, cell);
  }
  return [...odd.values()];
}

/** The first listing of each cell. */
export function keepDistinct(cells: readonly Cell[]): Cell[] {
  const seen = new Set<string>();
  return cells.filter((cell) => seen.size < seen.add(cellKey(cell)).size);
}

/**
 * What is left of a cell whose vertices may have been merged, or null if it has lost a dimension.
 * A remnant with no listing of its own keeps its repeated vertices.
 */
export function collapse(cell: Cell, dimension: number): Cell | null {
  const faces = facesOf(cell);
  if (faces?.some(hasRepeats)) {
    const proper = keepOdd(faces.map(collapsePolygon).filter((face) => face !== null));
    return proper.length > 3 ? polyhedron(proper) : null;
  }
  if (!hasRepeats(cell)) return cell;
  if (cell.length === dimension + 1) return null;
  if (dimension === 2) return collapsePolygon(cell);
  const facets = facetsOf(cell, dimension);
  if (facets.length <= dimension) return null;
  return (dimension === 3 ? relistSolid(facets) : null) ?? cell;
}

function isPrism(count: number, dimension: number): boolean {
  return count !== dimension + 1 && !(dimension === 3 && count === 5);
}

export function hasRepeats(cell: Cell): boolean {
  if (cell.length > 8) return new Set(cell).size < cell.length;
  for (let k = 1; k < cell.length; k++) for (let j = 0; j < k; j++) if (cell[j] === cell[k]) return true;
  return false;
}

function formalFacets(cell: Cell, dimension: number): Cell[] {
  if (dimension === 1) return [[cell[0]], [cell[1]]];
  if (dimension === 2) return sidesOfPolygon(cell);
  const turn = (facet: Cell, times: number): Cell => (times % 2 ? reverseCell(facet, dimension - 1) : facet);

  if (cell.length === dimension + 1) return cell.map((_, index) => turn(cell.toSpliced(index, 1), index));
  if (!isPrism(cell.length, dimension)) {
    const base = cell.slice(0, 4);
    return [base.toReversed(), ...formalFacets(base, 2).map((edge) => [...edge, cell[4]])];
  }
  const [bottom, top] = [cell.slice(0, cell.length / 2), cell.slice(cell.length / 2)];
  const topFacets = formalFacets(top, dimension - 1);
  const sides = formalFacets(bottom, dimension - 1).map((side, k) =>
    prismOf(side, topFacets[k], dimension - 2),
  );
  return [turn(bottom, dimension), turn(top, dimension + 1), ...sides];
}

/** Removes edges of no length, and spikes that run out and straight back. */
function collapsePolygon(cell: Cell): Cell | null {
  const path: number[] = [];
  for (const vertex of cell) {
    if (vertex === path.at(-2)) path.pop();
    else if (vertex !== path.at(-1)) path.push(vertex);
  }
  while (path.length >= 3) {
    if (path[0] === path.at(-1) || path[0] === path.at(-2)) path.pop();
    else if (path[1] === path.at(-1)) path.shift();
    else return path;
  }
  return null;
}

/** The tetrahedron, pyramid or wedge that has these faces, if any does. */
function relistSolid(faces: readonly Cell[]): Cell | null {
  const corners = [...new Set(faces.flat())];
  const sizes = faces.map((face) => face.length).sort();
  const baseSize = { "3,3,3,3": 3, "3,3,3,3,4": 4, "3,3,4,4,4": 3 }[sizes.join()];
  if (baseSize === undefined) return null;
  const base = faces.find((face) => face.length === baseSize)!.toReversed();
  const others = corners.filter((vertex) => !base.includes(vertex));
  if (others.length === 1) return [...base, ...others];

  const edges = faces.flatMap((face) => formalFacets(face, 2));
  const top = base.map((vertex) => edges.find(([from, to]) => from === vertex && others.includes(to))?.[1]);
  return top.every((vertex) => vertex !== undefined) ? [...base, ...top] : null;
}
