import type { SourceRange } from "../drawing.js";
import { InputError } from "../../errors.js";
import type { FindingList } from "../findings.js";
import { Budget, limitError, readerLimits } from "../limits.js";
import { positionAt } from "../positions.js";
import { checkMarkup, startTagEnd, tagAt } from "./well-formed.js";
import { findAttributes, NO_CHILDREN, XmlElement } from "./element.js";
import { Entities } from "./entities.js";
import { Namespaces } from "./namespaces.js";
import { ATTRIBUTE_PREFIX, ATTRIBUTES, isStandIn, type ParsedNode, parseMarkup, placeOf } from "./parser.js";
import { type Prolog, readProlog } from "./prolog.js";
import { matchEnd, sectionEnd, XmlFault } from "./syntax.js";

export interface XmlDocument {
  readonly root: XmlElement;
  /** The first element with each id. */
  readonly ids: ReadonlyMap<string, XmlElement>;
  readonly styleElements: readonly XmlElement[];
  /** The elements that may show another: `use` and `textPath`. */
  readonly referrers: readonly XmlElement[];
  /** Whether there is an `image` anywhere, shown or not. */
  readonly hasImage: boolean;
}

/** Starting the parser on an entity's markup takes as long as expanding this much text. */
const CHARACTERS_PER_PARSE = 150;
const TAG_END = / ?\/?>/y;

/** Parses an SVG into a tree, or throws an `InputError` with the line and column of the first fault. */
export function parseDocument(text: string, findings: FindingList): XmlDocument {
  if (text.length > readerLimits.bytes) throw limitError("bytes");
  let builder: TreeBuilder | undefined;
  try {
    const prolog = readProlog(text, findings);
    const tag = tagAt(text, prolog.end);
    if (tag && !/(^|:)svg$/.test(tag)) {
      throw new XmlFault(`This is not an SVG: its root element is <${tag.slice(0, 40)}>.`, prolog.end);
    }
    builder = new TreeBuilder(prolog, findings);
    return builder.build(text);
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    throw new InputError(error.message, positionAt(text, builder?.entities.reference?.start ?? error.offset));
  }
}

class TreeBuilder {
  readonly entities: Entities;
  /** The names of the last element's attributes, as parsed and as written. Most elements repeat them. */
  private last: { parsed: string[]; keys: string[] } = { parsed: [], keys: [] };
  private readonly elements = new Budget("elements");
  private readonly ids = new Map<string, XmlElement>();
  private readonly styleElements: XmlElement[] = [];
  private readonly referrers: XmlElement[] = [];
  private hasImage = false;
  private depth = 0;

  constructor(
    private readonly prolog: Prolog,
    findings: FindingList,
  ) {
    this.entities = new Entities(prolog, findings);
  }

  build(text: string): XmlDocument {
    const node = this.parse(text, this.prolog.end).find(placeOf);
    if (!node) throw new XmlFault("Expected an <svg> element.", this.prolog.end);
    const root = this.createElement(text, node, placeOf(node)!, null, new Namespaces());
    if (!root.isSvg) {
      throw new XmlFault(
        'This is not an SVG: expected xmlns="http://www.w3.org/2000/svg".',
        root.range.start,
      );
    }
    // Some writers pad the file with NUL or end it with Ctrl+Z.
    const padding = new RegExp(`[\\s\\0${String.fromCharCode(26)}]*`, "y");
    for (let at = root.range.end; (at = matchEnd(padding, text, at)) < text.length;) {
      const end = sectionEnd(text, at);
      if (end < 0) throw new XmlFault("Nothing may follow the end of the <svg> element.", at);
      at = end;
    }
    return {
      root,
      ids: this.ids,
      styleElements: this.styleElements,
      referrers: this.referrers,
      hasImage: this.hasImage,
    };
  }

  private parse(text: string, start: number): readonly ParsedNode[] {
    return parseMarkup(text, start, checkMarkup(text, start, this.elements));
  }

  private createElement(
    text: string,
    node: ParsedNode,
    place: SourceRange,
    parent: XmlElement | null,
    outer: Namespaces,
  ): XmlElement {
    let key = "";
    for (key in node) break;
    // The parser renames tags such as <toString>.
    const tag = key.startsWith("__") ? tagAt(text, place.start) : key;
    const attributes = node[ATTRIBUTES] ?? {};
    const [keys, values] = [this.keysOf(attributes), Object.values(attributes)];
    if (
      values.some((value) => value.includes("&")) ||
      !isWrittenPlainly(text, place.start, tag, keys, values)
    )
      this.checkAttributes(text, place.start, values);
    const { reference } = this.entities;
    const element = new XmlElement(tag, keys, values, parent, reference ?? place, reference ? null : text);
    if (this.prolog.defaults.size > 0) this.addDefaults(element);
    const inner = this.register(element, outer);
    if (node[key].length > 0)
      this.addContent(text, node[key], startTagEnd(text, place.start), element, inner);
    return element;
  }

  private keysOf(attributes: object): string[] {
    const parsed = Object.keys(attributes);
    const { last } = this;
    if (parsed.length !== last.parsed.length || parsed.some((key, i) => key !== last.parsed[i]))
      this.last = { parsed, keys: parsed.map((key) => key.slice(ATTRIBUTE_PREFIX.length)) };
    return this.last.keys;
  }

  /** The parser keeps the last of two attributes of one name, and has no places for references. */
  private checkAttributes(text: string, start: number, values: string[]): void {
    const seen = new Set<string>();
    findAttributes(text, start).forEach(({ name, start }, i) => {
      if (seen.size === seen.add(name).size)
        throw new XmlFault(`The attribute ${name} is given twice.`, text.lastIndexOf(name, start - 1));
      if (values[i]?.includes("&")) values[i] = this.entities.decode(values[i], start);
    });
  }

  /** Resolves and indexes an element's names, and returns the namespaces that hold inside it. */
  private register(element: XmlElement, outer: Namespaces): Namespaces {
    const inner = outer.resolve(element);
    const id = element.get("id");
    if (id !== undefined && !this.ids.has(id)) this.ids.set(id, element);
    if (element.name === "style") this.styleElements.push(element);
    if (element.name === "use" || element.name === "textPath") this.referrers.push(element);
    if (element.name === "image") this.hasImage = true;
    return inner;
  }

  private addDefaults(element: XmlElement): void {
    for (const [name, value] of this.prolog.defaults.get(element.tag) ?? []) {
      this.entities.spend(value.length + element.keys.length);
      if (element.keys.includes(name)) continue;
      element.keys = [...element.keys, name];
      element.values = [...element.values, this.entities.decode(value, element.range.start)];
    }
  }

  /** The parser gives places only for elements, so `at` follows the other nodes through the text. */
  private addContent(
    text: string,
    nodes: readonly ParsedNode[],
    at: number,
    parent: XmlElement,
    names: Namespaces,
  ): void {
    if (++this.depth > readerLimits.nesting) throw limitError("nesting");
    for (const node of nodes) {
      while (text.startsWith("<?", at)) at = sectionEnd(text, at);
      const place = placeOf(node);
      if (place && !isStandIn(node))
        appendChild(parent, this.createElement(text, node, place, parent, names));
      else if (place) this.addText(text.slice(place.start, place.end), place.start, parent, names);
      else if (node["#text"] !== undefined) this.addText(node["#text"], at, parent, names);
      else appendText(parent, node["#cdata"]?.[0]["#text"] ?? "");
      at = place?.end ?? (node["#text"] ? at + node["#text"].length : sectionEnd(text, at));
    }
    this.depth--;
  }

  private addText(raw: string, offset: number, parent: XmlElement, names: Namespaces): void {
    if (!raw.includes("&")) return appendText(parent, raw);
    let parts: string[] = [];
    const flush = (): void => {
      appendText(parent, parts.join(""));
      parts = [];
    };
    const characters = (text: string): void => void (parts.push(text) > 1000 && flush());
    const entity = (source: string): void => {
      flush();
      if (!source.includes("<")) return this.addText(source, 0, parent, names);
      this.entities.spend(CHARACTERS_PER_PARSE);
      checkMarkup(source, 0, new Budget("elements"));
      // The parser drops text that stands in no element.
      const wrapped = `<g>${source}</g>`;
      this.addContent(wrapped, this.parse(wrapped, 0)[0].g, "<g>".length, parent, names);
    };
    this.entities.expand(raw, offset, { characters, entity });
    flush();
  }
}

/** Whether the start tag has just these attributes, with one space before each. Then none is there twice. */
function isWrittenPlainly(
  text: string,
  start: number,
  tag: string,
  keys: string[],
  values: string[],
): boolean {
  let end = start + 1 + tag.length;
  for (let i = 0; i < keys.length; i++) end += ' =""'.length + keys[i].length + values[i].length;
  return matchEnd(TAG_END, text, end) >= 0;
}

function appendChild(parent: XmlElement, child: XmlElement): void {
  if (parent.children === NO_CHILDREN) parent.children = [child];
  else {
    child.previous = parent.children[parent.children.length - 1];
    (parent.children as XmlElement[]).push(child);
  }
}

function appendText(parent: XmlElement, text: string): void {
  const { children } = parent;
  if (children.length === 0) parent.text += text;
  else children[children.length - 1].tail += text;
}
