/** A stretch of the decoded text, in UTF-16 code units. */
export interface SourceRange {
  readonly start: number;
  readonly end: number;
}

/** One drawn instance of a geometry element. An element shown through `use` has one for each use. */
export interface Shape {
  readonly tag: string;
  readonly range: SourceRange;
  /** The outermost `use` that shows it, or null when it is drawn in place. */
  readonly useRange: SourceRange | null;
  /** Ids, labels and classes of the element and its ancestors, innermost first. */
  readonly names: readonly string[];
  /** Computed paint, colours as `#rrggbb`; null for none. */
  readonly stroke: string | null;
  readonly fill: string | null;
  readonly fillRule: "nonzero" | "evenodd";
  /** In root user units. */
  readonly strokeWidth: number;
  readonly dashed: boolean;
  /** Its segments are `firstSegment` up to `endSegment`, in drawing order. */
  readonly firstSegment: number;
  readonly endSegment: number;
}

/** Bits of `Drawing.segmentFlags`. */
export const SegmentFlag = {
  /** The first segment of a subpath, or of what a clip left of one. */
  startsRun: 1,
  /** A piece of a flattened curve. */
  curved: 2,
  /** Added to close a filled shape; no stroke is painted along it. */
  closesFill: 4,
} as const;

export interface PlacedText {
  readonly text: string;
  /** The estimated centre of the text, in root user units. */
  readonly at: readonly [number, number];
  /** Font size in root user units. */
  readonly size: number;
  readonly names: readonly string[];
  readonly range: SourceRange;
}

/** The line work of an SVG, in the root element's user units. */
export interface Drawing {
  /** x1, y1, x2, y2 for each segment. */
  readonly segments: Float64Array;
  /** The index in `shapes` of the shape that drew each segment. */
  readonly segmentShapes: Int32Array;
  readonly segmentFlags: Uint8Array;
  readonly shapes: readonly Shape[];
  readonly texts: readonly PlacedText[];
  /** x, y, width and height, or null when the root gives neither a viewBox nor a size. */
  readonly viewBox: readonly [number, number, number, number] | null;
  /** Metres in the building for one user unit, when the file states both page size and drawing scale. */
  readonly metresPerUnit: number | null;
}
