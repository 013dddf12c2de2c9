import { apply2d, invert2d } from "../../geometry/affine2d.js";
import type { Point } from "../../geometry/point.js";
import { type Drawing, SegmentFlag, type Shape, type SourceRange, type TextEdit } from "../drawing.js";
import { findAttributes } from "../xml/element.js";
import { editLine } from "./line-element.js";
import { EditablePath, type PathChange } from "./path.js";
import { tidy } from "./write-number.js";

export interface EndMove {
  readonly segment: number;
  /** 0 for the segment's first point, 1 for its second. */
  readonly end: 0 | 1;
  /** In root user units. */
  readonly to: Point;
}

export interface Changes {
  readonly moves?: readonly EndMove[];
  readonly removedSegments?: readonly number[];
  /** Whether the picture can do without a shape's paint is for the caller to judge. */
  readonly removedShapes?: readonly number[];
}

/** Turns changes to a drawing into edits of the text that it was read from. */
export class DrawingEditor {
  private readonly paths = new Map<Shape, EditablePath | null>();

  constructor(
    private readonly text: string,
    private readonly drawing: Drawing,
  ) {}

  /** Edits in order that make all the changes and no other, or null if any of them has no safe edit. */
  edit({ moves = [], removedSegments = [], removedShapes = [] }: Changes): TextEdit[] | null {
    const { shapes, segmentShapes } = this.drawing;
    const byShape = new Map<number, { moves: EndMove[]; removed: Set<number> }>();
    const changesOf = (shape: number): { moves: EndMove[]; removed: Set<number> } => {
      if (!byShape.has(shape)) byShape.set(shape, { moves: [], removed: new Set() });
      return byShape.get(shape)!;
    };
    for (const move of moves) changesOf(segmentShapes[move.segment]).moves.push(move);
    for (const segment of removedSegments) changesOf(segmentShapes[segment]).removed.add(segment);
    const gone = new Set(removedShapes);
    gone.forEach(changesOf);

    const edits: TextEdit[][] = [];
    for (const [index, { moves, removed }] of byShape) {
      const shape = shapes[index];
      if (!shape.editable) return null;
      const isGone =
        gone.has(index) ||
        (removed.size === shape.endSegment - shape.firstSegment &&
          (shape.fill === null || removed.size === 1));
      const more = isGone
        ? [{ range: withOwnLine(this.text, shape.range), text: "" }]
        : this.editShape(shape, moves, [...removed]);
      if (!more) return null;
      edits.push(more);
    }
    return edits.flat().sort((a, b) => a.range.start - b.range.start || a.range.end - b.range.end);
  }

  private editShape(shape: Shape, moves: readonly EndMove[], removed: readonly number[]): TextEdit[] | null {
    const { segments, segmentFlags } = this.drawing;
    const inverse = invert2d(shape.transform);
    const isFixed = (segment: number): boolean => segmentFlags[segment] > SegmentFlag.startsRun;
    if (
      !inverse ||
      moves.some(({ segment, to }) => isFixed(segment) || !to.every(Number.isFinite)) ||
      removed.some(isFixed)
    )
      return null;

    const toOwn = ([x, y]: Point): Point => {
      const size =
        Math.max(...inverse.slice(0, 4).map(Math.abs)) * (Math.abs(x) + Math.abs(y)) +
        Math.abs(inverse[4]) +
        Math.abs(inverse[5]);
      const noise = shape.transform.every((entry, i) => entry === Number(i % 3 === 0))
        ? 0
        : 8 * Number.EPSILON * size;
      const [ownX, ownY] = apply2d(inverse, x, y);
      return [tidy(ownX, noise), tidy(ownY, noise)];
    };
    const endsOf = (segment: number): number[] => [...segments.subarray(4 * segment, 4 * segment + 4)];
    if (shape.tag === "line") {
      const ends = endsOf(shape.firstSegment);
      if (shape.endSegment - shape.firstSegment > 1) return null;
      return editLine(
        this.text,
        shape.range,
        moves.map(({ end, to }) => ({ end, from: toOwn([ends[2 * end], ends[2 * end + 1]]), to: toOwn(to) })),
      );
    }
    const changes: PathChange[] = [
      ...moves.map(({ segment, end, to }) => ({ ends: endsOf(segment), move: { end, to: toOwn(to) } })),
      ...removed.map((segment) => ({ ends: endsOf(segment), move: null })),
    ].map((change, i) => ({
      ...change,
      copy: this.countEarlierCopies(shape, i < moves.length ? moves[i].segment : removed[i - moves.length]),
    }));
    return this.pathOf(shape)?.edit(changes) ?? null;
  }

  /** How often the shape has drawn the same segment before this one. */
  private countEarlierCopies({ firstSegment }: Shape, segment: number): number {
    const { segments: c } = this.drawing;
    const at = 4 * segment;
    let copies = 0;
    for (let i = 4 * firstSegment; i < at; i += 4) {
      if (c[i] === c[at] && c[i + 1] === c[at + 1] && c[i + 2] === c[at + 2] && c[i + 3] === c[at + 3])
        copies++;
    }
    return copies;
  }

  private pathOf(shape: Shape): EditablePath | null {
    if (!this.paths.has(shape)) {
      const name = shape.tag === "path" ? "d" : shape.tag.startsWith("poly") ? "points" : null;
      const range = findAttributes(this.text, shape.range.start).find((attribute) => attribute.name === name);
      this.paths.set(shape, range ? new EditablePath(this.text, range, shape) : null);
    }
    return this.paths.get(shape)!;
  }
}

/** Takes in the indent and the line end of an element that has its lines to itself. */
function withOwnLine(text: string, { start, end }: SourceRange): SourceRange {
  let lineStart = start;
  while (text[lineStart - 1] === " " || text[lineStart - 1] === "\t") lineStart--;
  const rest = /^[ \t]*(?:\r\n?|\n)/.exec(text.slice(end, end + 200));
  return rest && /[\r\n]/.test(text[lineStart - 1])
    ? { start: lineStart, end: end + rest[0].length }
    : { start, end };
}
