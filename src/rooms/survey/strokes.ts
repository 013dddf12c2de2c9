import { sum } from "../../collections.js";
import type { Line } from "../../geometry/line.js";
import { distance, type Point } from "../../geometry/point.js";
import { type Drawing, SegmentFlag, type Shape } from "../../svg/drawing.js";
import { type Meaning, meaningOf } from "./vocabulary.js";

/** A name on more than this share of the line work is the drawing's own, and tells nothing apart. */
const WHOLE_DRAWING = 0.95;
/** Fills lighter than this are paper: they hide what is under them and are no sign of a wall. */
const PAPER_LIGHTNESS = 0.93;

/** A segment of the drawing, with what has been learnt about it so far. */
export interface Stroke extends Line {
  readonly segment: number;
  readonly length: number;
  readonly isCurved: boolean;
  readonly figure: Figure;
  /** From its names at first, then from geometry. Null while nothing is known. */
  meaning: Meaning | null;
}

/** A shape of the drawing, as runs of strokes that follow on from each other. */
export interface Figure {
  readonly shape: Shape;
  /** Equal for shapes that are painted alike. */
  readonly pen: string;
  readonly runs: Stroke[][];
}

export function readFigures(drawing: Drawing): Figure[] {
  const figures = drawing.shapes.map((shape) => readFigure(drawing, shape));
  applyNames(figures);
  return figures.filter((figure) => figure.runs.length > 0);
}

export function strokesOf(figures: readonly Figure[]): Stroke[] {
  const strokes: Stroke[] = [];
  for (const { runs } of figures) for (const run of runs) for (const stroke of run) strokes.push(stroke);
  return strokes;
}

export function totalLength(strokes: readonly Stroke[]): number {
  return sum(strokes, (stroke) => stroke.length);
}

/** Whether a stroke may bound a room. */
export function mayBeWall({ meaning }: Stroke): boolean {
  return meaning === null || meaning === "wall";
}

export function isClosed(run: readonly Stroke[]): boolean {
  return run.length > 2 && distance(run[0].from, run[run.length - 1].to) <= 1e-6 * run[0].length;
}

export function ringOf(run: readonly Stroke[]): Point[] {
  return run.map((stroke) => stroke.from);
}

export function isInked(colour: string | null): boolean {
  if (colour === null) return false;
  return [1, 3, 5].some((at) => !(parseInt(colour.slice(at, at + 2), 16) > 255 * PAPER_LIGHTNESS));
}

/** From 0 for black to 1 for white. */
export function lightnessOf(colour: string): number {
  return sum([1, 3, 5], (at) => parseInt(colour.slice(at, at + 2), 16)) / (3 * 255);
}

function readFigure({ segments, segmentFlags }: Drawing, shape: Shape): Figure {
  const pen = `${shape.stroke} ${shape.stroke && shape.strokeWidth.toPrecision(2)} ${shape.dashed} ${shape.fill}`;
  const figure: Figure = { shape, pen, runs: [] };
  const hidesClosingLine = shape.stroke !== null && !isInked(shape.fill);
  let startsRun = true;
  for (let segment = shape.firstSegment; segment < shape.endSegment; segment++) {
    const flags = segmentFlags[segment];
    const from: Point = [segments[4 * segment], segments[4 * segment + 1]];
    const to: Point = [segments[4 * segment + 2], segments[4 * segment + 3]];
    const length = distance(from, to);
    startsRun ||= (flags & SegmentFlag.startsRun) !== 0;
    if (length === 0) continue;
    if (flags & SegmentFlag.closesFill && (hidesClosingLine || figure.runs.at(-1)?.length === 1)) continue;
    if (startsRun) figure.runs.push([]);
    startsRun = false;
    const isCurved = (flags & SegmentFlag.curved) !== 0;
    figure.runs[figure.runs.length - 1].push({ from, to, segment, length, isCurved, figure, meaning: null });
  }
  return figure;
}

/** The innermost name that means something decides, so a door in a wall's group is a door. */
function applyNames(figures: readonly Figure[]): void {
  const names = new Map<string, { meaning: Meaning | null; length: number }>();
  let whole = 0;
  for (const { shape, runs } of figures) {
    const length = sum(runs, totalLength);
    whole += length;
    for (const name of shape.names) {
      if (!names.has(name)) names.set(name, { meaning: meaningOf(name), length: 0 });
      names.get(name)!.length += length;
    }
  }
  for (const figure of figures) {
    const telling = figure.shape.names
      .map((name) => names.get(name)!)
      .find(({ meaning, length }) => meaning !== null && length < WHOLE_DRAWING * whole);
    if (telling) for (const stroke of strokesOf([figure])) stroke.meaning = telling.meaning;
  }
}
