import type { Entities } from "./entities.js";
import { XmlFault } from "./syntax.js";

const [SPACE, AMPERSAND, SLASH, EQUALS, GREATER] = [32, 38, 47, 61, 62];
const SHORT_VALUE = 12;

/**
 * Reads the attributes of start tags that `checkMarkup` has passed. fast-xml-parser takes several times as
 * long over them, and gives neither their offsets nor their character references.
 */
export class AttributeReader {
  keys: readonly string[] = [];
  values: string[] = [];
  /** The offset after the tag's `>`. */
  end = 0;
  private readonly found: string[] = [];

  constructor(private readonly entities: Entities) {}

  /** `offset` is just after the tag's name. */
  read(text: string, offset: number): void {
    const { found, keys } = this;
    // Most elements have the names of the one before, which then need no copy and no check for repeats.
    let newKeys: string[] | null = null;
    let count = 0;
    for (; ; count++) {
      let code = text.charCodeAt(offset);
      while (code <= SPACE) code = text.charCodeAt(++offset);
      if (code === SLASH || code === GREATER) break;
      const start = offset;
      while (code > SPACE && code !== EQUALS) code = text.charCodeAt(++offset);
      if (newKeys || count >= keys.length || !isAt(text, start, offset, keys[count])) {
        const key = text.slice(start, offset);
        newKeys ??= keys.slice(0, count);
        if (newKeys.includes(key)) throw new XmlFault(`The attribute ${key} is given twice.`, start);
        newKeys.push(key);
      }
      while (code <= SPACE || code === EQUALS) code = text.charCodeAt(++offset);
      const first = offset + 1;
      // Most values are short numbers, which a loop passes sooner than a call does.
      const quote = code;
      do code = text.charCodeAt(++offset);
      while (code !== quote && code !== AMPERSAND && offset < first + SHORT_VALUE);
      if (code !== quote) offset = text.indexOf(text[first - 1], offset);
      const value = text.slice(first, offset++);
      found[count] = code !== quote && value.includes("&") ? this.entities.decode(value, first) : value;
    }
    this.keys = newKeys ?? (count === keys.length ? keys : keys.slice(0, count));
    this.values = found.slice(0, count);
    this.end = offset + (text.charCodeAt(offset) === SLASH ? 2 : 1);
  }
}

function isAt(text: string, start: number, end: number, word: string): boolean {
  if (word.length !== end - start) return false;
  for (let i = 0; i < word.length; i++) if (text.charCodeAt(start + i) !== word.charCodeAt(i)) return false;
  return true;
}
