import { accumulate } from "../arrangement/lists.js";

/** The grid is made coarser until a box is listed in no more squares than this, on average. */
const MOST_COPIES = 6;
/** A search that would look at more than this is quicker in a tree. */
const MOST_ROWS = 8;
const MOST_ENTRIES = 200;

/**
 * Boxes, listed in each square that they reach. Most searches are for what is close to one place,
 * and a grid answers those several times sooner than a tree. It declines the rest.
 */
export class BoxGrid {
  private readonly left: number;
  private readonly top: number;
  private readonly perSide: number;
  private readonly columns: number;
  private readonly rows: number;
  /** The boxes of each square, row by row, in ascending order. */
  private readonly starts: Int32Array;
  private readonly entries: Int32Array;

  /** `boxes` holds the left, top, right and bottom of each. */
  constructor(private readonly boxes: Float64Array) {
    const count = boxes.length / 4;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = 0; at < boxes.length; at += 4) {
      left = Math.min(left, boxes[at]);
      top = Math.min(top, boxes[at + 1]);
      right = Math.max(right, boxes[at + 2]);
      bottom = Math.max(bottom, boxes[at + 3]);
    }
    const [width, height] = [right - left, bottom - top];
    let side = Math.max(Math.sqrt(width / count) * Math.sqrt(height), (width + height) / count);
    while (countCopies(boxes, side) > MOST_COPIES * count) side *= 2;
    this.left = left;
    this.top = top;
    this.perSide = 1 / side;
    this.columns = (width / side + 1) | 0 || 1;
    this.rows = (height / side + 1) | 0 || 1;

    const starts = new Int32Array(this.columns * this.rows + 1);
    this.listEach((square) => starts[square]++);
    accumulate(starts, starts.length);
    const entries = new Int32Array(starts[starts.length - 1]);
    this.listEach((square, box) => (entries[--starts[square]] = box));
    this.starts = starts;
    this.entries = entries;
  }

  /** The boxes that meet this one, in ascending order, or undefined if there are too many to look through. */
  search(left: number, top: number, right: number, bottom: number): number[] | undefined {
    const { boxes, starts, entries, columns } = this;
    const firstRow = this.rowAt(top);
    const lastRow = this.rowAt(bottom);
    const firstColumn = this.columnAt(left);
    const lastColumn = this.columnAt(right);
    if (lastRow - firstRow >= MOST_ROWS || !(left <= right && top <= bottom)) return undefined;
    const found: number[] = [];
    for (let row = firstRow, seen = 0; row <= lastRow; row++) {
      const start = starts[row * columns + firstColumn];
      const end = starts[row * columns + lastColumn + 1];
      if ((seen += end - start) > MOST_ENTRIES) return undefined;
      for (let i = start; i < end; i++) {
        const at = 4 * entries[i];
        if (boxes[at] <= right && boxes[at + 1] <= bottom && boxes[at + 2] >= left && boxes[at + 3] >= top)
          insertOnce(found, entries[i]);
      }
    }
    return found;
  }

  /** The last box first. */
  private listEach(list: (square: number, box: number) => void): void {
    const { boxes, columns } = this;
    for (let at = boxes.length - 4; at >= 0; at -= 4) {
      const firstColumn = this.columnAt(boxes[at]);
      const lastColumn = this.columnAt(boxes[at + 2]);
      for (let row = this.rowAt(boxes[at + 1]), last = this.rowAt(boxes[at + 3]); row <= last; row++)
        for (let column = firstColumn; column <= lastColumn; column++) list(row * columns + column, at >> 2);
    }
  }

  private columnAt(x: number): number {
    return clampIndex((x - this.left) * this.perSide, this.columns);
  }

  private rowAt(y: number): number {
    return clampIndex((y - this.top) * this.perSide, this.rows);
  }
}

/** How many squares of this side the boxes reach, on average over all ways to lay the grid. */
function countCopies(boxes: Float64Array, side: number): number {
  let copies = 0;
  for (let at = 0; at < boxes.length; at += 4)
    copies += (1 + (boxes[at + 2] - boxes[at]) / side) * (1 + (boxes[at + 3] - boxes[at + 1]) / side);
  return copies;
}

function clampIndex(place: number, count: number): number {
  return place > 0 ? (place < count ? place | 0 : count - 1) : 0;
}

function insertOnce(sorted: number[], value: number): void {
  let place = sorted.length;
  while (place > 0 && sorted[place - 1] > value) place--;
  if (place > 0 && sorted[place - 1] === value) return;
  sorted.push(value);
  for (let i = sorted.length - 1; i > place; i--) sorted[i] = sorted[i - 1];
  sorted[place] = value;
}
