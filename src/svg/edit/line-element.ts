import type { Point } from "../../geometry/point.js";
import type { SourceRange, TextEdit } from "../drawing.js";
import { parseLength } from "../tracing/lengths.js";
import { findAttributes } from "../xml/element.js";
import { tidy } from "./write-number.js";

/** In the element's own coordinates. */
export interface LineMove {
  readonly end: 0 | 1;
  readonly from: Point;
  readonly to: Point;
}

/** Rewrites only the coordinates that change, in the unit that they had if that is a fixed one. */
export function editLine(text: string, element: SourceRange, moves: readonly LineMove[]): TextEdit[] {
  const attributes = findAttributes(text, element.start);
  const tagEnd = attributes[attributes.length - 1].end + 1;
  const edits = new Map<string, TextEdit>();
  for (const { end, from, to } of moves) {
    for (const axis of [0, 1]) {
      if (from[axis] === to[axis]) continue;
      const name = `${"xy"[axis]}${end + 1}`;
      const old = attributes.find((attribute) => attribute.name === name);
      const range = old ? { start: old.start, end: old.end } : { start: tagEnd, end: tagEnd };
      const unit = /(?:px|mm|cm|in|pt|pc)$/.exec(text.slice(range.start, range.end))?.[0] ?? "";
      const value = to[axis] / parseLength(`1${unit}`, 0);
      const written = tidy(value, unit === "" ? 0 : 2 * Number.EPSILON * Math.abs(value)) + unit;
      edits.set(name, { range, text: old ? written : ` ${name}="${written}"` });
    }
  }
  return [...edits.values()];
}
