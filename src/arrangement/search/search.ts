import type { Int } from "../../geometry/int.js";
import { largestMagnitude, magnitude } from "../distances.js";
import { boxesMeet, smaller } from "../kernel/intrinsics.js";
import { type Band, nextBand } from "./bands.js";
import { Buckets } from "./buckets.js";
import { CLEARANCE, ContactLog, type ContactQuery, type Contacts } from "./contacts.js";
import { findHub, isWithinReach, measureSpokes, type Spokes } from "./hub.js";
import { PairTester } from "./pairs.js";
import { EDGE, MARGIN, PIECE } from "./slabs.js";

/** Relative to the size of coordinates: covers the error of placing an edge in its slabs. */
const LEAST_MARGIN = 2 ** -49;
/** A bucket larger than this could not be divided, most likely because its edges share an end. */
const LARGE_BUCKET = 64;

export function findContacts(query: ContactQuery): Contacts {
  const search = new BandSearch(query);
  while (search.moveOn()) search.searchBand();
  return search.log.toContacts();
}

function edgeMargins({ graph: { vertices, edges }, tolerance, marked }: ContactQuery): Float64Array {
  const margins = new Float64Array(edges.length / 2);
  const relative = marked ? LEAST_MARGIN : CLEARANCE;
  for (let edge = 0; edge < margins.length; edge++) {
    margins[edge] = tolerance / 2 + relative * magnitude(vertices, edges[2 * edge], edges[2 * edge + 1]);
  }
  return margins;
}

/** Goes through the bands, and searches those that it is told to. */
export class BandSearch {
  readonly log: ContactLog;
  private readonly margins: Float64Array;
  private readonly widestMargin: number;
  private readonly buckets: Buckets;
  private readonly tester: PairTester;
  private band: Band | null = null;
  /** Pairs of edges before this one belong to an earlier band. */
  private firstOwn: Int = 0;
  /** Left, top, right and bottom of each piece in the bucket at hand, with its margin. */
  private boxes: Float64Array = new Float64Array(4 * LARGE_BUCKET);
  /** The least top of each box and those after it. Edges come roughly in order, so it tells when to stop. */
  private leastTops: Float64Array = new Float64Array(LARGE_BUCKET + 1);
  private boxEdges: Int32Array = new Int32Array(LARGE_BUCKET);
  /** Pairs of those boxes that meet. */
  private hits: Int32Array = new Int32Array(8 * LARGE_BUCKET);

  constructor(private readonly query: ContactQuery) {
    const margins = edgeMargins(query);
    const log = new ContactLog(query);
    this.log = log;
    this.margins = margins;
    this.widestMargin = largestMagnitude(margins);
    this.buckets = new Buckets(query, margins);
    this.tester = new PairTester(query, margins, log);
  }

  moveOn(): boolean {
    this.band = nextBand(this.query.graph, this.margins, this.widestMargin, this.band);
    return this.band !== null;
  }

  searchBand(): void {
    const { buckets } = this;
    this.firstOwn = this.band!.firstOwn;
    buckets.fill(this.band!);
    while (buckets.next()) this.searchBucket(buckets.pieces, buckets.start, buckets.end);
  }

  private searchBucket(pieces: Float64Array, start: Int, end: Int): void {
    const count = (end - start) / PIECE;
    if (count <= LARGE_BUCKET) {
      for (let i = 0; i < count; i++) this.place(i, pieces, start + PIECE * i);
      this.testBoxes(count, count);
      return;
    }

    const { graph } = this.query;
    this.boxes = new Float64Array(4 * count);
    this.hits = new Int32Array(8 * count);
    this.leastTops = new Float64Array(count + 1);
    this.boxEdges = new Int32Array(count);
    for (let i = 0; i < count; i++) this.boxEdges[i] = pieces[start + PIECE * i + EDGE] | 0;
    const hub = findHub(graph, this.boxEdges);
    let others = 0;
    for (let at = start, firstSpoke = count; at < end; at += PIECE) {
      const half = 2 * (pieces[at + EDGE] | 0);
      const isSpoke = graph.edges[half] === hub || graph.edges[half + 1] === hub;
      this.place(isSpoke ? --firstSpoke : others++, pieces, at);
    }
    this.testBoxes(count, others);
    const spokes = measureSpokes(graph, hub, this.boxEdges, others, this.margins);
    this.testSpokes(spokes, others, 1);
    this.testSpokes(spokes, others, count - others - 1);
  }

  /** Tests each spoke against those that follow it round the hub, by steps of `step`. Their boxes begin at `first`. */
  private testSpokes(spokes: Spokes, first: Int, step: Int): void {
    const { order } = spokes;
    for (let place = 0; place < order.length; place++) {
      let i = (place + step) % order.length;
      for (; i !== place && isWithinReach(spokes, order[place], order[i]); i = (i + step) % order.length) {
        this.testPair(first + order[place], first + order[i]);
        this.log.checkLimit();
      }
    }
  }

  private place(box: Int, pieces: Float64Array, at: Int): void {
    const { boxes } = this;
    const margin = pieces[at + MARGIN];
    const toLeftEnd = 2 * +(pieces[at] > pieces[at + 2]);
    boxes[4 * box] = pieces[at + toLeftEnd] - margin;
    boxes[4 * box + 1] = pieces[at + 1] - margin;
    boxes[4 * box + 2] = pieces[at + 2 - toLeftEnd] + margin;
    boxes[4 * box + 3] = pieces[at + 3] + margin;
    this.boxEdges[box] = pieces[at + EDGE] | 0;
  }

  /** Tests each of the first `leading` boxes against all that follow it. */
  private testBoxes(count: Int, leading: Int): void {
    const { boxes, hits, leastTops } = this;
    let least = Infinity;
    for (let i = count; i > 0; i--) {
      leastTops[i] = least;
      least = smaller(least, boxes[4 * i - 3]);
    }
    let hitCount = 0;
    for (let i = 0; i < leading; i++) {
      const bottom = boxes[4 * i + 3];
      for (let j = i + 1; leastTops[j] <= bottom; j++) {
        // No branch: the processor cannot predict which boxes meet.
        hits[hitCount] = i;
        hits[hitCount + 1] = j;
        hitCount += 2 * boxesMeet(boxes, i, j);
      }
      if (i + 1 < leading && hitCount + 2 * count <= hits.length) continue;
      for (let hit = 0; hit < hitCount; hit += 2) this.testPair(hits[hit], hits[hit + 1]);
      hitCount = 0;
      this.log.checkLimit();
    }
  }

  private testPair(i: Int, j: Int): void {
    const { boxEdges, tester } = this;
    const { marked } = this.query;
    const e = Math.min(boxEdges[i], boxEdges[j]);
    const f = Math.max(boxEdges[i], boxEdges[j]);
    if (f < this.firstOwn || (marked && !marked[e] && !marked[f])) return;
    if (!tester.test(e, f)) return;
    // A crossing outside these pieces is left to the bucket that holds it.
    if (this.boxHolds(i, tester.x, tester.y) & this.boxHolds(j, tester.x, tester.y)) tester.logCrossing(e, f);
  }

  private boxHolds(box: Int, x: number, y: number): Int {
    const { boxes } = this;
    return (
      +(boxes[4 * box] <= x) &
      +(x <= boxes[4 * box + 2]) &
      +(boxes[4 * box + 1] <= y) &
      +(y <= boxes[4 * box + 3])
    );
  }
}
