import type { Graph } from "../arrangement.js";
import { turnAt } from "../predicates.js";

/**
 * The edges that a line crosses as it moves through the vertices in order, from least x to greatest.
 *
 * They are kept in an array with a gap at the last change. A sweep along a row of a drawing
 * changes neighbouring places, so little has to move.
 */
export class SweepLine {
  private readonly slots: Int32Array;
  private gapStart = 0;
  private gapSize: number;

  constructor(private readonly graph: Graph) {
    this.slots = new Int32Array(graph.edges.length / 2);
    this.gapSize = this.slots.length;
  }

  /** The edge at a place on the line. */
  at(place: number): number {
    return this.slots[place < this.gapStart ? place : place + this.gapSize];
  }

  /** How many edges pass on the lesser-x side of the vertex that the line has reached. */
  placeOf(vertex: number): number {
    let low = 0;
    let high = this.slots.length - this.gapSize;
    // Gallop out from the last change, then halve.
    let probe = Math.min(this.gapStart, high - 1);
    for (let step = 1; low <= probe && probe < high; step *= 4) {
      if (this.passesBefore(probe, vertex)) {
        low = probe + 1;
        probe += step;
      } else {
        high = probe;
        probe -= step;
      }
    }
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.passesBefore(middle, vertex)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  remove(place: number, count: number): void {
    this.moveGap(place);
    this.gapSize += count;
  }

  insert(place: number, edge: number): void {
    this.moveGap(place);
    this.slots[this.gapStart++] = edge;
    this.gapSize--;
  }

  private passesBefore(place: number, vertex: number): boolean {
    const { vertices, edges } = this.graph;
    const edge = this.at(place);
    return (
      edges[2 * edge + 1] !== vertex && turnAt(vertices, edges[2 * edge], edges[2 * edge + 1], vertex) < 0
    );
  }

  private moveGap(place: number): void {
    const { slots, gapStart, gapSize } = this;
    this.gapStart = place;
    if (Math.abs(place - gapStart) > 32) {
      if (place < gapStart) slots.copyWithin(place + gapSize, place, gapStart);
      else slots.copyWithin(gapStart, gapStart + gapSize, place + gapSize);
      return;
    }
    for (let i = gapStart - 1; i >= place; i--) slots[i + gapSize] = slots[i];
    for (let i = gapStart; i < place; i++) slots[i] = slots[i + gapSize];
  }
}
