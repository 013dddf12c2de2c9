import type { BBox } from "rbush";

const SQUARES_PER_BOX = 256;
const MOST_SQUARES = 4_000_000;
/** A box that spans more squares is quicker to look up in an index. */
const WIDEST_SPAN = 64;

/** The squares of a grid that some boxes cover. Most edges are far from every free end, and this tells so at once. */
export class Footprint {
  private readonly side: number;
  private readonly left: number;
  private readonly top: number;
  private readonly squaresPerUnit: number;
  private readonly covered: Uint8Array;

  constructor(boxes: readonly BBox[]) {
    let [left, top, right, bottom, widest] = [Infinity, Infinity, -Infinity, -Infinity, 0];
    for (const { minX, minY, maxX, maxY } of boxes) {
      left = Math.min(left, minX);
      top = Math.min(top, minY);
      right = Math.max(right, maxX);
      bottom = Math.max(bottom, maxY);
      widest = Math.max(widest, maxX - minX, maxY - minY);
    }
    const size = Math.max(right - left, bottom - top);
    const squares = Math.min(SQUARES_PER_BOX * boxes.length, MOST_SQUARES);
    // Squares are no smaller than any box, so that each box covers only a few.
    this.side = Math.ceil(Math.min(Math.sqrt(squares), size / widest)) || 1;
    this.left = left;
    this.top = top;
    this.squaresPerUnit = this.side / size;
    this.covered = new Uint8Array(this.side ** 2);
    for (const { minX, minY, maxX, maxY } of boxes) {
      for (let row = this.step(minY - top); row <= this.step(maxY - top); row++) {
        const start = row * this.side;
        this.covered.fill(1, start + this.step(minX - left), start + this.step(maxX - left) + 1);
      }
    }
  }

  /** False only if the box with these opposite corners touches none of the boxes. */
  mayTouch(ax: number, ay: number, bx: number, by: number): boolean {
    const firstColumn = this.step(Math.min(ax, bx) - this.left);
    const lastColumn = this.step(Math.max(ax, bx) - this.left);
    const firstRow = this.step(Math.min(ay, by) - this.top);
    const lastRow = this.step(Math.max(ay, by) - this.top);
    if ((lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > WIDEST_SPAN) return true;
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++)
        if (this.covered[row * this.side + column]) return true;
    }
    return false;
  }

  private step(distance: number): number {
    return Math.max(0, Math.min(this.side - 1, distance * this.squaresPerUnit)) | 0;
  }
}
