import type { SourceRange, TextEdit } from "../svg/drawing.js";

export const severities = ["error", "warning", "information", "hint"] as const;
export type Severity = (typeof severities)[number];

/** The findings about line work, in the order in which they are listed, with their default severities. */
export const defaultSeverities = {
  "near-miss": "warning",
  "stray-point": "warning",
  overshoot: "warning",
  "dangling-edge": "warning",
  "free-standing-line": "warning",
  "cut-edge": "information",
  "duplicate-line": "information",
  sliver: "information",
} as const satisfies Record<string, Severity>;

export type GeometryCode = keyof typeof defaultSeverities;

/** A severity, or "off", for any code. */
export type SeverityChoices = Readonly<Partial<Record<string, Severity | "off">>>;

/** A stretch of the plan's text, with the line and column of its start, counted from 1. */
export interface Place {
  readonly range: SourceRange;
  readonly line: number;
  readonly column: number;
}

export interface RelatedPlace extends Place {
  readonly message: string;
}

export interface Fix {
  readonly title: string;
  /** In order, and not overlapping. */
  readonly edits: readonly TextEdit[];
}

export interface Finding extends Place {
  /** A `GeometryCode`, or the reader's code for something that it skipped. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** How many faults of one cause it stands for. The others are hints, and the first of them are in `related`. */
  readonly count: number;
  /** Where to look in the drawing; null for a finding about the text alone. */
  readonly at: readonly [number, number] | null;
  /** The edges of the arrangement that it concerns. */
  readonly edges: readonly number[];
  readonly related: readonly RelatedPlace[];
  /** Null where no edit is safe, or where fixes were not asked for. */
  readonly fix: Fix | null;
}

export interface Findings {
  /** The most severe first. Among equals, gaps come first, and first those that matter to the rooms. */
  readonly listed: readonly Finding[];
  /** How many more there are past the cap. */
  readonly omitted: number;
  /** How many there are of each severity, listed or not. */
  readonly counts: Readonly<Record<Severity, number>>;
}

/** How many findings are listed unless the user asks for another number. */
export const DEFAULT_LIMIT = 200;
