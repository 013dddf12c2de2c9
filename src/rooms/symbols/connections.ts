import { DisjointSets } from "../../arrangement/lists.js";
import { distance } from "../../geometry/point.js";
import type { LineIndex } from "../line-index.js";
import { traitsOf } from "../sight/figure-traits.js";
import { type Figure, isClosed, pointsOf, type Stroke } from "../sight/figure.js";
import { Traits } from "../sight/traits.js";
import { WALL_CLUES } from "../thresholds/index.js";

/** For each figure, the traits of all that its own pen connects it with. */
export interface Connections {
  /** End to end, as the separate lines of one chair are. */
  readonly pieces: readonly Traits[];
  /** By any touch, as the walls of a building are. */
  readonly networks: readonly Traits[];
}

export function connectFigures(
  figures: readonly Figure[],
  index: LineIndex<Stroke>,
  grain: number,
): Connections {
  const numbers = new Map(figures.map((figure, i) => [figure, i]));
  const [pieces, networks] = [new DisjointSets(figures.length), new DisjointSets(figures.length)];
  figures.forEach(({ runs: [run], pen }, i) => {
    const isOpen = !isClosed(run);
    const ends = run.length <= WALL_CLUES.mostCorners ? pointsOf(run) : [run[0].from, run[run.length - 1].to];
    for (const end of ends) {
      for (const other of index.within(end, WALL_CLUES.touch * grain)) {
        const j =
          other.figure !== figures[i] && other.figure.pen === pen ? numbers.get(other.figure) : undefined;
        if (j === undefined) continue;
        networks.absorb(i, j);
        if (isOpen && Math.min(distance(other.from, end), distance(other.to, end)) < WALL_CLUES.joint * grain)
          pieces.absorb(i, j);
      }
    }
  });
  const sumUp = (sets: DisjointSets): Traits[] => {
    const totals: Traits[] = [];
    return figures.map((figure, i) => (totals[sets.find(i)] ??= new Traits()).add(traitsOf(figure)));
  };
  return { pieces: sumUp(pieces), networks: sumUp(networks) };
}
