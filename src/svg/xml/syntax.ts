/** Stops reading. `parseDocument` turns the offset into a line and column. */
export class XmlFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export const NAME = String.raw`[A-Za-z_:\u00c0-\uffff][\w:.\-\u00b7\u00c0-\uffff]*`;
export const SPACE = String.raw`[ \t\r\n]`;

/** Matches a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Where a match of a sticky pattern at an offset ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

const SECTIONS = [
  ["<!--", "-->", "comment"],
  ["<![CDATA[", "]]>", "CDATA section"],
  ["<?", "?>", "processing instruction"],
] as const;

/** The end of the comment, CDATA section or processing instruction at `offset`; -1 if there is none. */
export function sectionEnd(text: string, offset: number): number {
  for (const [opening, closing, name] of SECTIONS) {
    if (!text.startsWith(opening, offset)) continue;
    const end = text.indexOf(closing, offset + opening.length);
    if (end < 0) throw new XmlFault(`This ${name} is never closed with ${closing}.`, offset);
    return end + closing.length;
  }
  return -1;
}
