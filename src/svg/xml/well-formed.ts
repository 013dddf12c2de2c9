import type { SourceRange } from "../drawing.js";
import { type Budget, limitError, readerLimits } from "../limits.js";
import { positionAt } from "../positions.js";
import { matchAt, matchEnd, NAME, sectionEnd, SPACE, XmlFault } from "./syntax.js";

const ATTRIBUTE = `${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^"<]*"|'[^'<]*')`;
const TAG_HEAD = `<${NAME}(?:${ATTRIBUTE}){0,${readerLimits.attributes}}`;
const START_TAG = new RegExp(`${TAG_HEAD}${SPACE}*/?>`, "y");
const VALID_PART = new RegExp(TAG_HEAD, "y");
const ONE_ATTRIBUTE = new RegExp(ATTRIBUTE, "y");
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, "y");
const NAME_ONLY = new RegExp(NAME, "y");
/** fast-xml-parser gathers text a character at a time, at over 30 bytes each. */
const LONGEST_TEXT = 10_000;

/**
 * Checks that the tags from `start` on are well formed and balanced, which fast-xml-parser does not, and
 * within our limits. Returns what it cannot be given: very long text, and instructions, whose quotes it misreads.
 */
export function checkMarkup(text: string, start: number, elements: Budget): SourceRange[] {
  const open: number[] = [];
  const asides: SourceRange[] = [];
  let end = start;
  for (let at; (at = text.indexOf("<", end)) >= 0;) {
    if (at - end > LONGEST_TEXT) asides.push({ start: end, end: at });
    if ((end = matchEnd(START_TAG, text, at)) >= 0) {
      elements.spend(1);
      if (text[end - 2] !== "/" && open.push(at) > readerLimits.nesting)
        throw limitError("nesting", positionAt(text, at));
    } else if (text[at + 1] === "/") end = checkEndTag(text, at, open.pop());
    else if ((end = sectionEnd(text, at)) < 0) throw explainStartTag(text, at);
    else if (text[at + 1] === "?") asides.push({ start: at, end });
  }
  if (text.length - end > LONGEST_TEXT) asides.push({ start: end, end: text.length });
  const unclosed = open.pop();
  if (unclosed !== undefined) throw new XmlFault(`<${tagAt(text, unclosed)}> is never closed.`, unclosed);
  return asides;
}

export function startTagEnd(text: string, offset: number): number {
  return matchEnd(START_TAG, text, offset);
}

export function tagAt(text: string, offset: number): string {
  return text.slice(offset + 1, Math.max(offset, matchEnd(NAME_ONLY, text, offset + 1)));
}

function checkEndTag(text: string, at: number, opening: number | undefined): number {
  const match = matchAt(END_TAG, text, at);
  if (!match) throw new XmlFault("This end tag is malformed.", at);
  if (opening === undefined) throw new XmlFault(`</${match[1]}> closes nothing.`, at);
  const tag = tagAt(text, opening);
  if (match[1] === tag) return at + match[0].length;
  const { line } = positionAt(text, opening);
  throw new XmlFault(
    `Expected </${tag}> to close the <${tag}> of line ${line}, but found </${match[1]}>.`,
    at,
  );
}

function explainStartTag(text: string, at: number): Error {
  const validEnd = matchEnd(VALID_PART, text, at);
  if (validEnd < 0) return new XmlFault("Expected a tag after <. In text, write it as &lt;.", at);
  if (matchEnd(ONE_ATTRIBUTE, text, validEnd) >= 0) return limitError("attributes", positionAt(text, at));
  const next = matchEnd(/\s*/y, text, validEnd);
  const name = matchAt(NAME_ONLY, text, next)?.[0];
  if (!name) return new XmlFault(`Expected an attribute, > or /> in <${tagAt(text, at)}>.`, next);
  if (next === validEnd) return new XmlFault(`Expected a space before ${name}.`, next);
  const isQuoted = matchEnd(/\s*=\s*["']/y, text, next + name.length) >= 0;
  const fault = isQuoted ? "has no closing quote, or holds a bare <" : 'needs a value in quotes, as in a="1"';
  return new XmlFault(`The attribute ${name} ${fault}.`, next);
}
