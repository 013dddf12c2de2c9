import { unescape } from "node:querystring";
import type { Box } from "../geometry/box.js";
import { FindingList, quote } from "./findings.js";
import { Cascade, type Style } from "./style/cascade.js";
import type { Own } from "./style/properties.js";
import { DEFAULT_BASIS, parseLength, percentBase, type Viewport } from "./tracing/lengths.js";
import { parseNumbers, parsePlainNumber } from "./tracing/scan-numbers.js";
import { parseDocument, type XmlDocument } from "./xml/document.js";
import type { XmlElement } from "./xml/element.js";

/** An element as it is shown in one place. */
export interface UseInstance {
  readonly element: XmlElement;
  readonly style: Style;
  readonly viewport: Viewport;
}

/** A parsed file, with the ways to read a value from it. A value that is not valid becomes a finding. */
export class Source {
  readonly findings = new FindingList();
  readonly document: XmlDocument;
  readonly cascade: Cascade;
  /** Elements that other geometry depends on: those that are shown elsewhere too, and those whose box is used. */
  readonly pinned = new Set<XmlElement | null>();

  constructor(text: string) {
    this.document = parseDocument(text, this.findings);
    this.cascade = new Cascade(this.document.styleElements, this.findings, screenOf(this.document.root));
    for (const element of this.document.referrers)
      this.pinned.add(this.find(element.get(hrefName(element)) ?? ""));
  }

  /** A length attribute in user units; undefined when it is absent, `auto` or not valid. */
  length({ element, style, viewport }: UseInstance, name: string): number | undefined {
    const text = element.get(name);
    if (text === undefined) return undefined;
    const plain = parsePlainNumber(text);
    if (!Number.isNaN(plain)) return plain;
    const value = parseLength(text, percentBase(name, viewport), style.inherited);
    if (!Number.isNaN(value)) return value;
    if (text !== "auto") this.findings.addBadValue(element, name, text);
    return undefined;
  }

  /** A length that CSS can set too. */
  geometry(instance: UseInstance, name: keyof Own): number | undefined {
    const { style, viewport } = instance;
    const text = style.own[name];
    if (typeof text !== "string") return this.length(instance, name);
    const value = parseLength(text, percentBase(name, viewport), style.inherited);
    return Number.isNaN(value) ? this.length(instance, name) : value;
  }

  /** A length that may not be negative. */
  size(instance: UseInstance, name: keyof Own): number | undefined {
    const value = this.geometry(instance, name);
    if (value === undefined || value >= 0) return value;
    this.findings.addBadValue(instance.element, name, instance.element.get(name) ?? String(value));
    return undefined;
  }

  viewBox(element: XmlElement): Box | null {
    const text = element.get("viewBox");
    if (text === undefined) return null;
    const numbers = parseNumbers(text, 4);
    if (numbers?.length === 4 && numbers[2] >= 0 && numbers[3] >= 0) return numbers as unknown as Box;
    this.findings.addBadValue(element, "viewBox", text);
    return null;
  }

  /** The element at an address given in an attribute of `from`. Nothing outside the file is ever loaded. */
  resolve(url: string, from: XmlElement, attribute: string): XmlElement | null {
    const target = this.find(url);
    if (target) return target;
    if (url.trim().startsWith("#") || url === "") {
      this.findings.addAt(
        "broken-reference",
        `Nothing in the file has the id ${quote(url.trim().slice(1))}.`,
        from,
        attribute,
      );
    } else {
      this.findings.addAt(
        "external-reference",
        `${quote(url)} is outside the file and is not loaded.`,
        from,
        attribute,
      );
    }
    return null;
  }

  find(url: string): XmlElement | null {
    const address = url.trim();
    if (!address.startsWith("#")) return null;
    const { ids } = this.document;
    return ids.get(address.slice(1)) ?? ids.get(unescape(address.slice(1))) ?? null;
  }
}

/** The root's own size, or else that of its viewBox. */
function screenOf(root: XmlElement): Viewport {
  const box = parseNumbers(root.get("viewBox") ?? "", 4) ?? [];
  const [width, height] = ["width", "height"].map((name) => parseLength(root.get(name) ?? "", NaN));
  const firstOf = (...sizes: number[]): number => sizes.find((size) => size > 0 && size < Infinity)!;
  return {
    width: firstOf(width, (height * box[2]) / box[3], box[2], DEFAULT_BASIS.screen.width),
    height: firstOf(height, (width * box[3]) / box[2], box[3], DEFAULT_BASIS.screen.height),
  };
}

export function hrefName(element: XmlElement): "href" | "xlink:href" {
  return element.keys.includes("href") ? "href" : "xlink:href";
}
