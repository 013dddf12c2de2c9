import { type Bounds, boxAround } from "../../geometry/box.js";

/** What the shape of some line work is like, whatever its place and angle. */
export class Traits {
  length = 0;
  strokes = 0;
  /** The sum of the bends between strokes, in whole turns. */
  turns = 0;
  /** The sum of each stroke's length times four times its angle, as a vector. Square corners add up, and curves cancel. */
  axisX = 0;
  axisY = 0;
  /** Of one filled figure, twice its area over its perimeter: the thickness of a long shape, and half the side of a square. */
  thickness = 0;
  readonly box: Bounds = boxAround([]);

  /** From 0, when all lines run along two square axes, to 1 for a circle. */
  get curliness(): number {
    return 1 - Math.sqrt(this.axisX ** 2 + this.axisY ** 2) / this.length;
  }

  get size(): number {
    return Math.sqrt((this.box.maxX - this.box.minX) ** 2 + (this.box.maxY - this.box.minY) ** 2);
  }

  add(other: Traits): this {
    this.length += other.length;
    this.strokes += other.strokes;
    this.turns += other.turns;
    this.axisX += other.axisX;
    this.axisY += other.axisY;
    this.box.minX = Math.min(this.box.minX, other.box.minX);
    this.box.minY = Math.min(this.box.minY, other.box.minY);
    this.box.maxX = Math.max(this.box.maxX, other.box.maxX);
    this.box.maxY = Math.max(this.box.maxY, other.box.maxY);
    return this;
  }
}
