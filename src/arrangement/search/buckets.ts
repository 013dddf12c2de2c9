import type { Int } from "../../geometry/int.js";
import { larger, smaller } from "../kernel/intrinsics.js";
import type { Band } from "./bands.js";
import type { ContactQuery } from "./contacts.js";
import {
  chooseSlabs,
  createSample,
  EDGE,
  MARGIN,
  MOST_SLABS,
  PIECE,
  type Sample,
  type Slabs,
  widenSlabs,
} from "./slabs.js";

/** Buckets this small are cheaper to search than to divide. */
const SMALL_BUCKET = 48;
/** A bucket that keeps this share of its parent has stalled, as happens where many edges meet. */
const STALLED_SHARE = 0.85;
const MOST_STALLS = 3;
const MOST_COPIES = 3;

/**
 * Divides edges into small buckets. Wherever two edges come within their margins of each other,
 * some bucket holds the pieces of both at that place. A margin must exceed the edge's rounding error.
 *
 * A bucket is cut into parallel slabs, each a new bucket, and edges are clipped as they go down:
 *
 *     pieces: | bucket ... | slab 0 | slab 1 | slab 2 | slabs of slab 2 ...
 *
 * The last bucket is always taken first, so everything after it in `pieces` is free to use again.
 */
export class Buckets {
  pieces: Float64Array = new Float64Array(0);
  /** The bucket at hand has the pieces from `start` up to `end`. */
  start: Int = 0;
  end: Int = 0;
  private firstOwn: Int = 0;
  private readonly slabStarts: Int32Array = new Int32Array(MOST_SLABS + 2);
  private readonly sample: Sample = createSample();
  /** The start, end and number of stalls of each bucket that waits. */
  private pending: Int32Array = new Int32Array(0);
  private pendingSize: Int = 0;

  constructor(
    private readonly query: ContactQuery,
    private readonly margins: Float64Array,
  ) {}

  /** Begins with one bucket of all a band's edges. */
  fill({ edges, firstOwn }: Band): void {
    this.firstOwn = firstOwn;
    this.load(edges);
    this.postpone(0, PIECE * edges.length, 0);
  }

  /** Moves on to the next small bucket, if there is one. */
  next(): boolean {
    const { slabStarts } = this;
    while (this.pendingSize > 0) {
      this.pendingSize -= 3;
      const start = this.pending[this.pendingSize];
      const end = this.pending[this.pendingSize + 1];
      const stalls = this.pending[this.pendingSize + 2];
      if (!this.isWanted(start, end)) continue;
      const isDivisible = end - start > PIECE * SMALL_BUCKET && stalls < MOST_STALLS;
      const chosen = isDivisible ? chooseSlabs(this.pieces, start, end, this.sample) : null;
      if (!chosen) {
        this.start = start;
        this.end = end;
        return true;
      }

      let slabs: Slabs = chosen;
      while (layOut(this.pieces, start, end, slabs, slabStarts) > MOST_COPIES * (end - start))
        slabs = widenSlabs(slabs);
      this.makeRoom(end, slabStarts[slabs.count + 1]);
      distribute(this.pieces, start, end, slabs, slabStarts);
      for (let slab = 0; slab < slabs.count; slab++) {
        const size = slabStarts[slab + 1] - slabStarts[slab];
        const stalled = STALLED_SHARE * (end - start) < size ? 1 : 0;
        if (size > PIECE) this.postpone(slabStarts[slab], slabStarts[slab + 1], stalls + stalled);
      }
    }
    return false;
  }

  private postpone(start: Int, end: Int, stalls: Int): void {
    if (this.pendingSize === this.pending.length) {
      const grown = new Int32Array(2 * this.pendingSize + 12);
      grown.set(this.pending);
      this.pending = grown;
    }
    this.pending[this.pendingSize] = start;
    this.pending[this.pendingSize + 1] = end;
    this.pending[this.pendingSize + 2] = stalls;
    this.pendingSize += 3;
  }

  /** Whether a bucket can hold a pair worth testing. */
  private isWanted(start: Int, end: Int): boolean {
    const { marked } = this.query;
    for (let at = end - PIECE; at >= start; at -= PIECE) {
      const edge = this.pieces[at + EDGE] | 0;
      if (marked ? marked[edge] !== 0 : edge >= this.firstOwn) return true;
    }
    return false;
  }

  private load(chosen: Int32Array): void {
    this.makeRoom(0, 2 * PIECE * chosen.length);
    const { pieces, margins } = this;
    const { vertices, edges } = this.query.graph;
    for (let i = 0, at = 0; i < chosen.length; i++, at += PIECE) {
      const edge = chosen[i];
      pieces[at] = vertices[2 * edges[2 * edge]];
      pieces[at + 1] = vertices[2 * edges[2 * edge] + 1];
      pieces[at + 2] = vertices[2 * edges[2 * edge + 1]];
      pieces[at + 3] = vertices[2 * edges[2 * edge + 1] + 1];
      pieces[at + MARGIN] = margins[edge];
      pieces[at + EDGE] = edge;
    }
  }

  private makeRoom(used: Int, needed: Int): void {
    if (needed <= this.pieces.length) return;
    const grown = new Float64Array(2 * needed);
    grown.set(this.pieces.subarray(0, used));
    this.pieces = grown;
  }
}

function slabAt(position: number, origin: number, perWidth: number, last: Int): Int {
  return smaller(last, larger(0, (position - origin) * perWidth)) | 0;
}

/** Sets `slabStarts[s + 1]` to where slab `s` will begin, and returns the room that all of them need. */
function layOut(pieces: Float64Array, start: Int, end: Int, slabs: Slabs, slabStarts: Int32Array): Int {
  countChanges(pieces, start, end, slabs, slabStarts);
  let room = 0;
  slabStarts[0] = end;
  for (let slab = 0, inSlab = 0; slab <= slabs.count; slab++) {
    inSlab += slabStarts[slab + 1];
    slabStarts[slab + 1] = end + room;
    // Any more is too much anyway, and could overflow.
    room = Math.min(room + PIECE * inSlab, MOST_COPIES * (end - start) + 1);
  }
  return room;
}

/** Sets `changes[s + 1]` to how many more pieces slab `s` has than the one before. */
function countChanges(pieces: Float64Array, start: Int, end: Int, slabs: Slabs, changes: Int32Array): void {
  const { nx, ny, origin, width, count } = slabs;
  const perWidth = 1 / width;
  changes.fill(0, 0, count + 2);
  for (let at = start; at < end; at += PIECE) {
    const from = nx * pieces[at] + ny * pieces[at + 1];
    const to = nx * pieces[at + 2] + ny * pieces[at + 3];
    const reach = Math.abs(to - from) / 2 + pieces[at + MARGIN];
    changes[slabAt((from + to) / 2 - reach, origin, perWidth, count - 1) + 1]++;
    changes[slabAt((from + to) / 2 + reach, origin, perWidth, count - 1) + 2]--;
  }
}

/** Copies each piece to its slabs, clipped. That moves `slabStarts[s + 1]` on to the end of slab `s`. */
function distribute(pieces: Float64Array, start: Int, end: Int, slabs: Slabs, slabStarts: Int32Array): void {
  const { nx, ny, origin, width, count } = slabs;
  const perWidth = 1 / width;
  const borderError = (Math.abs(origin) + width * count) * 2 ** -48;
  for (let at = start; at < end; at += PIECE) {
    const x1 = pieces[at];
    const y1 = pieces[at + 1];
    const x2 = pieces[at + 2];
    const y2 = pieces[at + 3];
    const margin = pieces[at + MARGIN];
    const from = nx * x1 + ny * y1;
    const to = nx * x2 + ny * y2;
    const reach = Math.abs(to - from) / 2 + margin;
    const first = slabAt((from + to) / 2 - reach, origin, perWidth, count - 1);
    const last = slabAt((from + to) / 2 + reach, origin, perWidth, count - 1);
    // Clipping rounds, so the margin grows to keep the true edge inside it.
    const drift =
      first === last ? 0.0 : 2 ** -51 * (Math.abs(x1) + Math.abs(y1) + Math.abs(x2) + Math.abs(y2));
    for (let slab = first; slab <= last; slab++) {
      let enter: number = 0;
      let leave: number = 1;
      if (first !== last && from !== to) {
        const low = slab === first ? -Infinity : origin + slab * width - margin - borderError;
        const high = slab === last ? Infinity : origin + (slab + 1) * width + margin + borderError;
        enter = clampFraction(((from < to ? low : high) - from) / (to - from));
        leave = clampFraction(((from < to ? high : low) - from) / (to - from));
      }
      const copy = slabStarts[slab + 1];
      slabStarts[slab + 1] += PIECE;
      pieces[copy] = x1 + enter * (x2 - x1);
      pieces[copy + 1] = y1 + enter * (y2 - y1);
      pieces[copy + 2] = leave === 1 ? x2 : x1 + leave * (x2 - x1);
      pieces[copy + 3] = leave === 1 ? y2 : y1 + leave * (y2 - y1);
      pieces[copy + MARGIN] = margin + drift;
      pieces[copy + EDGE] = pieces[at + EDGE];
    }
  }
}

function clampFraction(value: number): number {
  return smaller(1, larger(0, value));
}
