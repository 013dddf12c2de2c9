import type { Shape } from "../../svg/drawing.js";
import type { Flaw } from "./flaw.js";
import { edgeMiddle } from "./runs.js";
import type { Survey } from "./survey.js";

/** Of the lines on one edge, only so many are tried as the original, which bounds the work on a pile of copies. */
const MOST_CANDIDATES = 8;

interface Cover {
  readonly edges: number[];
  /** A segment of each other line that has drawn all of these edges so far. */
  others: number[];
  readonly segment: number;
}

/**
 * Lines that one other line covers from end to end. Two rooms that share a wall are no duplicates,
 * and neither is a fill with its outline drawn separately.
 */
export function findDuplicates(survey: Survey): Flaw[] {
  const covers = findCovers(survey);
  const { shapes, segmentShapes } = survey.drawing;
  const flaws: Flaw[] = [];
  for (const [line, { edges, others, segment }] of covers) {
    const shape = segmentShapes[segment];
    const original = others.find((other) => {
      const otherLine = survey.segmentLines[other];
      const isTwin = covers.get(otherLine)?.edges.length === edges.length;
      return (
        (!isTwin || otherLine < line) && addsNoPaint(shapes[shape], shapes[segmentShapes[other]], isTwin)
      );
    });
    if (original === undefined) continue;
    const canGo = looksTheSame(shapes[shape], shapes[segmentShapes[original]]);
    flaws.push({
      code: "duplicate-line",
      message: "This line lies wholly on top of another.",
      shape,
      at: edgeMiddle(survey, edges[edges.length >> 1]),
      edges,
      rank: -survey.lineLengths[line],
      related: { shape: segmentShapes[original], message: "The line that it repeats." },
      repair: canGo
        ? { title: "Remove the duplicate", removedSegments: segmentsOfLine(survey, segment) }
        : undefined,
    });
  }
  return flaws;
}

/** For each line that some other line covers, its edges and those others. */
function findCovers(survey: Survey): Map<number, Cover> {
  const { sourceStarts, sources } = survey.arrangement;
  const { segmentLines } = survey;
  const isUncovered = new Uint8Array(survey.lineLengths.length);
  for (let edge = 0; edge + 1 < sourceStarts.length; edge++) {
    const start = sourceStarts[edge];
    if (sourceStarts[edge + 1] - start === 1) isUncovered[segmentLines[sources[start] >> 1]] = 1;
  }

  const covers = new Map<number, Cover>();
  for (let edge = 0; edge + 1 < sourceStarts.length; edge++) {
    let segments: number[] | undefined;
    for (let i = sourceStarts[edge]; i < sourceStarts[edge + 1]; i++) {
      const segment = sources[i] >> 1;
      const line = segmentLines[segment];
      if (isUncovered[line]) continue;
      segments ??= earliestSegments(sources, sourceStarts[edge], sourceStarts[edge + 1]);
      const lines = segments.map((other) => segmentLines[other]);
      const cover = covers.get(line) ?? { edges: [], others: segments, segment };
      cover.others = cover.others.filter(
        (other) => segmentLines[other] !== line && lines.includes(segmentLines[other]),
      );
      if (cover.edges.at(-1) !== edge) cover.edges.push(edge);
      if (cover.others.length > 0) covers.set(line, cover);
      else {
        covers.delete(line);
        isUncovered[line] = 1;
      }
    }
  }
  return covers;
}

function earliestSegments(sources: Int32Array, start: number, end: number): number[] {
  const segments: number[] = [];
  for (let i = start; i < end; i++) segments.push(sources[i] >> 1);
  return segments.sort((first, second) => first - second).slice(0, MOST_CANDIDATES);
}

function segmentsOfLine({ segmentLines }: Survey, member: number): number[] {
  let segment = member;
  while (segmentLines[segment - 1] === segmentLines[member]) segment--;
  const segments: number[] = [];
  while (segmentLines[segment] === segmentLines[member]) segments.push(segment++);
  return segments;
}

function addsNoPaint(copy: Shape, original: Shape, isTwin: boolean): boolean {
  if (copy.stroke !== null && original.stroke === null) return false;
  return !isFilled(copy) || (isTwin && copy.fill === original.fill);
}

function isFilled(shape: Shape): boolean {
  return shape.fill !== null && shape.endSegment - shape.firstSegment > 2;
}

function looksTheSame(copy: Shape, original: Shape): boolean {
  return (
    copy.stroke === original.stroke &&
    copy.strokeWidth === original.strokeWidth &&
    !copy.dashed &&
    !original.dashed
  );
}
