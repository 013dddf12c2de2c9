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
/** fast-xml-parser gathers text a character at a time, so longer stretches are hidden from it. */
const LONGEST_TEXT = 64;
/** Empty elements add no structure, and a CAD export has 100,000 in a row. The rest of a longer run is hidden too. */
const LONGEST_EMPTY_RUN = 50;

/**
 * Checks that the tags from `start` on are well formed and balanced, which fast-xml-parser does not, and
 * within our limits. Returns the text to give it: the same tags at the same offsets, without the comments,
 * instructions, long text and long runs of empty elements, which it would misread or be slow on.
 */
export function checkMarkup(text: string, start: number, elements: Budget): string {
  const open: number[] = [];
  const parts = [blank(start)];
  let copied = start;
  let gapStart = start;
  let gapHasSection = false;
  let emptyRun = 0;
  const closeGap = (end: number): void => {
    if (!gapHasSection && end - gapStart <= LONGEST_TEXT) return;
    parts.push(text.slice(copied, gapStart), blank(end - gapStart));
    copied = end;
    gapHasSection = false;
  };
  for (let at = text.indexOf("<", start), end; at >= 0; at = text.indexOf("<", end)) {
    end = matchEnd(START_TAG, text, at);
    if (end >= 0) {
      elements.spend(1);
      emptyRun = text[end - 2] === "/" && open.length > 0 ? emptyRun + 1 : 0;
      if (emptyRun > LONGEST_EMPTY_RUN) {
        gapHasSection = true;
        continue;
      }
      if (text[end - 2] !== "/" && open.push(at) > readerLimits.nesting) {
        throw limitError("nesting", positionAt(text, at));
      }
    } else if (text[at + 1] === "/") {
      emptyRun = 0;
      end = checkEndTag(text, at, open.pop());
    } else {
      end = sectionEnd(text, at);
      if (end < 0) throw explainStartTag(text, at);
      gapHasSection = true;
      continue;
    }
    closeGap(at);
    gapStart = end;
  }
  const unclosed = open.pop();
  if (unclosed !== undefined) throw new XmlFault(`<${tagAt(text, unclosed)}> is never closed.`, unclosed);
  closeGap(text.length);
  return (parts.join("") + text.slice(copied)).replace(/\r/g, " ").replace(/\t/g, " ");
}

export function tagAt(text: string, offset: number): string {
  return text.slice(offset + 1, Math.max(offset, matchEnd(NAME_ONLY, text, offset + 1)));
}

function blank(length: number): string {
  return length < 7 ? " ".repeat(length) : `<!--${" ".repeat(length - 7)}-->`;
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
