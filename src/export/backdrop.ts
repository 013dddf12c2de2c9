import type { Box } from "../geometry/box.js";
import type { Drawing, ReadOptions } from "../svg/drawing.js";
import { showOnly } from "../svg/shown-source.js";
import { element, SVG_NAMESPACE, XLINK_NAMESPACE } from "./markup.js";

/** The drawing that a result came from. */
export interface Original {
  readonly text: string;
  readonly drawing: Drawing;
  readonly settings: ReadOptions;
}

const PLACING_ATTRIBUTES = new Set(["x", "y", "width", "height", "overflow", "transform"]);
const KNOWN_PREFIXES = new Map([
  ["svg", SVG_NAMESPACE],
  ["xlink", XLINK_NAMESPACE],
]);

/** libxml2, and so librsvg, refuses an attribute of 10 MB. This leaves room for UTF-8, style sheets and what is referred to. */
const CHARACTERS_IN_IMAGE = 2_000_000;
const LONGEST_ADDRESS = 9_900_000;
/** libxml2 counts on from one tag to the next, unless the text between them outlasts its 4,000-byte buffer. */
const BETWEEN_IMAGES = " ".repeat(8192);

/** What the original shows, as images in which a browser runs no script and loads nothing. */
export function backdropImages({ text, drawing, settings }: Original, box: Box): string[] {
  const [x, y, width, height] = box;
  const place = { x, y, width, height, preserveAspectRatio: "none" };
  const addressesOf = (parts: string[]): string[] =>
    parts.map((part, i) =>
      addressOf(reframe(part, { ...drawing, background: i === 0 ? drawing.background : null }, box)),
    );
  const whole = addressesOf(showOnly(text, settings));
  const addresses =
    whole[0].length > LONGEST_ADDRESS ? addressesOf(showOnly(text, settings, CHARACTERS_IN_IMAGE)) : whole;
  const images = addresses.map((address) => element("image", { ...place, "xlink:href": address }));
  return images.map((image, i) => (i === 0 ? image : BETWEEN_IMAGES + image));
}

/** A bitmap is in Base64 already, and grows by a third if that is done again. */
function addressOf(svg: string): string {
  const coded = `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  if (coded.length <= LONGEST_ADDRESS) return coded;
  const escaped = `data:image/svg+xml,${svg.replace(/[^\w+/=:;,.-]+/g, encodeURIComponent)}`;
  return escaped.length < coded.length ? escaped : coded;
}

/**
 * An SVG that shows exactly `box` of the original's user space, beyond its page too. The old root is
 * nested in a new one and keeps its viewBox, on which its percentages depend.
 */
export function reframe(
  text: string,
  { viewBox: page, background }: Pick<Drawing, "viewBox" | "background">,
  box: Box,
): string {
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
  // Only the outermost root paints its background. In `style`, the file's own rules for rectangles do not change it.
  const [x, y, width, height] = box;
  const paper = background
    ? element("rect", { x, y, width, height, style: `fill:${background};stroke:none` })
    : "";
  // The declaration may name an encoding that no longer holds.
  const prolog = text.slice(0, start).replace(/^\s*<\?xml\s[^]*?\?>/, "");
  return prolog + element("svg", attributes, paper + oldRoot);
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
