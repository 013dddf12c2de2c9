import { bandsOf } from "./bands.js";
import { Buckets, type BucketVisitor } from "./buckets.js";
import { CLEARANCE, ContactLog, type ContactQuery, type Contacts } from "./contacts.js";
import { findHub, visitSpokePairs } from "./hub.js";
import { magnitude } from "../distances.js";
import { PairTester } from "./pairs.js";
import { EDGE, MARGIN, PIECE } from "./slabs.js";

/** Relative to the size of coordinates: covers the error of placing an edge in its slabs. */
const LEAST_MARGIN = 2 ** -49;
/** A bucket larger than this could not be divided, most likely because its edges share an end. */
const LARGE_BUCKET = 64;

/** Finds the contacts in the bands that `claim` grants, which is asked for each in turn: by default, in all. */
export function findContacts(query: ContactQuery, claim: (band: number) => boolean = () => true): Contacts {
  const margins = edgeMargins(query);
  const log = new ContactLog(query);
  const searcher = new BucketSearcher(query, margins, log);
  const buckets = new Buckets(query.graph, margins);
  let band = 0;
  for (const { edges, firstOwn } of bandsOf(query.graph, margins)) {
    if (!claim(band++)) continue;
    searcher.firstOwn = firstOwn;
    buckets.divide(edges, searcher);
  }
  return log.toContacts();
}

function edgeMargins({ graph: { vertices, edges }, tolerance, marked }: ContactQuery): Float64Array {
  const margins = new Float64Array(edges.length / 2);
  const relative = marked ? LEAST_MARGIN : CLEARANCE;
  for (let edge = 0; edge < margins.length; edge++) {
    margins[edge] = tolerance / 2 + relative * magnitude(vertices, edges[2 * edge], edges[2 * edge + 1]);
  }
  return margins;
}

class BucketSearcher implements BucketVisitor {
  /** Pairs of edges before this one belong to an earlier band. */
  firstOwn = 0;
  private readonly tester: PairTester;
  /** Left, top, right and bottom of each piece in the bucket at hand, with its margin. */
  private boxes = new Float64Array(4 * LARGE_BUCKET);
  private boxEdges = new Int32Array(LARGE_BUCKET);

  constructor(
    private readonly query: ContactQuery,
    private readonly margins: Float64Array,
    private readonly log: ContactLog,
  ) {
    this.tester = new PairTester(query, margins, log);
  }

  wants(edge: number): boolean {
    return this.query.marked ? this.query.marked[edge] !== 0 : edge >= this.firstOwn;
  }

  visit(pieces: Float64Array, start: number, end: number): void {
    const count = (end - start) / PIECE;
    if (count <= LARGE_BUCKET) {
      for (let i = 0; i < count; i++) this.place(i, pieces, start + PIECE * i);
      this.testBoxes(count, count);
      return;
    }

    const { graph } = this.query;
    this.boxes = new Float64Array(4 * count);
    this.boxEdges = new Int32Array(count).map((_, i) => pieces[start + PIECE * i + EDGE]);
    const hub = findHub(graph, this.boxEdges);
    let others = 0;
    for (let at = start, firstSpoke = count; at < end; at += PIECE) {
      const half = 2 * pieces[at + EDGE];
      const isSpoke = graph.edges[half] === hub || graph.edges[half + 1] === hub;
      this.place(isSpoke ? --firstSpoke : others++, pieces, at);
    }
    this.testBoxes(count, others);
    visitSpokePairs(graph, hub, this.boxEdges.subarray(others), this.margins, (i, j) => {
      this.testPair(others + i, others + j);
      this.log.checkLimit();
    });
  }

  private place(box: number, pieces: Float64Array, at: number): void {
    const { boxes } = this;
    const margin = pieces[at + MARGIN];
    const isRightward = pieces[at] < pieces[at + 2];
    boxes[4 * box] = pieces[isRightward ? at : at + 2] - margin;
    boxes[4 * box + 1] = pieces[at + 1] - margin;
    boxes[4 * box + 2] = pieces[isRightward ? at + 2 : at] + margin;
    boxes[4 * box + 3] = pieces[at + 3] + margin;
    this.boxEdges[box] = pieces[at + EDGE];
  }

  /** Tests each of the first `leading` boxes against all that follow it. */
  private testBoxes(count: number, leading: number): void {
    const { boxes } = this;
    for (let i = 0; i < leading; i++) {
      const left = boxes[4 * i];
      const top = boxes[4 * i + 1];
      const right = boxes[4 * i + 2];
      const bottom = boxes[4 * i + 3];
      for (let j = i + 1; j < count; j++) {
        // One branch, not four: each of these alone is too hard for the processor to predict.
        const isApart =
          +(boxes[4 * j] > right) |
          +(boxes[4 * j + 1] > bottom) |
          +(boxes[4 * j + 2] < left) |
          +(boxes[4 * j + 3] < top);
        if (!isApart) this.testPair(i, j);
      }
      if (i % LARGE_BUCKET === 0) this.log.checkLimit();
    }
  }

  private testPair(i: number, j: number): void {
    const { boxEdges, tester } = this;
    const { marked } = this.query;
    const e = Math.min(boxEdges[i], boxEdges[j]);
    const f = Math.max(boxEdges[i], boxEdges[j]);
    if (f < this.firstOwn || (marked && !marked[e] && !marked[f])) return;
    // A crossing outside these pieces is left to the bucket that holds it.
    if (tester.test(e, f) && this.boxHolds(i, tester.x, tester.y) && this.boxHolds(j, tester.x, tester.y)) {
      tester.logCrossing(e, f);
    }
  }

  private boxHolds(box: number, x: number, y: number): boolean {
    const { boxes } = this;
    return (
      boxes[4 * box] <= x && x <= boxes[4 * box + 2] && boxes[4 * box + 1] <= y && y <= boxes[4 * box + 3]
    );
  }
}
