// fast-xml-parser, set up to give every element, attribute and text as it is written.
import { XMLParser } from "fast-xml-parser";
import { InputError } from "../../errors.js";
import type { SourceRange } from "../drawing.js";
import { readerLimits } from "../limits.js";

export const ATTRIBUTE_PREFIX = "@";
export const ATTRIBUTES = ":@";
const PLACE = XMLParser.getMetaDataSymbol() as unknown as symbol;
/** No well-formed tag starts so. */
const STAND_IN = "#aside";

/** An element has its children under its tag. */
export type ParsedNode = { readonly [tag: string]: readonly ParsedNode[] } & {
  readonly [ATTRIBUTES]?: Readonly<Record<string, string>>;
  readonly [place: symbol]: { startIndex: number; endIndex: number } | undefined;
  readonly "#text"?: string;
};

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  maxNestedTags: readerLimits.nesting,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_PREFIX,
  cdataPropName: "#cdata",
  commentPropName: "#comment",
  ignorePiTags: true,
  trimValues: false,
  parseTagValue: false,
  // It misreads entities that hold markup or other entities.
  processEntities: false,
  jPath: false,
});

/** Parses checked markup from `start` on. Each of `asides` is kept from the parser, and stood in for at its place. */
export function parseMarkup(
  text: string,
  start: number,
  asides: readonly SourceRange[],
): readonly ParsedNode[] {
  const parts = [blank(start)];
  for (const aside of asides) {
    const length = aside.end - aside.start;
    const isText = text[aside.start] !== "<";
    parts.push(
      text.slice(start, aside.start),
      isText ? `<${STAND_IN} a="`.padEnd(length - 3) + '"/>' : blank(length),
    );
    start = aside.end;
  }
  // It would shorten CRLF, and offsets within a value would no longer be those of the file.
  const markup = (parts.join("") + text.slice(start)).replaceAll("\r\n", " \n");
  try {
    return parser.parse(markup) as ParsedNode[];
  } catch (error) {
    // It refuses a few well-formed names, such as <constructor>.
    throw new InputError(`The XML cannot be read: ${(error as Error).message}`);
  }
}

/** Where an element is. Other nodes have no place. */
export function placeOf(node: ParsedNode): SourceRange | undefined {
  const place = node[PLACE];
  return place && { start: place.startIndex, end: place.endIndex };
}

export function isStandIn(node: ParsedNode): boolean {
  return STAND_IN in node;
}

function blank(length: number): string {
  return length < "<??>".length ? " ".repeat(length) : "<?".padEnd(length - 2) + "?>";
}
