import type { Int } from "../../geometry/int.js";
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
  private gapStart: Int = 0;
  private gapSize: Int;

  constructor(private readonly graph: Graph) {
    this.slots = new Int32Array(graph.edges.length / 2);
    this.gapSize = graph.edges.length / 2;
  }

  /** The edge at a place on the line. */
  at(place: Int): Int {
    return this.slots[place < this.gapStart ? place : place + this.gapSize];
  }

  /** How many edges pass on the lesser-x side of the vertex that the line has reached. */
  placeOf(vertex: Int): Int {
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

  remove(place: Int, count: Int): void {
    this.moveGap(place);
    this.gapSize += count;
  }

  insert(place: Int, edge: Int): void {
    this.moveGap(place);
    this.slots[this.gapStart++] = edge;
    this.gapSize--;
  }

  private passesBefore(place: Int, vertex: Int): boolean {
    const { vertices, edges } = this.graph;
    const edge = this.at(place);
    const low = edges[2 * edge];
    const high = edges[2 * edge + 1];
    const isLeft = vertices[2 * low] < vertices[2 * vertex];
    // Most edges are wholly to one side.
    if (
      isLeft === vertices[2 * high] < vertices[2 * vertex] &&
      vertices[2 * low + 1] < vertices[2 * high + 1]
    )
      return isLeft;
    return high !== vertex && turnAt(vertices, low, high, vertex) < 0;
  }

  private moveGap(place: Int): void {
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
