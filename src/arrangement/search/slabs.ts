import type { Int } from "../../geometry/int.js";

/** A piece is the part of an edge inside a bucket: x1, y1, x2, y2 (with y1 the lesser), its margin, and the edge. */
export const PIECE = 6;
export const MARGIN = 4;
export const EDGE = 5;

/** Parallel slabs of equal width. The first and the last reach out to infinity. */
export interface Slabs {
  /** The unit vector across the slabs. */
  readonly nx: number;
  readonly ny: number;
  /** Where the first slab would begin, measured along that vector. */
  readonly origin: number;
  readonly width: number;
  readonly count: Int;
}

export const MOST_SLABS = 256;
const PIECES_PER_SLAB = 20;
/** A slab is this many average pieces wide, so that most pieces fall in just one. */
const SLAB_WIDTH = 2;
/** Above this share of pieces cut by one line, it is worth looking beyond the axes. */
const POOR_CUT = 0.1;
const LARGEST_SAMPLE = 48;

/** Room for some of a bucket's pieces: where each is, and its centre. */
export interface Sample {
  readonly places: Int32Array;
  readonly centres: Float64Array;
}

export function createSample(): Sample {
  return { places: new Int32Array(LARGEST_SAMPLE), centres: new Float64Array(LARGEST_SAMPLE) };
}

interface Direction {
  readonly nx: number;
  readonly ny: number;
  readonly centre: number;
  readonly spread: number;
  /** The share of pieces that one cut would pass through. */
  readonly cutShare: number;
}

/**
 * Chooses slabs that separate the pieces from `start` up to `end`, judging by a sample, or returns
 * null when none would. Slabs may run along the pieces themselves: that is what separates long diagonals.
 */
export function chooseSlabs(pieces: Float64Array, start: Int, end: Int, room: Sample): Slabs | null {
  const sample = room.places;
  const count = (end - start) / PIECE;
  const sampleSize = Math.min(LARGEST_SAMPLE, 8 + (count >> 6));
  for (let i = 0; i < sampleSize; i++) {
    // Steps of the golden ratio do not fall in with the rhythm of a regular drawing.
    const share = (0.5 + i) * 0.6180339887;
    sample[i] = start + PIECE * (((share - Math.floor(share)) * count) | 0);
  }

  let best = better(judge(pieces, room, sampleSize, 0, 1), judge(pieces, room, sampleSize, 1, 0));
  for (let i = 0; 4 * i < sampleSize && best.cutShare > POOR_CUT; i++) {
    const dx = pieces[sample[i] + 2] - pieces[sample[i]];
    const dy = pieces[sample[i] + 3] - pieces[sample[i] + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (dx !== 0 && dy !== 0 && length > 0)
      best = better(best, judge(pieces, room, sampleSize, -dy / length, dx / length));
  }
  if (best.cutShare === Infinity) return null;

  const wanted = Math.min(1 / (best.cutShare * SLAB_WIDTH), Math.min(MOST_SLABS, count / PIECES_PER_SLAB));
  const { nx, ny, centre, spread } = best;
  const slabCount = Math.max(2, wanted | 0);
  return { nx, ny, origin: centre - spread / 2, width: spread / slabCount, count: slabCount };
}

/** The same stretch in fewer, wider slabs. */
export function widenSlabs(slabs: Slabs): Slabs {
  const count = Math.max(2, slabs.count >> 2);
  return {
    nx: slabs.nx,
    ny: slabs.ny,
    origin: slabs.origin,
    width: (slabs.width * slabs.count) / count,
    count,
  };
}

function better(first: Direction, second: Direction): Direction {
  return second.cutShare < first.cutShare ? second : first;
}

function judge(
  pieces: Float64Array,
  { places: sample, centres }: Sample,
  sampleSize: Int,
  nx: number,
  ny: number,
): Direction {
  for (let i = 0; i < sampleSize; i++) {
    const at = sample[i];
    const centre = (nx * (pieces[at] + pieces[at + 2]) + ny * (pieces[at + 1] + pieces[at + 3])) / 2;
    let slot = i;
    for (; slot > 0 && centres[slot - 1] > centre; slot--) centres[slot] = centres[slot - 1];
    centres[slot] = centre;
  }
  // Quartiles, so that a stray line far away does not stretch the slabs.
  const quarter = sampleSize >> 2;
  const low = centres[quarter];
  const high = centres[sampleSize - 1 - quarter];
  const spread = ((high - low) * (sampleSize + 1)) / (sampleSize - 1 - 2 * quarter);

  let extents: number = 0;
  for (let i = 0; i < sampleSize; i++) {
    const at = sample[i];
    const extent = Math.abs(nx * (pieces[at + 2] - pieces[at]) + ny * (pieces[at + 3] - pieces[at + 1]));
    extents += Math.min(spread, extent + 2 * pieces[at + MARGIN]);
  }
  const cutShare = spread > 1e-290 ? extents / sampleSize / spread : Infinity;
  return { nx, ny, centre: (low + high) / 2, spread, cutShare };
}
