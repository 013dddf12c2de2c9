import type { TextEdit } from "../drawing.js";

/** `edits` must be in order and must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const { range, text: replacement } of edits) {
    parts.push(text.slice(done, range.start), replacement);
    done = range.end;
  }
  return parts.join("") + text.slice(done);
}

/** One batch of edits that does what `first` and then `second` do. `result` is the text after both. */
export function composeEdits(
  first: readonly TextEdit[],
  second: readonly TextEdit[],
  result: string,
): TextEdit[] {
  // Both are laid out on the text between them, where those that touch are merged.
  let shift = 0;
  const earlier = first.map((edit) => {
    const start = edit.range.start + shift;
    shift += growth(edit);
    return { start, end: start + edit.text.length, firstGrowth: growth(edit), secondGrowth: 0 };
  });
  const later = second.map((edit) => ({ ...edit.range, firstGrowth: 0, secondGrowth: growth(edit) }));
  const spans = [...earlier, ...later].sort((a, b) => a.start - b.start);

  const edits: TextEdit[] = [];
  let [firstShift, secondShift] = [0, 0];
  for (let i = 0; i < spans.length;) {
    const [start, resultStart] = [spans[i].start - firstShift, spans[i].start + secondShift];
    let end = spans[i].end;
    for (; i < spans.length && spans[i].start <= end; i++) {
      end = Math.max(end, spans[i].end);
      firstShift += spans[i].firstGrowth;
      secondShift += spans[i].secondGrowth;
    }
    edits.push({
      range: { start, end: end - firstShift },
      text: result.slice(resultStart, end + secondShift),
    });
  }
  return edits;
}

function growth({ range, text }: TextEdit): number {
  return text.length - (range.end - range.start);
}
