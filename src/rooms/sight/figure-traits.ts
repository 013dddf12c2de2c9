import { sum } from "../../collections.js";
import { boxAround } from "../../geometry/box.js";
import { polygonArea } from "../../geometry/polygon.js";
import { SIGHT } from "../thresholds/index.js";
import { type Figure, isFilled, pointsOf, ringOf } from "./figure.js";
import { Traits } from "./traits.js";

export function traitsOf(figure: Figure): Traits {
  return (figure.traits ??= measure(figure));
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
