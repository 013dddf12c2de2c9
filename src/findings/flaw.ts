import type { Point } from "../geometry/point.js";
import type { GeometryCode } from "./finding.js";

/** A fault in the line work, before it is ranked, placed in the text and given edits. */
export interface Flaw {
  readonly code: GeometryCode;
  /** Worded on demand, since most flaws of a large plan are only counted. */
  readonly message: () => string;
  /** The index of the shape that drew it. */
  readonly shape: number;
  readonly at: Point;
  readonly edges: readonly number[];
  /** For dangling edges, the half-edges out of the free ends that it is about. */
  readonly freeEnds?: readonly number[];
  /** For a near miss, the edge that it nearly meets, where, and how far that is. A crack has the `depth` of its wall. */
  readonly gap?: {
    readonly edge: number;
    readonly to: Point;
    readonly width: number;
    readonly depth?: number;
  };
  /** Among flaws of one code, the lowest is listed first. */
  readonly rank: number;
  readonly related?: { readonly shape: number; readonly message: string };
  readonly repair?: Repair;
}

/** What would mend a flaw, in the drawing's terms. */
export interface Repair {
  readonly title: string;
  readonly moves?: readonly Move[];
  readonly removedSegments?: readonly number[];
  /** The edges that the repair takes away, and the edge that it needs to stay. */
  readonly erases?: readonly number[];
  readonly leansOn?: number;
}

export interface Move {
  readonly segment: number;
  /** 0 for the segment's first point, 1 for its second. */
  readonly end: 0 | 1;
  readonly to: Point;
}
