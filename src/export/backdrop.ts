import type { Box } from "../geometry/box.js";
import { element, SVG_NAMESPACE, XLINK_NAMESPACE } from "./markup.js";

/** The drawing that a result came from. */
export interface Original {
  readonly text: string;
  /** Its viewBox, or its size when it has none. */
  readonly page: Box | null;
}

const PLACING_ATTRIBUTES = new Set(["x", "y", "width", "height", "overflow", "transform"]);
const KNOWN_PREFIXES = new Map([
  ["svg", SVG_NAMESPACE],
  ["xlink", XLINK_NAMESPACE],
]);

/** The original as an image, in which a browser runs no script and loads nothing. */
export function backdropImage(original: Original, box: Box): string {
  const [x, y, width, height] = box;
  const data = Buffer.from(reframe(original, box)).toString("base64");
  const place = { x, y, width, height, preserveAspectRatio: "none" };
  return element("image", { ...place, "xlink:href": `data:image/svg+xml;base64,${data}` });
}

/**
 * An SVG that shows exactly `box` of the original's user space, beyond its page too. The old root is
 * nested in a new one and keeps its viewBox, on which its percentages depend.
 */
export function reframe({ text, page }: Original, box: Box): string {
  const { start, nameEnd } = findRoot(text);
  const attribute = /\s+([^\s=/>]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
  let [kept, end] = ["", nameEnd];
  attribute.lastIndex = nameEnd;
  for (let match; (match = attribute.exec(text)); end = attribute.lastIndex) {
    if (!PLACING_ATTRIBUTES.has(match[1])) kept += match[0];
  }
  const place = page ? ` x="${page[0]}" y="${page[1]}" width="${page[2]}" height="${page[3]}"` : "";
  const oldRoot = `${text.slice(start, nameEnd)}${place} overflow="visible"${kept}${text.slice(end)}`;
  const attributes = {
    xmlns: SVG_NAMESPACE,
    ...declarePrefixes(text),
    viewBox: box.join(" "),
    preserveAspectRatio: "none",
  };
  // The declaration may name an encoding that no longer holds.
  const prolog = text.slice(0, start).replace(/^\s*<\?xml\s[^]*?\?>/, "");
  return prolog + element("svg", attributes, oldRoot);
}

/** The first tag that is not inside a comment, an instruction or a string of the doctype. */
function findRoot(text: string): { start: number; nameEnd: number } {
  for (const match of text.matchAll(/<!--[^]*?-->|<\?[^]*?\?>|"[^"]*"|'[^']*'|(<[^\s!?/>][^\s/>]*)/g)) {
    if (match[1]) return { start: match.index, nameEnd: match.index + match[1].length };
  }
  throw new RangeError("Expected the text of an SVG.");
}

/** We read a file with an undeclared prefix, but a browser would not draw it. The file's own declarations win. */
function declarePrefixes(text: string): Record<string, string> {
  const declarations: Record<string, string> = {};
  for (const [, ofTag, ofAttribute] of text.matchAll(
    /<([A-Za-z_][\w.-]*):|\s([A-Za-z_][\w.-]*):[\w.-]+\s*=/g,
  )) {
    const prefix = ofTag ?? ofAttribute;
    if (prefix !== "xml" && prefix !== "xmlns")
      declarations[`xmlns:${prefix}`] = KNOWN_PREFIXES.get(prefix) ?? `urn:undeclared:${prefix}`;
  }
  return declarations;
}
