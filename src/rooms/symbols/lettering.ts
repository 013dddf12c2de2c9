import { DisjointSets } from "../../arrangement/lists.js";
import { groupBy } from "../../collections.js";
import { boxAround } from "../../geometry/box.js";
import { between, distance, type Point, spanOf } from "../../geometry/point.js";
import { ringArea } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import { type Figure, isClosed, ringOf, type Stroke, strokesOf, totalLength } from "../sight/figure.js";

// Lengths are shares of a letter's size, since the door width is not yet known.

/** The next letter's middle is no further off than this, and its size differs by no more than this factor. */
const ADVANCE = 1.1;
const ALIKE = 1.7;
/** The weight of a letter's strokes, from light to bold. */
const WEIGHTS = [0.04, 0.22];
const SHORTEST_WORD = 3;
/** As a share of the span of the drawing. */
const LARGEST_LETTER = 1 / 15;

/** A filled ring that touches little else. */
interface Blot {
  readonly run: readonly Stroke[];
  readonly middle: Point;
  readonly size: number;
}

/** Marks as clutter text that was turned into outlines: rows of like-sized blots, many of them thin and bent. */
export function markLettering(figures: readonly Figure[], index: LineIndex<Stroke>): void {
  for (const stroke of strokesOf(figures.filter(({ shape }) => shape.lettering))) stroke.meaning = "clutter";

  const largest = LARGEST_LETTER * spanOf(strokesOf(figures).map(({ from }) => from));
  const blots = figures.flatMap(({ shape, runs }) => {
    if (shape.fill === null || runs[0][0].meaning !== null) return [];
    const rings = runs.filter((run) => run.length > 3 && isClosed(run)).map(blotOf);
    return rings.every(({ size }) => size < largest) ? rings : [];
  });
  if (blots.filter(isLetterLike).length < 2) return;
  for (const word of findWords(blots)) {
    const letters = word.filter((blot) => isLetterLike(blot) && standsClear(blot, index));
    if (word.length < SHORTEST_WORD || letters.length < Math.max(2, word.length / 4)) continue;
    for (const { run, middle, size } of word) {
      // The counters and dots of a letter are other rings of its figure.
      const parts = index.within(middle, size / 2).filter(({ figure }) => figure === run[0].figure);
      for (const stroke of [...run, ...parts]) stroke.meaning = "clutter";
    }
  }
}

function blotOf(run: readonly Stroke[]): Blot {
  const ring = ringOf(run);
  const { minX, minY, maxX, maxY } = boxAround(ring);
  return { run, middle: between([minX, minY], [maxX, maxY]), size: spanOf(ring) };
}

function isLetterLike({ run, size }: Blot): boolean {
  const weight = (2 * Math.abs(ringArea(ringOf(run)))) / totalLength(run) / size;
  return run.length >= 6 && weight > WEIGHTS[0] && weight < WEIGHTS[1];
}

/** Pieces of wall meet others at their corners, and letters seldom do. */
function standsClear({ run, size }: Blot, index: LineIndex<Stroke>): boolean {
  const corners = [0, 1, 2, 3, 4, 5].map((i) => run[Math.floor((i * run.length) / 6)].from);
  const touches = (corner: Point): boolean =>
    index.within(corner, size / 60).some(({ figure }) => figure !== run[0].figure);
  return corners.filter(touches).length <= 1;
}

function findWords(blots: readonly Blot[]): Blot[][] {
  const middles = new LineIndex(blots.map(({ middle }, i) => ({ from: middle, to: middle, i })));
  const words = new DisjointSets(blots.length);
  blots.forEach(({ run, middle, size }, i) => {
    for (const { i: j } of middles.around({ from: middle, to: middle }, ADVANCE * size)) {
      const other = blots[j];
      const isAlike =
        other.size <= size && other.size > size / ALIKE && other.run[0].figure.pen === run[0].figure.pen;
      if (isAlike && distance(other.middle, middle) < ADVANCE * size) words.absorb(i, j);
    }
  });
  return [...groupBy(blots.keys(), (i) => words.find(i)).values()].map((word) => word.map((i) => blots[i]));
}
