// What the preview draws, as plain data. A list of lists is two arrays, as in `Graph`.
import type { Severity } from "../findings/finding.js";
import type { Box } from "../geometry/box.js";
import type { Point } from "../geometry/point.js";
import type { Placing } from "../measures/anchors.js";
import type { Scale } from "../measures/format.js";
import type { ScaleEvidence, ScaleReport } from "../measures/scale-evidence.js";
import type { PlanSettings } from "../plan/settings.js";
import type { Correction } from "../rooms/correction.js";
import type { Doubt, Floor, Reading } from "../rooms/rooms.js";
import type { Layer } from "../svg/drawing.js";

/** The line and character of a start and of an end, counted from 0. */
export type Span = readonly [number, number, number, number];

/** Cells, rooms, or the pieces of a result. Face `f` is shown as `f + 1`. */
export interface Faces {
  readonly vertices: Float64Array;
  /** Face `f` has rings `faceRingStarts[f]` up to `faceRingStarts[f + 1]`, the outer one first. */
  readonly faceRingStarts: Int32Array;
  readonly ringStarts: Int32Array;
  readonly ringVertices: Int32Array;
  readonly areas: Float64Array;
  readonly perimeters: Float64Array;
  readonly labels: Float64Array;
  readonly labelRadii: Float64Array;
  readonly neighbourStarts: Int32Array;
  readonly neighbours: Int32Array;
  readonly colours: Uint8Array;
  /** Empty where faces have no names, or nothing more to say. */
  readonly names: readonly (string | null)[];
  readonly notes: readonly string[];
}

export type MarkStyle = "context" | "doorway" | "window" | "separator" | "added" | "removed";

/** Lines drawn with the faces, four numbers each. */
export interface Marks {
  readonly style: MarkStyle;
  readonly segments: Float64Array;
}

export interface Scene {
  readonly noun: "cell" | "room" | "change";
  /** Begins with the count, as in "7 cells". */
  readonly summary: string;
  /** Why there are no faces; null when there are some. */
  readonly whyEmpty: string | null;
  readonly box: Box;
  readonly scale: Scale;
  readonly faces: Faces;
  readonly marks: readonly Marks[];
}

/** The edges of the arrangement, and the elements that drew them. */
export interface LineWork {
  readonly vertices: Float64Array;
  readonly edges: Int32Array;
  readonly edgeKinds: Uint8Array;
  readonly edgeComponents: Int32Array;
  readonly shapeStarts: Int32Array;
  readonly shapes: Int32Array;
  /** Two `Span`s for each shape: its element, and the `use` that shows it or else its element again. */
  readonly shapeSpans: Int32Array;
}

export interface LatticeScene {
  readonly cellCycles: Int32Array;
  readonly cycleParents: Int32Array;
  readonly cycleDepths: Int32Array;
}

/** Its scale is only the user's. The drawing's is checked against the rooms, and comes with them. */
export interface CellScene extends Scene {
  readonly lineWork: LineWork;
  readonly lattice: LatticeScene;
  /** The bridge edges of each cell, as pairs of vertices. */
  readonly bridges: { readonly starts: Int32Array; readonly vertices: Int32Array };
  readonly tolerance: number;
  readonly isToleranceDefault: boolean;
  readonly layers: readonly Layer[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

export interface RoomScene extends Scene {
  readonly walls: Faces;
  /** Each with the reason why it no longer applies, or null. */
  readonly corrections: readonly { readonly correction: Correction; readonly staleReason: string | null }[];
  /** Null when there are no rooms to trust or doubt. */
  readonly trust: { readonly confidence: number; readonly isDoubtful: boolean } | null;
  /** One for each room. */
  readonly confidences: Float64Array;
  /** The printed area of each room, in square metres, where it is clearly not the measured one. Else NaN. */
  readonly printedAreas: Float64Array;
  readonly scaleReport: ShownScale;
  readonly placing: Placing;
  /** Empty unless there are several. */
  readonly floors: readonly (Floor & { readonly area: number })[];
  readonly doubts: readonly ShownDoubt[];
  /** The door width that was used, and the reading among those that can be chosen. */
  readonly doorWidth: number | null;
  readonly reading: string | null;
  readonly readings: readonly Reading[];
  readonly guidance: Guidance;
}

export interface ShownScale extends ScaleReport {
  readonly evidence: readonly ShownEvidence[];
  /** Whether the scale is in the plan's settings file. */
  readonly isSaved: boolean;
}

export interface ShownEvidence extends ScaleEvidence {
  readonly sentence: string;
}

/** What the user has said about how to read the drawing. */
export type Guidance = Pick<PlanSettings, "doorWidth" | "wallRules" | "reading">;

export interface ShownDoubt extends Doubt {
  /** Whether it is about a room as a whole, and not about one place. */
  readonly isOfWholeRoom: boolean;
  /** The likeliest first. */
  readonly remedies: readonly Remedy[];
}

export interface Remedy {
  readonly title: string;
  readonly correction: Correction;
}

export interface SpanEdit {
  readonly span: Span;
  /** What the span held when the edit was worked out. */
  readonly before: string;
  readonly after: string;
}

export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  readonly at: Point | null;
  readonly related: readonly { readonly message: string; readonly span: Span }[];
  readonly fix: { readonly title: string; readonly edits: readonly SpanEdit[] } | null;
}

export interface ProblemList {
  readonly problems: readonly Problem[];
  /** How many problems there are past the cap, hints aside. */
  readonly omitted: number;
}
