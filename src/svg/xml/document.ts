import { XMLParser } from "fast-xml-parser";
import { InputError } from "../../errors.js";
import type { FindingList } from "../findings.js";
import { Budget, limitError, readerLimits } from "../limits.js";
import { positionAt } from "../positions.js";
import { AttributeReader } from "./attributes.js";
import { checkMarkup, tagAt } from "./well-formed.js";
import { NO_CHILDREN, XmlElement } from "./element.js";
import { Entities } from "./entities.js";
import { Namespaces } from "./namespaces.js";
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
const METADATA = XMLParser.getMetaDataSymbol() as unknown as symbol;

/** A node as fast-xml-parser gives it: its children under its tag, and its offsets under `METADATA`. */
interface ParsedNode {
  readonly [tag: string]: ParsedNode[];
  readonly [metadata: symbol]: { startIndex: number; endIndex: number } | undefined;
}

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  maxNestedTags: readerLimits.nesting,
  // Attributes and text are read from the offsets, so none of its work on them is needed.
  ignoreAttributes: true,
  processEntities: false,
  parseTagValue: false,
  tagValueProcessor: () => "",
  jPath: false,
});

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
  private readonly attributes: AttributeReader;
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
    this.attributes = new AttributeReader(this.entities);
  }

  build(text: string): XmlDocument {
    const node = this.parse(text, this.prolog.end)[0];
    if (!node?.[METADATA]) throw new XmlFault("Expected an <svg> element.", this.prolog.end);
    const root = this.createElement(text, node, null, new Namespaces());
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

  private parse(text: string, start: number): ParsedNode[] {
    const markup = checkMarkup(text, start, this.elements);
    try {
      return parser.parse(markup) as ParsedNode[];
    } catch (error) {
      // It refuses a few well-formed names, such as <constructor>.
      throw new InputError(`The XML cannot be read: ${(error as Error).message}`);
    }
  }

  private createElement(
    text: string,
    node: ParsedNode,
    parent: XmlElement | null,
    outer: Namespaces,
  ): XmlElement {
    const { startIndex: start, endIndex: end } = node[METADATA]!;
    let key = "";
    for (key in node) break;
    // It renames tags such as <toString>.
    const element = this.readStartTag(
      text,
      start,
      key.startsWith("__") ? tagAt(text, start) : key,
      parent,
      end,
    );
    const contentStart = this.attributes.end;
    const inner = this.register(element, outer);
    if (contentStart < end) {
      this.addContent(text, node[key], contentStart, text.lastIndexOf("<", end - 1), element, inner);
    }
    return element;
  }

  /** Without an `end`, the element ends with its start tag. */
  private readStartTag(
    text: string,
    start: number,
    tag: string,
    parent: XmlElement | null,
    end?: number,
  ): XmlElement {
    const { attributes } = this;
    const { reference } = this.entities;
    attributes.read(text, start + 1 + tag.length);
    const range = reference ?? { start, end: end ?? attributes.end };
    const element = new XmlElement(
      tag,
      attributes.keys,
      attributes.values,
      parent,
      range,
      reference ? null : text,
    );
    if (this.prolog.defaults.size > 0) this.addDefaults(element);
    return element;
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

  /** Adds the nodes, and the text around them from `start` to `end`, to `parent`. */
  private addContent(
    text: string,
    nodes: ParsedNode[],
    start: number,
    end: number,
    parent: XmlElement,
    names: Namespaces,
  ): void {
    if (++this.depth > readerLimits.nesting) throw limitError("nesting");
    for (let i = 0; i < nodes.length; i++) {
      const place = nodes[i][METADATA];
      if (!place) continue;
      this.addGap(text, start, place.startIndex, parent, names);
      appendChild(parent, this.createElement(text, nodes[i], parent, names));
      start = place.endIndex;
    }
    this.addGap(text, start, end, parent, names);
    this.depth--;
  }

  /** Adds what stands between two parsed nodes: text, and the empty elements that `checkMarkup` hid. */
  private addGap(text: string, start: number, end: number, parent: XmlElement, names: Namespaces): void {
    let tag = "";
    for (let at = text.indexOf("<", start); at >= 0 && at < end; at = text.indexOf("<", at)) {
      if (text[at + 1] === "!" || text[at + 1] === "?") {
        at = sectionEnd(text, at);
        continue;
      }
      this.addText(text.slice(start, at), start, parent, names);
      if (!text.startsWith(tag, at + 1) || text[at + 1 + tag.length] !== " ") tag = tagAt(text, at);
      const element = this.readStartTag(text, at, tag, parent);
      start = at = this.attributes.end;
      this.register(element, names);
      appendChild(parent, element);
    }
    this.addText(text.slice(start, end), start, parent, names);
  }

  /** `raw` is what stands between two tags: text, references, comments, CDATA and instructions. */
  private addText(raw: string, offset: number, parent: XmlElement, names: Namespaces): void {
    if (!raw.includes("<") && !raw.includes("&")) return appendText(parent, raw);
    let parts: string[] = [];
    const flush = (): void => {
      appendText(parent, parts.join(""));
      parts = [];
    };
    const characters = (text: string): void => void (parts.push(text) > 1000 && flush());
    const entity = (source: string): void => {
      flush();
      const hasMarkup = source.includes("<");
      if (hasMarkup) this.entities.spend(CHARACTERS_PER_PARSE);
      this.addContent(source, hasMarkup ? this.parse(source, 0) : [], 0, source.length, parent, names);
    };
    for (let at = 0; at < raw.length;) {
      const section = raw.indexOf("<", at);
      this.entities.expand(raw.slice(at, section < 0 ? undefined : section), offset + at, {
        characters,
        entity,
      });
      if (section < 0) break;
      at = sectionEnd(raw, section);
      if (raw.startsWith("<![", section))
        characters(raw.slice(section + "<![CDATA[".length, at - "]]>".length));
    }
    flush();
  }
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
