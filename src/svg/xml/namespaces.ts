import type { XmlElement } from "./element.js";

const SVG = "http://www.w3.org/2000/svg";
const USUAL_PREFIXES = new Map([
  ["http://www.w3.org/1999/xlink", "xlink"],
  ["http://www.inkscape.org/namespaces/inkscape", "inkscape"],
  ["http://www.ifcopenshell.org/ns", "ifc"],
]);

/** The namespace declarations that hold inside an element. */
export class Namespaces {
  private readonly isDefaultSvg: boolean;
  private lastKeys: readonly string[] = [];
  private lastUsualKeys: readonly string[] = [];

  constructor(
    private readonly declared = new Map<string, string>(),
    private readonly outer: Namespaces | null = null,
  ) {
    // A file with no namespace at all is SVG meant for pasting into a page.
    const uri = this.find("");
    this.isDefaultSvg = uri === SVG || uri === undefined;
  }

  /** Resolves the names of an element, and returns what holds inside it. */
  resolve(element: XmlElement): Namespaces {
    const inner = element.keys === this.lastKeys ? this : this.extend(element);
    inner.rename(element);
    return inner;
  }

  private extend({ keys, values }: XmlElement): Namespaces {
    if (!keys.some(isDeclaration)) return this;
    const declared = new Map<string, string>();
    keys.forEach((key, i) => isDeclaration(key) && declared.set(key.slice("xmlns:".length), values[i]));
    return new Namespaces(declared, this);
  }

  private rename(element: XmlElement): void {
    const { tag, keys } = element;
    const colon = tag.indexOf(":");
    if (colon < 0) element.isSvg = this.isDefaultSvg;
    else {
      const prefix = tag.slice(0, colon);
      element.name = tag.slice(colon + 1);
      element.isSvg = (this.find(prefix) ?? (prefix === "svg" ? SVG : "")) === SVG;
    }
    if (keys !== this.lastKeys) {
      const usualKeys = keys.map((key) => this.usualName(key));
      if (usualKeys.some((key, i) => key !== keys[i])) element.keys = usualKeys;
      if (!keys.some(isDeclaration)) [this.lastKeys, this.lastUsualKeys] = [keys, element.keys];
    } else element.keys = this.lastUsualKeys;
  }

  private usualName(key: string): string {
    const colon = key.indexOf(":");
    const prefix = colon > 0 && USUAL_PREFIXES.get(this.find(key.slice(0, colon)) ?? "");
    return prefix ? prefix + key.slice(colon) : key;
  }

  private find(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? this.outer?.find(prefix);
  }
}

function isDeclaration(key: string): boolean {
  return key === "xmlns" || key.startsWith("xmlns:");
}
