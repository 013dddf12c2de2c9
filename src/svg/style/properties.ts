import { DEFAULT_BASIS, DEFAULT_FONT, type LengthBasis, parseLength } from "../tracing/lengths.js";
import { BLACK, type Colour, type Paint, parseColour, parsePaint } from "./paint.js";

/** Properties that pass from an element to its children. */
interface Properties {
  fill: Paint;
  stroke: Paint;
  color: Colour;
  "fill-opacity": number;
  "stroke-opacity": number;
  "fill-rule": "nonzero" | "evenodd";
  "clip-rule": "nonzero" | "evenodd";
  /** As written, since a percentage depends on where it is used. */
  "stroke-width": string;
  "stroke-dasharray": boolean;
  "stroke-linecap": "butt" | "round" | "square";
  visibility: "visible" | "hidden" | "collapse";
  "font-size": number;
  "line-height": LengthBasis["line-height"];
  direction: "ltr" | "rtl";
  "text-anchor": "start" | "middle" | "end";
  "dominant-baseline": string;
}

export interface Inherited extends Properties, Pick<LengthBasis, "rootFont" | "screen"> {}

/** Properties that hold for one element. Most stay as written, since their meaning depends on that element. */
export type Own = { opacity?: number } & {
  [Name in (typeof OWN_ATTRIBUTES | typeof OWN_IN_CSS)[number]]?: string;
};

const OWN_ATTRIBUTES = [
  "display",
  "overflow",
  "clip-path",
  "mask",
  "mask-type",
  "vector-effect",
  "transform-origin",
  "alignment-baseline",
  "stop-color",
] as const;
/** Their attributes have another syntax or differ for each element, and are read where they are used. */
const OWN_IN_CSS = [
  "transform",
  "transform-box",
  "translate",
  "rotate",
  "scale",
  "x",
  "y",
  "width",
  "height",
  "cx",
  "cy",
  "r",
  "rx",
  "ry",
  "d",
  "background",
  "background-color",
] as const;

export const INITIAL: Readonly<Properties> = {
  fill: { url: null, colour: BLACK },
  stroke: { url: null, colour: null },
  color: BLACK,
  "fill-opacity": 1,
  "stroke-opacity": 1,
  "fill-rule": "nonzero",
  "clip-rule": "nonzero",
  "stroke-width": "1",
  "stroke-dasharray": false,
  "stroke-linecap": "butt",
  visibility: "visible",
  ...DEFAULT_FONT,
  direction: "ltr",
  "text-anchor": "start",
  "dominant-baseline": "auto",
};

const DISPLAY = /^(?:none|contents|inline|block|flow|flex|grid|table|list-item|ruby|math|-\w+-)[a-z -]*$/i;

const FONT_SIZES = new Map(
  Object.entries({
    "xx-small": "9",
    "x-small": "10",
    small: "13",
    medium: "16",
    large: "18",
    "x-large": "24",
    "xx-large": "32",
    smaller: "83%",
    larger: "120%",
  }),
);

/** Each gives undefined for a value that is not valid. */
const PARSERS: {
  [Name in keyof Properties]: (text: string, parent: Inherited) => Properties[Name] | undefined;
} = {
  fill: parsePaint,
  stroke: parsePaint,
  color: (text, parent) => (text.toLowerCase() === "currentcolor" ? parent.color : parseColour(text)),
  "fill-opacity": parseOpacity,
  "stroke-opacity": parseOpacity,
  "fill-rule": oneOf("nonzero", "evenodd"),
  "clip-rule": oneOf("nonzero", "evenodd"),
  "stroke-width": (text) =>
    text.length < 200 && parseLength(text, 1, DEFAULT_BASIS) >= 0 ? text : undefined,
  "stroke-dasharray": parseDashes,
  "stroke-linecap": oneOf("butt", "round", "square"),
  visibility: oneOf("visible", "hidden", "collapse"),
  "font-size": (text, parent) => {
    const size = parseLength(FONT_SIZES.get(text) ?? text, parent["font-size"], parent);
    return size >= 0 ? size : undefined;
  },
  "line-height": parseLineHeight,
  direction: oneOf("ltr", "rtl"),
  "text-anchor": oneOf("start", "middle", "end"),
  "dominant-baseline": (text) => text,
};

export const PRESENTATION_ATTRIBUTES: ReadonlySet<string> = new Set([
  ...Object.keys(INITIAL).filter((name) => name !== "line-height"),
  ...OWN_ATTRIBUTES,
  "opacity",
]);
const PROPERTIES: ReadonlySet<string> = new Set([
  ...PRESENTATION_ATTRIBUTES,
  ...OWN_IN_CSS,
  "font",
  "line-height",
]);

export function isRead(property: string): boolean {
  return PROPERTIES.has(property) || property.startsWith("--");
}

export interface Values {
  readonly inherited: Inherited;
  readonly own: Own;
}

/** Sets a property that `isRead`. False when the value is not valid, which leaves the property as it was. */
export function setProperty(values: Values, name: string, text: string, parent: Values): boolean {
  if (name === "font") {
    const size = /(?:^|\s)([\d.]{1,20}(?:[a-z]{1,3}|%))(?=[\s/])/i.exec(text)?.[1];
    return size === undefined || setProperty(values, "font-size", size, parent);
  }
  const keyword = text.length < 10 ? text.toLowerCase() : "";
  if (name in INITIAL)
    return setInherited(values.inherited, name as keyof Properties, text, keyword, parent.inherited);
  const key = name as keyof Own;
  if (keyword === "inherit") Object.assign(values.own, { [key]: parent.own[key] });
  else if (["initial", "unset", "revert"].includes(keyword)) values.own[key] = undefined;
  else if (key === "display" && !DISPLAY.test(text)) return false;
  else if (key !== "opacity") values.own[key] = keyword === "none" ? keyword : text;
  else if (parseOpacity(text) === undefined) return false;
  else values.own.opacity = parseOpacity(text);
  return true;
}

function setInherited<Name extends keyof Properties>(
  values: Properties,
  name: Name,
  text: string,
  keyword: string,
  parent: Inherited,
): boolean {
  const inherits = ["inherit", "unset", "revert"].includes(keyword);
  const value = inherits ? parent[name] : keyword === "initial" ? INITIAL[name] : PARSERS[name](text, parent);
  if (value !== undefined) values[name] = value;
  return value !== undefined;
}

function oneOf<Word extends string>(...words: Word[]): (text: string) => Word | undefined {
  return (text) => words.find((word) => word === text.toLowerCase());
}

/** A length in font sizes is kept as a factor, since the element's own font size may not be known yet. */
function parseLineHeight(text: string, parent: Inherited): Properties["line-height"] {
  if (text.toLowerCase() === "normal") return DEFAULT_FONT["line-height"];
  const isFactor = /^[\d.]+(?:%|em)?$/i.test(text);
  const value = parseLength(text, 1, isFactor ? { ...parent, "font-size": 1 } : parent);
  return value >= 0 ? (isFactor ? { factor: value } : value) : DEFAULT_FONT["line-height"];
}

function parseOpacity(text: string): number | undefined {
  const value = parseLength(text, 1);
  return Number.isNaN(value) ? undefined : Math.max(0, Math.min(1, value));
}

/** Whether the line has gaps. An odd list is repeated, so that each of its lengths is also a gap. */
function parseDashes(text: string): boolean | undefined {
  if (text.toLowerCase() === "none") return false;
  const lengths = text
    .split(/[\s,]+/, 100)
    .filter(Boolean)
    .map((word) => parseLength(word, 1, DEFAULT_BASIS));
  if (!lengths.every((length) => length >= 0)) return undefined;
  return lengths.some((length, i) => length > 0 && (i % 2 === 1 || lengths.length % 2 === 1));
}
