import type { SourceRange } from "../drawing.js";

/** The attribute that marks the layer of rooms that we write, and its paths. The reader passes them over. */
export const ROOM_MARK = "data-plan-cells";

export const NO_CHILDREN: readonly XmlElement[] = [];

export class XmlElement {
  /** Without a prefix. */
  name: string;
  /** In SVG's namespace, or in none. */
  isSvg = true;
  children = NO_CHILDREN;
  previous: XmlElement | null = null;
  /** The text before its first child, and the text between its end and the next tag. */
  text = "";
  tail = "";

  constructor(
    /** As written. */
    readonly tag: string,
    /** Attribute names, with the usual prefix for a known namespace. Elements that are alike share the array. */
    public keys: readonly string[],
    public values: readonly string[],
    readonly parent: XmlElement | null,
    /** For an element out of an entity, the range of the reference. */
    readonly range: SourceRange,
    /** The text of the file; null for an element out of an entity. */
    readonly source: string | null,
  ) {
    this.name = tag;
  }

  get(name: string): string | undefined {
    const { keys } = this;
    for (let i = 0; i < keys.length; i++) if (keys[i] === name) return this.values[i];
    return undefined;
  }

  /** Where an attribute's value is written, between its quotes. */
  valueRange(name: string): SourceRange | null {
    const index = this.keys.indexOf(name);
    if (index < 0 || this.source === null) return null;
    return findAttributes(this.source, this.range.start)[index] ?? null;
  }

  nameRange(): SourceRange {
    const { start } = this.range;
    return this.source === null ? this.range : { start, end: start + 1 + this.tag.length };
  }

  /** The best place to report a fault in an attribute or in the style property of that name. */
  placeOf(name: string): SourceRange {
    return this.valueRange(name) ?? this.nameRange();
  }

  textContent(): string {
    return this.text + this.children.map((child) => child.textContent() + child.tail).join("");
  }
}

/** The attributes of the well-formed start tag at `start`, each with the range between its quotes. */
export function findAttributes(text: string, start: number): (SourceRange & { name: string })[] {
  const attributes = [];
  const pattern = /(?:<[^\s/>]+)?\s+([^\s=/>]+)\s*=\s*("[^"]*"|'[^']*')/y;
  pattern.lastIndex = start;
  for (let match; (match = pattern.exec(text));) {
    attributes.push({
      name: match[1],
      start: pattern.lastIndex - match[2].length + 1,
      end: pattern.lastIndex - 1,
    });
  }
  return attributes;
}
