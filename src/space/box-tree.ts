import { sequence } from "../arrangement/lists.js";

/** A binary tree of boxes in space. A box is six numbers: its least x, y and z, then its greatest. */
export class BoxTree {
  /** Of each node. A node's first child comes straight after it. */
  private readonly boxes: Float64Array;
  /** A node's second child, or for a leaf the complement (~) of its item. */
  private readonly seconds: Int32Array;

  constructor(itemBoxes: Float64Array) {
    const count = itemBoxes.length / 6;
    this.seconds = new Int32Array(Math.max(0, 2 * count - 1));
    this.boxes = new Float64Array(6 * this.seconds.length);
    const { boxes, seconds } = this;
    const items = sequence(count);
    const waiting = count > 0 ? [0, 0, count] : [];
    while (waiting.length > 0) {
      const end = waiting.pop()!;
      const start = waiting.pop()!;
      const node = waiting.pop()!;
      if (end - start === 1) {
        seconds[node] = ~items[start];
        continue;
      }
      const middle = divide(itemBoxes, items, start, end);
      seconds[node] = node + 2 * (middle - start);
      waiting.push(seconds[node], middle, end, node + 1, start, middle);
    }
    for (let node = seconds.length - 1; node >= 0; node--) {
      const second = seconds[node];
      for (let k = 0; k < 6; k++) {
        if (second < 0) boxes[6 * node + k] = itemBoxes[6 * ~second + k];
        else if (k < 3) boxes[6 * node + k] = Math.min(boxes[6 * node + 6 + k], boxes[6 * second + k]);
        else boxes[6 * node + k] = Math.max(boxes[6 * node + 6 + k], boxes[6 * second + k]);
      }
    }
  }

  /** The box round all items, of which there must be some. */
  get box(): Float64Array {
    return this.boxes.subarray(0, 6);
  }

  /** Visits once each pair of items whose boxes meet. */
  visitPairs(visit: (a: number, b: number) => void): void {
    const { seconds } = this;
    const waiting: number[] = [];
    for (let node = 0; node < seconds.length; node++) {
      if (seconds[node] < 0) continue;
      waiting.push(node + 1, seconds[node]);
      this.descend(this, waiting, visit);
    }
  }

  /** The same for an item of this tree and one of another. */
  visitPairsWith(other: BoxTree, visit: (own: number, other: number) => void): void {
    this.descend(other, [0, 0], visit);
  }

  /** `waiting` has pairs of nodes, one of each tree. */
  private descend(other: BoxTree, waiting: number[], visit: (own: number, other: number) => void): void {
    const { boxes, seconds } = this;
    const { boxes: otherBoxes, seconds: otherSeconds } = other;
    while (waiting.length > 0) {
      let b = waiting.pop()!;
      let a = waiting.pop()!;
      while (meet(boxes, 6 * a, otherBoxes, 6 * b)) {
        if (seconds[a] < 0 && otherSeconds[b] < 0) {
          visit(~seconds[a], ~otherSeconds[b]);
          break;
        }
        if (otherSeconds[b] < 0 || (seconds[a] >= 0 && girth(boxes, 6 * a) > girth(otherBoxes, 6 * b)))
          waiting.push(seconds[a++], b);
        else waiting.push(a, otherSeconds[b++]);
      }
    }
  }

  itemsInBox(box: Float64Array): number[] {
    return this.itemsWhere((boxes, at) => meet(boxes, at, box, 0));
  }

  /** The items whose boxes pass a test, which a box must pass if one inside it does. The box is at `boxes[at]`. */
  itemsWhere(passes: (boxes: Float64Array, at: number) => boolean): number[] {
    const { boxes, seconds } = this;
    const found: number[] = [];
    const waiting = seconds.length > 0 ? [0] : [];
    while (waiting.length > 0) {
      for (let node = waiting.pop()!; passes(boxes, 6 * node); node++) {
        if (seconds[node] >= 0) waiting.push(seconds[node]);
        else {
          found.push(~seconds[node]);
          break;
        }
      }
    }
    return found;
  }
}

/** The boxes of some items. */
export function pickBoxes(boxes: Float64Array, items: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(6 * items.length);
  for (let i = 0; i < items.length; i++)
    for (let k = 0; k < 6; k++) picked[6 * i + k] = boxes[6 * items[i] + k];
  return picked;
}

/** Parts a run of items halfway across the widest spread of their centres. Returns where the second part begins. */
function divide(boxes: Float64Array, items: Int32Array, start: number, end: number): number {
  if (end - start === 2) return start + 1;
  // A sample shows the spread well enough.
  const step = 1 + ((end - start) >> 5);
  let widestAxis = 0;
  let widest = 0;
  let halfway = 0;
  for (let axis = 0; axis < 3; axis++) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let i = start; i < end; i += step) {
      const centre = boxes[6 * items[i] + axis] + boxes[6 * items[i] + axis + 3];
      if (centre < least) least = centre;
      if (centre > greatest) greatest = centre;
    }
    if (greatest - least <= widest) continue;
    widestAxis = axis;
    widest = greatest - least;
    halfway = (least + greatest) / 2;
  }
  let middle = start;
  for (let i = start; i < end; i++) {
    const item = items[i];
    if (boxes[6 * item + widestAxis] + boxes[6 * item + widestAxis + 3] >= halfway) continue;
    items[i] = items[middle];
    items[middle++] = item;
  }
  return middle > start && middle < end ? middle : (start + end) >> 1;
}

function meet(first: Float64Array, a: number, second: Float64Array, b: number): boolean {
  return (
    first[a] <= second[b + 3] &&
    second[b] <= first[a + 3] &&
    first[a + 1] <= second[b + 4] &&
    second[b + 1] <= first[a + 4] &&
    first[a + 2] <= second[b + 5] &&
    second[b + 2] <= first[a + 5]
  );
}

function girth(boxes: Float64Array, at: number): number {
  return boxes[at + 3] - boxes[at] + (boxes[at + 4] - boxes[at + 1]) + (boxes[at + 5] - boxes[at + 2]);
}
