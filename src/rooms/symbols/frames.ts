import { best, groupBy } from "../../collections.js";
import { overlapOf } from "../../geometry/box.js";
import { distanceTo } from "../../geometry/line.js";
import { polygonHolds, sidesOf } from "../../geometry/polygon.js";
import { traitsOf, weightOf } from "../sight/figure-traits.js";
import { type Figure, isClosed, ringOf } from "../sight/figure.js";
import { Traits } from "../sight/traits.js";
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
  const members = groupBy(structure, (i) => networks[i]);
  const figuresOf = (network: Traits): Figure[] => members.get(network)!.map((i) => figures[i]);

  /** The frame that this network is, with its title blocks; or nothing. */
  function frameParts(own: Traits): Traits[] {
    const outline = best(figuresOf(own), (figure) => traitsOf(figure).size)!;
    const [run, { size }] = [outline.runs[0], traitsOf(outline)];
    const isRectangle = outline.runs.length === 1 && run.length === 4 && isClosed(run);
    if (!isRectangle || size <= FRAMES.shareOfNetwork * own.size) return [];

    const ring = ringOf(run);
    const least = FRAMES.weightShare * weightOf(outline, grain);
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
    const isFrame =
      whole.length > FRAMES.lengthShare * own.length &&
      whole.size < FRAMES.sizeShare * size &&
      !held.some(isNear);
    if (!isFrame) return [];
    // A title block in a lighter pen is a network of its own, between the plan and the frame.
    const isTitleBlock = (network: Traits): boolean =>
      overlapOf(network.box, whole.box) === 0 && figuresOf(network).some(isNear);
    return [own, ...[...members.keys()].filter(isTitleBlock)];
  }

  const largest = [...members.keys()].sort((a, b) => b.size - a.size).slice(0, FRAMES.networksTried);
  return new Set(largest.flatMap(frameParts));
}
