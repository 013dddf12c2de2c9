import { sum } from "../../collections.js";
import { type Bounds, boxAround } from "../../geometry/box.js";
import { polygonArea } from "../../geometry/polygon.js";
import { SIGHT } from "../thresholds/index.js";
import { type Figure, isFilled, pointsOf, ringOf } from "./figure.js";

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

const known = new WeakMap<Figure, Traits>();

export function traitsOf(figure: Figure): Traits {
  let traits = known.get(figure);
  if (!traits) known.set(figure, (traits = measure(figure)));
  return traits;
}

export function lengthOfFigures(figures: Iterable<Figure>): number {
  return sum(figures, (figure) => traitsOf(figure).length);
}

/** How heavy a figure looks: the width of its stroke, and the thickness of its fill if that is slim. */
export function weightOf(figure: Figure, grain: number): number {
  const { stroke, strokeWidth, fill } = figure.shape;
  const { thickness, length } = traitsOf(figure);
  const isSlim =
    fill !== "#ffffff" &&
    thickness < SIGHT.slimFill.thickness * grain &&
    length > SIGHT.slimFill.slimness * thickness;
  return (stroke === null ? 0 : strokeWidth) + (isSlim ? thickness : 0);
}

function measure(figure: Figure): Traits {
  const { runs } = figure;
  const traits = new Traits();
  Object.assign(traits.box, boxAround(pointsOf(runs[0])));
  for (const run of runs) {
    let lastX = 0;
    let lastY = 0;
    for (const { from, to, length } of run) {
      const x = (to[0] - from[0]) / length;
      const y = (to[1] - from[1]) / length;
      const cosine = x * x - y * y;
      const sine = 2 * x * y;
      traits.axisX += length * (cosine * cosine - sine * sine);
      traits.axisY += length * 2 * cosine * sine;
      traits.turns += Math.abs(Math.atan2(lastX * y - lastY * x, lastX * x + lastY * y + 0)) / (2 * Math.PI);
      traits.length += length;
      lastX = x;
      lastY = y;
    }
    traits.strokes += run.length;
  }
  if (isFilled(figure)) traits.thickness = (2 * Math.abs(polygonArea(runs.map(ringOf)))) / traits.length;
  return traits;
}
