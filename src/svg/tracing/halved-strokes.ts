import { between, normal, type Point, step, towards, vertexPoint } from "../../geometry/point.js";
import type { Shape } from "../drawing.js";
import { Budget } from "../limits.js";
import { type Clip, passesClip } from "./clip.js";
import type { SegmentList } from "./segment-list.js";

type Stroked = Pick<Shape, "stroke" | "strokeWidth" | "firstSegment" | "endSegment"> & {
  strokeSide: Shape["strokeSide"];
};

const SEGMENTS_TO_TEST = 4;
/** How far to each side of a line to look, in widths of its stroke. */
const ASIDE = 0.05;

/** SVG has no inside or outside strokes, so Figma and Sketch double the width and clip half of it away. */
export function markHalvedStrokes(
  shapes: readonly Stroked[],
  { coordinates }: SegmentList,
  clips: readonly (Clip | null)[],
): void {
  const budget = new Budget("clipSteps");
  shapes.forEach((shape, index) => {
    const clip = clips[index];
    const count = shape.endSegment - shape.firstSegment;
    if (!clip || shape.stroke === null || count < 3) return;
    const shows = (point: Point): number => Number(passesClip(clip, ...point, budget));
    const sideAt = (test: number): number => {
      const segment = shape.firstSegment + Math.floor((test * count) / SEGMENTS_TO_TEST);
      const [from, to] = [vertexPoint(coordinates, 2 * segment), vertexPoint(coordinates, 2 * segment + 1)];
      const [middle, across, aside] = [
        between(from, to),
        normal(towards(from, to)),
        ASIDE * shape.strokeWidth,
      ];
      return shows(step(middle, across, aside)) - shows(step(middle, across, -aside));
    };
    const side = sideAt(0);
    for (let test = 1; test < SEGMENTS_TO_TEST; test++) if (side === 0 || sideAt(test) !== side) return;
    shape.strokeSide = side > 0 ? 1 : -1;
  });
}
