import { InputError } from "../../errors.js";
import type { FindingList } from "../findings.js";
import { matchAt, matchEnd, NAME, sectionEnd, XmlFault } from "./syntax.js";

/** What stands before the root element. */
export interface Prolog {
  readonly end: number;
  /** The text of each declared entity as it is written; null for an external one. */
  readonly entities: Map<string, string | null>;
  /** Default attribute values as they are written, by tag and then by name. */
  readonly defaults: Map<string, Map<string, string>>;
  /** The doctype names declarations outside the file, so an unknown entity is not an error. */
  readonly isPartial: boolean;
}

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const BLANK = /\s*/y;
const DOCTYPE_HEAD = new RegExp(String.raw`<!DOCTYPE\s[^"'[>]*((?:${LITERAL}\s*){0,2})([[>])`, "iy");
const DECLARATION = new RegExp(String.raw`<![A-Z]+\s[^"'>]*(?:${LITERAL}[^"'>]*){0,500}>|%${NAME};`, "y");
const ENTITY = new RegExp(String.raw`^<!ENTITY\s+(${NAME})\s+(${LITERAL})?`);
const ATTRIBUTE_LIST = new RegExp(String.raw`^<!ATTLIST\s+(${NAME})`);
const ATTRIBUTE_RULE = new RegExp(
  String.raw`\s+(${NAME})\s+(?:[A-Z]+\s*)?(?:\([^)]*\)\s*)?(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?(${LITERAL}))`,
  "gy",
);

type Draft = { -readonly [Key in keyof Prolog]: Prolog[Key] };

/** fast-xml-parser drops nested entities and refuses external ones, so the doctype never reaches it. */
export function readProlog(text: string, findings: FindingList): Prolog {
  const prolog: Draft = { end: 0, entities: new Map(), defaults: new Map(), isPartial: false };
  for (;;) {
    const start = matchEnd(BLANK, text, prolog.end);
    if (start === text.length) {
      throw new InputError(prolog.end === 0 ? "The file is empty." : "The file has no <svg> element.");
    }
    if (text[start] !== "<") throw new XmlFault("This is not an SVG: it does not start with a tag.", start);
    const isDoctype = text.slice(start, start + 9).toUpperCase() === "<!DOCTYPE";
    const end = isDoctype ? readDoctype(text, start, prolog) : sectionEnd(text, start);
    if (end < 0) return { ...prolog, end: start };
    if (text.startsWith("<?xml-stylesheet", start)) {
      findings.add("external-reference", "An external style sheet is not loaded.", { start, end });
    }
    prolog.end = end;
  }
}

function readDoctype(text: string, start: number, prolog: Draft): number {
  const head = matchAt(DOCTYPE_HEAD, text, start);
  if (!head) throw new XmlFault("This doctype is malformed.", start);
  prolog.isPartial = head[1] !== "";
  let offset = start + head[0].length;
  if (head[2] === ">") return offset;
  for (;;) {
    offset = matchEnd(BLANK, text, offset);
    const end = matchEnd(/]\s*>/y, text, offset);
    if (end >= 0) return end;
    const declaration = matchAt(DECLARATION, text, offset)?.[0];
    const next = declaration ? offset + declaration.length : sectionEnd(text, offset);
    if (next < 0) throw new XmlFault("Expected a declaration or ]> in the doctype.", offset);
    if (declaration) declare(declaration, prolog);
    offset = next;
  }
}

/** The first declaration of a name holds. */
function declare(declaration: string, prolog: Draft): void {
  if (declaration.startsWith("%")) prolog.isPartial = true;
  const entity = ENTITY.exec(declaration);
  if (entity && !prolog.entities.has(entity[1]))
    prolog.entities.set(entity[1], entity[2]?.slice(1, -1) ?? null);
  const list = ATTRIBUTE_LIST.exec(declaration);
  if (!list) return;
  const defaults = prolog.defaults.get(list[1]) ?? new Map<string, string>();
  for (const [, name, literal] of declaration.slice(list[0].length).matchAll(ATTRIBUTE_RULE)) {
    if (literal && !defaults.has(name)) defaults.set(name, literal.slice(1, -1));
  }
  prolog.defaults.set(list[1], defaults);
}
