import { InputError } from "../errors.js";
import type { Cell } from "../lar/cell-shapes.js";
import { expect, expectOptions } from "../lar/expect.js";
import type { Model } from "../lar/model.js";
import { labelled, placementsOf, worldModel } from "../lar/placement.js";
import { type Struct, toAssembly } from "../lar/struct.js";
import { triangulateFace } from "../lar/triangles.js";
import type { Point } from "../lar/vectors.js";
import { categoryOf, type Part, partsOf, visibleCells } from "./parts.js";

export interface Piece {
  readonly name: string;
  readonly category: string | null;
  readonly number: number | null;
}

/**
 * What to draw, as plain data. Piece `p` has the points `pointStarts[p]` up to `pointStarts[p + 1]`,
 * and likewise triangles and lines. No point is in two pieces.
 */
export interface Mesh {
  /** x, y and z of each point in world coordinates, z up. Missing coordinates are 0, and further ones are dropped. */
  readonly positions: Float64Array;
  readonly pointStarts: Uint32Array;
  /** Three points for each triangle, counted from the start of `positions`, anticlockwise from outside. */
  readonly triangles: Uint32Array;
  readonly triangleStarts: Uint32Array;
  /** Two points for each edge of a cell. Bridges to holes are left out. */
  readonly lines: Uint32Array;
  readonly lineStarts: Uint32Array;
  readonly pieces: readonly Piece[];
}

export interface MeshOptions {
  /** A piece for each cell, numbered from 1, or for each innermost named struct. By default parts, or cells for a lone model. */
  readonly pieces?: "cells" | "parts";
}

export function meshOf(content: Model | Struct, options: MeshOptions = {}): Mesh {
  expectOptions("meshOf", options, ["pieces"]);
  const checked = toAssembly(content, "meshOf");
  const { pieces = "items" in checked ? "parts" : "cells" } = options;
  expect(pieces === "cells" || pieces === "parts", "meshOf", 'pieces to be "cells" or "parts"', pieces);
  return pieces === "parts" ? meshOfParts(partsOf(checked)) : meshOfCells(checked);
}

/** `outlines` false leaves out the edges of faces, so that `lines` holds only cells that are edges. */
export function meshOfParts(parts: readonly Part[], outlines = true): Mesh {
  const builder = new MeshBuilder(outlines);
  for (const { name, category, number, placements } of parts) {
    for (const model of placements.map(worldModel)) {
      builder.addCells(inSpace(model), model.cells, model.cellDimension);
    }
    builder.endPiece({ name, category, number });
  }
  return builder.finish();
}

function meshOfCells(content: Model | Struct): Mesh {
  const builder = new MeshBuilder(true);
  let number = 0;
  for (const placement of placementsOf(content)) {
    const model = worldModel(placement);
    const V = inSpace(model);
    const [name, category] = [labelled(placement.owner, "name")?.struct.name, categoryOf(placement)];
    for (const cell of model.cells) {
      builder.addCells(V, [cell], model.cellDimension);
      number++;
      builder.endPiece({ name: name ?? `Cell ${number}`, category, number });
    }
  }
  return builder.finish();
}

function inSpace({ V, dimension }: Model): readonly Point[] {
  if (!V.every((point) => point.every(Number.isFinite)))
    throw new InputError("A map makes coordinates overflow.");
  return dimension === 3 ? V : V.map(([x, y = 0, z = 0]) => [x, y, z]);
}

class MeshBuilder {
  private readonly positions: number[] = [];
  private readonly triangles: number[] = [];
  private readonly lines: number[] = [];
  private readonly starts = { points: [0], triangles: [0], lines: [0] };
  private readonly pieces: Piece[] = [];

  constructor(private readonly outlines: boolean) {}

  addCells(V: readonly Point[], cells: readonly Cell[], dimension: number): void {
    const points = new Map<number, number>();
    const drawn = new Set<number>();
    for (const cell of visibleCells(cells, dimension)) {
      for (const vertex of cell) {
        if (points.has(vertex)) continue;
        points.set(vertex, this.positions.length / 3);
        this.positions.push(V[vertex][0], V[vertex][1], V[vertex][2]);
      }
      if (dimension === 1) this.lines.push(points.get(cell[0])!, points.get(cell[1])!);
      if (dimension < 2) continue;
      for (const vertex of triangulateFace(V, cell)) this.triangles.push(points.get(vertex)!);
      if (!this.outlines) continue;
      for (const edge of outlineOf(cell, V.length)) {
        if (drawn.size === drawn.add(edge).size) continue;
        this.lines.push(points.get(Math.floor(edge / V.length))!, points.get(edge % V.length)!);
      }
    }
  }

  endPiece(piece: Piece): void {
    this.pieces.push(piece);
    this.starts.points.push(this.positions.length / 3);
    this.starts.triangles.push(this.triangles.length / 3);
    this.starts.lines.push(this.lines.length / 2);
  }

  finish(): Mesh {
    return {
      positions: new Float64Array(this.positions),
      pointStarts: new Uint32Array(this.starts.points),
      triangles: new Uint32Array(this.triangles),
      triangleStarts: new Uint32Array(this.starts.triangles),
      lines: new Uint32Array(this.lines),
      lineStarts: new Uint32Array(this.starts.lines),
      pieces: this.pieces,
    };
  }
}

/** The edges that a face runs along just once, each as `lower * vertexCount + higher`. */
function outlineOf(face: Cell, vertexCount: number): Iterable<number> {
  const edges = face.map((vertex, k) => {
    const next = face[(k + 1) % face.length];
    return Math.min(vertex, next) * vertexCount + Math.max(vertex, next);
  });
  if (face.length <= 4) return edges;
  const odd = new Set<number>();
  for (const edge of edges) if (!odd.delete(edge)) odd.add(edge);
  return odd;
}
