import { best, groupBy } from "../../collections.js";
import { distanceTo } from "../../geometry/line.js";
import { polygonHolds, sidesOf } from "../../geometry/polygon.js";
import { type Figure, isClosed, ringOf } from "../sight/figure.js";
import { Traits, traitsOf, weightOf } from "../sight/traits.js";
import { FRAMES } from "../thresholds/index.js";

/**
 * The networks of page frames and backgrounds, with their title blocks. A frame is a rectangle that
 * holds as much line work again, at least as heavy, and none of it near: partitions would touch an outer wall.
 */
export function findFrames(
  figures: readonly Figure[],
  networks: readonly Traits[],
  grain: number,
): Set<Traits> {
  const structure = [...figures.keys()].filter((i) => networks[i].size > FRAMES.smallestHeld * grain);
  const isFrame = (figure: Figure, own: Traits): boolean => {
    const [ring, { size }] = [ringOf(figure.runs[0]), traitsOf(figure)];
    const least = FRAMES.weightShare * weightOf(figure, grain);
    const held = structure
      .filter((i) => networks[i] !== own && networks[i].size < size && weightOf(figures[i], grain) >= least)
      .map((i) => figures[i])
      .filter(({ runs }) => polygonHolds([ring], runs[0][0].from));
    const whole = held.reduce((all, it) => all.add(traitsOf(it)), new Traits());
    const sides = sidesOf(ring);
    const isNear = ({ runs }: Figure): boolean =>
      runs[0].some(({ from, to }) =>
        sides.some((side) => Math.min(distanceTo(side, from), distanceTo(side, to)) < FRAMES.margin * grain),
      );
    return (
      whole.length > FRAMES.lengthShare * own.length &&
      whole.size < FRAMES.sizeShare * size &&
      !held.some(isNear)
    );
  };
  const largest = [...groupBy(structure, (i) => networks[i])]
    .sort(([a], [b]) => b.size - a.size)
    .slice(0, FRAMES.networksTried);
  const frames = largest.filter(([own, members]) => {
    const outline = best(
      members.map((i) => figures[i]),
      (figure) => traitsOf(figure).size,
    )!;
    const isRectangle =
      outline.runs.length === 1 && outline.runs[0].length === 4 && isClosed(outline.runs[0]);
    return isRectangle && traitsOf(outline).size > FRAMES.shareOfNetwork * own.size && isFrame(outline, own);
  });
  return new Set(frames.map(([own]) => own));
}
