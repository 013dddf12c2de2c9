/** Counted from 1. Columns are UTF-16 code units, as in VS Code. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A function from offsets in `text` to positions. Lines end in LF, CRLF or CR. */
export function createPositioner(text: string): (offset: number) => Position {
  const lineStarts = [0];
  const lineEnd = /\r\n?|\n/g;
  let isScanned = false;
  return (offset) => {
    while (!isScanned && lineEnd.lastIndex <= offset) {
      if (lineEnd.test(text)) lineStarts.push(lineEnd.lastIndex);
      else isScanned = true;
    }
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - lineStarts[low] + 1 };
  };
}

/** One position, without the memory of an index. */
export function positionAt(text: string, offset: number): Position {
  let [line, lineStart] = [1, 0];
  for (let i = 0; i < offset; i++) {
    if (!endsLine(text, i)) continue;
    line++;
    lineStart = i + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

function endsLine(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return code === 10 || (code === 13 && text.charCodeAt(offset + 1) !== 10);
}
