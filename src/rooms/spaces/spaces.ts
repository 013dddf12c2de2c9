import { edgeLength } from "../../arrangement/index.js";
import { DisjointSets } from "../../arrangement/lists.js";
import { CellKind, type Fabric } from "../walls/fabric.js";

/** All the edges between two cells. */
export interface Contact {
  readonly cells: readonly [number, number];
  length: number;
  /** The parts of `length` drawn with a light pen, and closed by an opening. */
  light: number;
  closed: number;
  /** The length of the longest stroke that draws any of it. */
  longestStroke: number;
}

/** A chain of cells that may become a room. */
export interface Space {
  /** The cell that stands for it. */
  readonly id: number;
  area: number;
  /** That of its widest cell. */
  width: number;
  labels: number;
  /** How many doors, and how many bare doorways, lead into it. */
  doors: number;
  gaps: number;
}

/** The cells of a fabric, as they are joined into spaces. */
export class Spaces {
  readonly contacts: Contact[] = [];
  /** The contacts of each cell. */
  readonly around: Contact[][];
  /** 1 for each cell, and for the outside, that is taken to be floor or ground. */
  readonly isFloor: Uint8Array;
  /** The cycles whose line work has a door or a doorway in it. */
  readonly openedCycles = new Set<number>();
  private readonly sets: DisjointSets;
  private readonly spaces: Space[];

  constructor(readonly fabric: Fabric) {
    const { kinds, widths, arrangement } = fabric;
    this.sets = new DisjointSets(kinds.length);
    this.isFloor = kinds.map((kind) => Number(kind <= CellKind.hairline));
    this.spaces = Array.from(kinds, (_, id) => {
      return {
        id,
        area: arrangement.cellAreas[id] ?? Infinity,
        width: widths[id] ?? Infinity,
        labels: 0,
        doors: 0,
        gaps: 0,
      };
    });
    this.around = Array.from(kinds, () => []);
    this.findContacts();
  }

  get outside(): Space {
    return this.spaces[this.fabric.outside];
  }

  of(cell: number): Space {
    return this.spaces[this.sets.find(cell)];
  }

  /** Every space of floor but the outside. */
  all(): Space[] {
    return this.spaces.filter(
      (space) => this.isFloor[space.id] && this.of(space.id) === space && space !== this.outside,
    );
  }

  /** Makes one space of floor of the spaces of two cells. */
  join(first: number, second: number): void {
    this.isFloor[first] = this.isFloor[second] = 1;
    const [a, b] = [this.of(first), this.of(second)];
    if (a === b) return;
    const [kept, other] = a.area >= b.area ? [a, b] : [b, a];
    this.sets.absorb(kept.id, other.id);
    kept.area += other.area;
    kept.width = Math.max(kept.width, other.width);
    kept.labels += other.labels;
    kept.doors += other.doors;
    kept.gaps += other.gaps;
  }

  private findContacts(): void {
    const { fabric } = this;
    const known = new Map<number, Contact>();
    for (let edge = 0; edge < fabric.edgeCount; edge++) {
      const [a, b] = [fabric.cellOf(2 * edge), fabric.cellOf(2 * edge + 1)];
      if (a === b) continue;
      const key = Math.min(a, b) * fabric.kinds.length + Math.max(a, b);
      let contact = known.get(key);
      if (!contact) {
        contact = { cells: [a, b], length: 0, light: 0, closed: 0, longestStroke: 0 };
        known.set(key, contact);
        for (const list of [this.contacts, this.around[a], this.around[b]]) list.push(contact);
      }
      const length = edgeLength(fabric.arrangement, edge);
      contact.length += length;
      for (const { stroke } of fabric.bordersOf(edge))
        contact.longestStroke = Math.max(contact.longestStroke, stroke?.length ?? Infinity);
      if (fabric.someBorder(edge, (border) => border.opening !== undefined)) contact.closed += length;
      else if (fabric.isLight(edge)) contact.light += length;
    }
  }
}

export function across({ cells }: Contact, cell: number): number {
  return cells[0] === cell ? cells[1] : cells[0];
}
