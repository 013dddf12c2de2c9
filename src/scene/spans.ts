import type { SourceRange, TextEdit } from "../svg/drawing.js";
import { createPositioner } from "../svg/positions.js";
import type { Span, SpanEdit } from "./scene.js";

export type ToSpan = (range: SourceRange) => Span;

/** Lines and characters, unlike offsets, still hold when an editor evens out a file's line ends. */
export function createSpanner(text: string): ToSpan {
  const position = createPositioner(text);
  return (range) => {
    const [start, end] = [position(range.start), position(range.end)];
    return [start.line - 1, start.column - 1, end.line - 1, end.column - 1];
  };
}

export function spanEdits(text: string, edits: readonly TextEdit[], toSpan: ToSpan): SpanEdit[] {
  return edits.map(({ range, text: after }) => ({
    span: toSpan(range),
    before: text.slice(range.start, range.end),
    after,
  }));
}
