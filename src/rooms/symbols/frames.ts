import { groupBy } from "../../collections.js";
import { distanceTo } from "../../geometry/line.js";
import { polygonHolds, sidesOf } from "../../geometry/polygon.js";
import type { LineIndex } from "../line-index.js";
import { type Figure, isClosed, ringOf, type Stroke } from "../sight/figure.js";
import { type Traits, traitsOf, weightOf } from "../sight/traits.js";
import { FRAMES } from "../thresholds/index.js";

/**
 * The networks of page frames and backgrounds, with their title blocks. A frame is a rectangle that
 * holds, well clear of it, a network as long and as heavy. Partitions would touch an outer wall.
 */
export function findFrames(
  figures: readonly Figure[],
  networks: readonly Traits[],
  index: LineIndex<Stroke>,
  grain: number,
): Set<Traits> {
  const longest = [...groupBy(figures.keys(), (i) => networks[i])]
    .sort(([a], [b]) => b.length - a.length)
    .slice(0, FRAMES.networksTried);
  const networkOf = new Map(figures.map((figure, i) => [figure, networks[i]]));
  const isFrame = (figure: Figure, own: Traits): boolean => {
    if (figure.runs.length > 1 || figure.runs[0].length !== 4 || !isClosed(figure.runs[0])) return false;
    const { size } = traitsOf(figure);
    if (size < FRAMES.shareOfNetwork * own.size) return false;
    const ring = ringOf(figure.runs[0]);
    const held = longest.filter(
      ([inner, [first]]) =>
        inner.size < FRAMES.sizes[1] * size &&
        inner.size > FRAMES.sizes[0] * size &&
        inner.length > FRAMES.lengthShare * own.length &&
        weightOf(figures[first], grain) >= FRAMES.weightShare * weightOf(figure, grain) &&
        polygonHolds([ring], figures[first].runs[0][0].from),
    );
    const touchesHeld = (other: Stroke): boolean =>
      held.some(([inner]) => inner === networkOf.get(other.figure));
    const isTouched = sidesOf(ring).some((side) =>
      index
        .around(side, FRAMES.margin * grain)
        .some(
          (it) =>
            touchesHeld(it) &&
            Math.min(distanceTo(side, it.from), distanceTo(side, it.to)) < FRAMES.margin * grain,
        ),
    );
    return held.length > 0 && !isTouched;
  };
  return new Set(
    longest.filter(([own, members]) => members.some((i) => isFrame(figures[i], own))).map(([own]) => own),
  );
}
