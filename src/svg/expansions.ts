import { limitError, readerLimits } from "./limits.js";
import { hrefName, type Source } from "./source.js";
import type { XmlElement } from "./xml/element.js";

/** Counts what an element would grow to through `use`, so that a runaway is refused before it is drawn. */
export class Expansions {
  private readonly sizes = new Map<XmlElement, number>();

  constructor(private readonly source: Source) {}

  check(element: XmlElement): void {
    if (this.sizeOf(element, 0) > readerLimits.instances) throw limitError("instances");
  }

  private sizeOf(element: XmlElement, depth: number): number {
    const isUse = element.name === "use";
    const isLeaf = element.name === "defs" || (!isUse && element.children.length === 0);
    // The walk itself reports nesting that is too deep.
    if (isLeaf || depth > readerLimits.nesting) return 1;
    let size = this.sizes.get(element);
    if (size !== undefined) return size;
    // An element that shows itself is not followed again.
    this.sizes.set(element, (size = 1));
    for (const inner of isUse ? [this.source.find(element.get(hrefName(element)) ?? "")] : element.children) {
      if (inner) size += this.sizeOf(inner, depth + 1);
    }
    this.sizes.set(element, size);
    return size;
  }
}
