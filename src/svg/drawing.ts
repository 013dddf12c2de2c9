import type { Affine2d } from "../geometry/affine2d.js";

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
  /** Ids, labels and classes of the element and its ancestors: the innermost 32, innermost first. */
  readonly names: readonly string[];
  /** Its own `title`, or else its label or its id. */
  readonly title: string | null;
  /** The index in `Drawing.groups` of the innermost group around it. */
  readonly group: number;
  /** From its own coordinates to root user units. */
  readonly transform: Affine2d;
  /** Computed paint, colours as `#rrggbb`; null for none. */
  readonly stroke: string | null;
  readonly fill: string | null;
  readonly fillRule: "nonzero" | "evenodd";
  /** In root user units. */
  readonly strokeWidth: number;
  /** 1 or -1 when a clip along its own outline leaves only the half of the stroke on that side of its segments. */
  readonly strokeSide: -1 | 0 | 1;
  readonly dashed: boolean;
  readonly lineCap: "butt" | "round" | "square";
  /** The fill is a pattern, such as a hatch, and `fill` is a grey that stands for it. */
  readonly patterned: boolean;
  /** From 0 to 1, with the opacity of the element and of its groups multiplied in. */
  readonly fillOpacity: number;
  readonly strokeOpacity: number;
  /** The file marks it as the outline of a letter. */
  readonly lettering: boolean;
  /** Editing its element would change this shape and nothing else. */
  readonly editable: boolean;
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
  /** A clip cut the segment at its start, or at its end: the author's line goes on unseen. */
  clippedStart: 8,
  clippedEnd: 16,
} as const;

/** One line of text. */
export interface PlacedText {
  readonly text: string;
  /** The estimated centre of the text, in root user units. */
  readonly at: readonly [number, number];
  /** Font size in root user units. */
  readonly size: number;
  /** The estimated length of the line, and the direction in which it runs, in radians from the x axis. */
  readonly width: number;
  readonly angle: number;
  readonly names: readonly string[];
  readonly range: SourceRange;
}

/** One drawn instance of an element that holds others: `svg`, `g`, `a`, `switch`, `use` or `symbol`. */
export interface Group {
  readonly tag: string;
  /** Its label, or else its id. */
  readonly name: string | null;
  /** Its `title`, or else its name. */
  readonly title: string | null;
  readonly classes: readonly string[];
  /** An index in `Drawing.groups`; -1 for the root, which comes first. */
  readonly parent: number;
  /** From its children's coordinates to its parent's. */
  readonly transform: Affine2d;
}

/** A name by which line work can be included or excluded. The counts are taken before either, and before clipping. */
export interface Layer {
  readonly name: string;
  /** A `layer` is one of Inkscape's, and a `stroke` is a colour. */
  readonly kind: "layer" | "group" | "class" | "stroke";
  readonly shapes: number;
  readonly segments: number;
  readonly texts: number;
  /** Whether any of it is left after `include` and `exclude`. */
  readonly included: boolean;
}

/** A scale that a file states. */
export interface StatedScale {
  readonly kind: "exporter" | "note";
  /** What states it, such as `the note "Scale 1:100"`. */
  readonly words: string;
  readonly at: readonly [number, number] | null;
  /** Null when it cannot be worked out. */
  readonly metresPerUnit: number | null;
  /** Whether it still holds after the page has been given another size. */
  readonly survivesResizing: boolean;
  /** Why it does not hold for the plan, or null. */
  readonly objection: string | null;
}

export const readerCodes = [
  "bad-attribute",
  "bad-path",
  "broken-reference",
  "external-reference",
  "unsupported",
  "bitmap-only",
] as const;

/** Something in the file that was skipped. */
export interface ReaderFinding {
  readonly code: (typeof readerCodes)[number];
  readonly message: string;
  readonly range: SourceRange;
}

export interface ReadOptions {
  /** Keep only the line work in these layers. A name may hold `*`, and start with a kind, as in `class:wall`. */
  readonly include?: readonly string[];
  /** Leave out the line work and text in these layers, even if it is included. */
  readonly exclude?: readonly string[];
}

/** The line work of an SVG, in the root element's user units. */
export interface Drawing {
  /** x1, y1, x2, y2 for each segment. */
  readonly segments: Float64Array;
  /** The index in `shapes` of the shape that drew each segment. */
  readonly segmentShapes: Int32Array;
  readonly segmentFlags: Uint8Array;
  readonly shapes: readonly Shape[];
  readonly groups: readonly Group[];
  readonly texts: readonly PlacedText[];
  /** In the order of the file. */
  readonly layers: readonly Layer[];
  /** The names in `include` and `exclude` that matched nothing. */
  readonly unmatchedLayers: readonly string[];
  readonly findings: readonly ReaderFinding[];
  /** How many `image` elements are shown. */
  readonly bitmaps: number;
  /** x, y, width and height, or null when the root gives neither a viewBox nor a size. */
  readonly viewBox: readonly [number, number, number, number] | null;
  /** The colour that the root's style puts behind it, as `#rrggbb`. */
  readonly background: string | null;
  /** Metres on paper for one user unit, when the root's size is in physical units. */
  readonly metresPerPageUnit: number | null;
  /** What its notes and its exporter say about the scale. */
  readonly statedScales: readonly StatedScale[];
  /** Metres in the building for one user unit, when those agree. It is unchecked, unlike `Plan.metresPerUnit`. */
  readonly metresPerUnit: number | null;
}

/** Replaces `range` of the text. */
export interface TextEdit {
  readonly range: SourceRange;
  readonly text: string;
}
