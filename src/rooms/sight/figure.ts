import { sum } from "../../collections.js";
import type { Line } from "../../geometry/line.js";
import { distance, type Point } from "../../geometry/point.js";
import type { Shape } from "../../svg/drawing.js";
import type { Traits } from "./traits.js";
import type { Meaning } from "./vocabulary.js";

/** A straight piece of line work, with what has been learnt about it so far. */
export interface Stroke extends Line {
  /** The segments of the drawing that it stands for. */
  readonly firstSegment: number;
  readonly endSegment: number;
  readonly length: number;
  readonly isCurved: boolean;
  readonly figure: Figure;
  /** From its names at first, then from geometry. Null while nothing is known. */
  meaning: Meaning | null;
}

/** Strokes that follow on from each other. */
export type Run = readonly Stroke[];

/** What is seen as one mark: a line drawn in one go, or a filled outline followed by its holes. */
export interface Figure {
  readonly shape: Shape;
  /** Later ones are painted over earlier ones. */
  readonly order: number;
  /** Equal for figures that are painted alike. */
  readonly pen: string;
  readonly runs: Stroke[][];
  /** Kept by `traitsOf`. */
  traits: Traits | undefined;
}

export function strokesOf(figures: readonly Figure[]): Stroke[] {
  const strokes: Stroke[] = [];
  for (const { runs } of figures) for (const run of runs) for (const stroke of run) strokes.push(stroke);
  return strokes;
}

/** A figure like `model` with other runs, whose strokes are copied. */
export function redraw(
  model: Figure,
  runs: readonly (readonly Omit<Stroke, "figure">[])[] = model.runs,
): Figure {
  const figure: Figure = {
    shape: model.shape,
    order: model.order,
    pen: model.pen,
    runs: [],
    traits: undefined,
  };
  for (const run of runs) {
    figure.runs.push(
      run.map(({ from, to, firstSegment, endSegment, length, isCurved, meaning }) => ({
        from,
        to,
        firstSegment,
        endSegment,
        length,
        isCurved,
        figure,
        meaning,
      })),
    );
  }
  return figure;
}

/** A filled figure that stands for all of `parts`, with these rings in place of theirs. */
export function refill(parts: readonly Figure[], rings: readonly (readonly Point[])[]): Figure {
  const [{ firstSegment, meaning }, { endSegment }] = [parts[0].runs[0][0], parts.at(-1)!.runs[0].at(-1)!];
  const strokeAlong = (from: Point, to: Point): Omit<Stroke, "figure"> => ({
    from,
    to,
    firstSegment,
    endSegment,
    length: distance(from, to),
    isCurved: false,
    meaning,
  });
  return redraw(
    parts[0],
    rings.map((ring) => ring.map((from, i) => strokeAlong(from, ring[(i + 1) % ring.length]))),
  );
}

export function totalLength(strokes: Run): number {
  return sum(strokes, (stroke) => stroke.length);
}

/** Whether a stroke may bound a room. */
export function mayBeWall({ meaning }: Stroke): boolean {
  return meaning === null || meaning === "wall";
}

export function isClosed(run: Run): boolean {
  return run.length > 2 && distance(run[0].from, run[run.length - 1].to) <= 1e-6 * run[0].length;
}

export function isFilled({ shape, runs }: Figure): boolean {
  return shape.fill !== null && runs.every(isClosed);
}

export function ringOf(run: Run): Point[] {
  return run.map((stroke) => stroke.from);
}

export function pointsOf(run: Run): Point[] {
  return [...ringOf(run), run[run.length - 1].to];
}
