import type { ReaderFinding, SourceRange } from "./drawing.js";
import type { XmlElement } from "./xml/element.js";

const MOST_FINDINGS = 1000;

/** Collects what the reader skips. A place is reported once, however often `use` shows it. */
export class FindingList {
  private readonly found = new Map<string, ReaderFinding>();

  add(code: ReaderFinding["code"], message: string, { start, end }: SourceRange): void {
    if (this.found.size > MOST_FINDINGS) return;
    const key = `${start} ${message}`;
    const isLast = this.found.size === MOST_FINDINGS && !this.found.has(key);
    const note = isLast ? " Nothing more that was skipped is listed." : "";
    this.found.set(key, { code, message: message + note, range: { start, end } });
  }

  /** Reports at an attribute, or at the element's name when the value came from elsewhere. */
  addAt(code: ReaderFinding["code"], message: string, element: XmlElement, attribute: string): void {
    if (this.found.size <= MOST_FINDINGS) this.add(code, message, element.placeOf(attribute));
  }

  addBadValue(element: XmlElement, name: string, value: string): void {
    this.addAt("bad-attribute", `${name}=${quote(value)} is not valid, so it is ignored.`, element, name);
  }

  toArray(): ReaderFinding[] {
    return [...this.found.values()].sort((a, b) => a.range.start - b.range.start);
  }
}

/** A piece of the file, short enough for a one-line message. */
export function quote(value: string): string {
  return `"${value.slice(0, 40).replace(/[\s\p{Cc}]+/gu, " ")}${value.length > 40 ? "…" : ""}"`;
}
