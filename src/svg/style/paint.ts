import { colord, extend, type Plugin } from "colord";
import names from "colord/plugins/names";

extend([names as unknown as Plugin]);

export interface Colour {
  /** `#rrggbb`. */
  readonly hex: string;
  readonly alpha: number;
}

export interface Paint {
  /** The gradient or pattern to use if it exists. */
  readonly url: string | null;
  /** Null for none. */
  readonly colour: Colour | "currentcolor" | null;
}

export const BLACK: Colour = { hex: "#000000", alpha: 1 };
/** Stands for a pattern, or a colour in a space that we do not convert. */
export const GREY: Colour = { hex: "#808080", alpha: 1 };
const SYSTEM_COLOURS = new Map(
  Object.entries({ canvastext: "black", windowtext: "black", canvas: "white", window: "white" }),
);

/** Undefined when it is not valid. */
export function parsePaint(text: string): Paint | undefined {
  const { url, rest } = splitUrl(text);
  const word = rest.toLowerCase();
  if (word === "none" || (word === "" && url !== null)) return { url, colour: null };
  const isCurrent = ["currentcolor", "context-fill", "context-stroke"].includes(word);
  const colour = isCurrent ? "currentcolor" : parseColour(word);
  return colour && { url, colour };
}

export function parseColour(text: string): Colour | undefined {
  if (text.length > 200) return undefined;
  const light = /^light-dark\(\s*([^,(]+(?:\([^)]*\))?)/i.exec(text)?.[1];
  const word = (light ?? text.replace(/\s(?:icc-color|device-cmyk)\(.*/, "")).trim().toLowerCase();
  if (/^(?:color|color-mix|hwb|lab|lch|oklab|oklch)\(/.test(word)) return GREY;
  const colour = colord(SYSTEM_COLOURS.get(word) ?? word);
  return colour.isValid() ? { hex: colour.alpha(1).toHex(), alpha: colour.alpha() } : undefined;
}

/** The address in a leading `url()`, and what follows it. */
export function splitUrl(text: string): { url: string | null; rest: string } {
  const match = /^url\(("[^"]*"|'[^']*'|[^)]*)\)/i.exec(text);
  if (!match) return { url: null, rest: text };
  return { url: match[1].trim().replace(/^["']|["']$/g, ""), rest: text.slice(match[0].length).trim() };
}
