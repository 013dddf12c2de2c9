import {
  arrange,
  type Arrangement,
  cellHalfEdges,
  cellPerimeter,
  labelCells,
  NONE,
} from "../../arrangement/index.js";
import { type Line, packLines } from "../../geometry/line.js";
import type { Point } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { checkLimit, MOST_CROSSINGS } from "../room-limits.js";
import type { Figure, Stroke } from "../sight/figure.js";
import { FABRIC } from "../thresholds/index.js";

/** A line that may bound a room. */
export interface Border extends Line {
  /** What drew it. Virtual lines have none. */
  readonly stroke?: Stroke;
  /** The solid that it helps to outline: a filled figure or a thick stroke. */
  readonly solid?: Figure | Stroke;
  /** The index of the opening that it closes. */
  readonly opening?: number;
  /** Whether its pen is lighter than that of walls. */
  readonly isLight?: boolean;
  /** Whether its pen is not the main one of the walls, so that it may as well be furniture. */
  readonly isMinor?: boolean;
}

export const CellKind = {
  open: 0,
  hairline: 1,
  /** Likely the inside of a wall, or else part of a piece of furniture. */
  thin: 2,
  solid: 3,
  /** Within the thickness of the wall at an opening. */
  opening: 4,
} as const;

/** Borders, arranged, with their cells told apart by paint and width. */
export class Fabric {
  readonly arrangement: Arrangement;
  /** The index that stands for the unbounded outside among the cells: one past the last. */
  readonly outside: number;
  readonly kinds: Uint8Array;
  /** About the diameter of the largest disk in each cell. */
  readonly widths: Float64Array;
  readonly perimeters: Float64Array;
  /** 1 for each solid cell that only minor pens paint. */
  readonly minors: Uint8Array;

  /** The cells within each opening. */
  readonly openingCells = new Map<number, number[]>();
  private borderIndex: LineIndex<Border> | undefined;
  private readonly minorOwners = new Set<Border["solid"]>();

  constructor(
    readonly borders: readonly Border[],
    readonly door: number,
    tolerance: number,
  ) {
    this.arrangement = arrange(packLines(borders), { tolerance, maxCrossings: MOST_CROSSINGS });
    const { cellAreas } = this.arrangement;
    checkLimit("cells", cellAreas.length);
    const { radii } = labelCells(this.arrangement);
    this.outside = cellAreas.length;
    this.perimeters = cellAreas.map((_, cell) => cellPerimeter(this.arrangement, cell));
    this.widths = cellAreas.map((area, cell) =>
      Math.max(2 * radii[cell], (2 * area) / this.perimeters[cell]),
    );
    this.kinds = new Uint8Array(this.outside + 1);
    this.widths.forEach((width, cell) => {
      // A network of walls is widest at its crossings, so its mean width tells more.
      const isNetwork =
        width < FABRIC.network.widest * door &&
        (2 * cellAreas[cell]) / this.perimeters[cell] < FABRIC.network.mean * door;
      const isLong = this.perimeters[cell] > FABRIC.network.slimness * width;
      if (width < FABRIC.hairline * door) this.kinds[cell] = CellKind.hairline;
      else if (width < FABRIC.thin * door || (isNetwork && isLong)) this.kinds[cell] = CellKind.thin;
    });
    this.minors = new Uint8Array(this.outside + 1);
    for (const { solid, isMinor } of borders) if (isMinor) this.minorOwners.add(solid);
    this.paint();
  }

  get index(): LineIndex<Border> {
    return (this.borderIndex ??= new LineIndex(this.borders));
  }

  get edgeCount(): number {
    return this.arrangement.edgeKinds.length;
  }

  /** Where a half-edge starts. */
  pointOf(half: number): Point {
    const { vertices, edges } = this.arrangement;
    return [vertices[2 * edges[half]], vertices[2 * edges[half] + 1]];
  }

  lineOf(half: number): Line {
    return { from: this.pointOf(half), to: this.pointOf(half ^ 1) };
  }

  /** The cell on the positive side of a half-edge. Edges that bound nothing count as outside. */
  cellOf(half: number): number {
    const cell = this.arrangement.halfEdgeCells[half];
    return cell === NONE ? this.outside : cell;
  }

  someBorder(edge: number, test: (border: Border) => boolean): boolean {
    const { sourceStarts, sources } = this.arrangement;
    for (let i = sourceStarts[edge]; i < sourceStarts[edge + 1]; i++) {
      if (test(this.borders[sources[i] >> 1])) return true;
    }
    return false;
  }

  bordersOf(edge: number): Border[] {
    const { sourceStarts, sources } = this.arrangement;
    const found: Border[] = [];
    for (let i = sourceStarts[edge]; i < sourceStarts[edge + 1]; i++)
      found.push(this.borders[sources[i] >> 1]);
    return found;
  }

  isLight(edge: number): boolean {
    return !this.someBorder(edge, (border) => !border.isLight);
  }

  /** Whether the positive side of a half-edge is too narrow or too dark for a floor. */
  facesWall(half: number): boolean {
    return this.kinds[this.cellOf(half)] >= CellKind.thin;
  }

  /** Whether an open cell is too long and narrow even for a corridor. */
  isBand(cell: number): boolean {
    const width = (2 * this.arrangement.cellAreas[cell]) / this.perimeters[cell];
    return (
      this.kinds[cell] === CellKind.open &&
      width < FABRIC.band.width * this.door &&
      this.perimeters[cell] > FABRIC.band.slimness * width
    );
  }

  /** Walks from cell to cell, counting how often each solid and each opening winds around the way. */
  private paint(): void {
    const { sourceStarts, sources } = this.arrangement;
    if (!this.borders.some((border) => border.solid || border.opening !== undefined)) return;
    const windings = new Map<Figure | Stroke | number, number>();
    const enter = (half: number): void => {
      for (let i = sourceStarts[half >> 1]; i < sourceStarts[(half >> 1) + 1]; i++) {
        const { solid, opening } = this.borders[sources[i] >> 1];
        const owner = solid ?? opening;
        if (owner === undefined) continue;
        const winding = (windings.get(owner) ?? 0) + ((sources[i] ^ half) & 1 ? -1 : 1);
        const isEvenOdd = solid && "shape" in solid && solid.shape.fillRule === "evenodd";
        if (winding === 0 || (isEvenOdd && winding % 2 === 0)) windings.delete(owner);
        else windings.set(owner, winding);
      }
    };

    const isSeen = new Uint8Array(this.outside + 1);
    isSeen[this.outside] = 1;
    // A half-edge to cross into its cell, or the complement of one to cross back.
    const stack = [...this.arrangement.halfEdgeCells.keys()].filter(
      (half) => this.cellOf(half ^ 1) === this.outside,
    );
    for (let half = stack.pop(); half !== undefined; half = stack.pop()) {
      if (half < 0) enter(~half ^ 1);
      if (half < 0 || isSeen[this.cellOf(half)]) continue;
      const cell = this.cellOf(half);
      isSeen[cell] = 1;
      enter(half);
      this.paintCell(cell, windings.keys());
      stack.push(~half);
      for (const side of cellHalfEdges(this.arrangement, cell))
        if (!isSeen[this.cellOf(side ^ 1)]) stack.push(side ^ 1);
    }
  }

  private paintCell(cell: number, owners: Iterable<Figure | Stroke | number>): void {
    const openings: number[] = [];
    for (const owner of owners) {
      if (typeof owner === "number") {
        openings.push(owner);
        continue;
      }
      this.kinds[cell] = CellKind.solid;
      this.minors[cell] = Number(this.minorOwners.has(owner));
      if (!this.minors[cell]) return;
    }
    if (this.minors[cell]) return;
    for (const opening of openings) {
      this.kinds[cell] = CellKind.opening;
      if (!this.openingCells.get(opening)?.push(cell)) this.openingCells.set(opening, [cell]);
    }
  }
}
