const LOOKALIKES: readonly (readonly [plain: string, others: string])[] = [
  ['"', "″“”„〃"],
  ["'", "′‘’´`"],
  ["/", "⁄∕"],
  [":", "∶︰"],
  ["-", "‐‑‒–—−"],
  ["x", "×✕"],
  ["2", "²"],
  [".", "٫"],
  [" ", "\u00a0\u2009\u202f\u3000\u200b\u200e\u200f"],
];
const PLAIN_OF = new Map(
  LOOKALIKES.flatMap(([plain, others]) => [...others].map((it) => [it, plain] as const)),
);
/** The zeros of the Arabic, Persian, Devanagari and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0xe50];
const FULL_WIDTH = { first: 0xff01, last: 0xff5e, offset: 0xfee0 };

/** No label, dimension or note is longer, and the patterns need not be linear past it. */
export const LONGEST_TEXT = 200;

/** With ASCII for typographic marks and other scripts' digits. Each character keeps its place. */
export function plainText(text: string): string {
  return text.slice(0, LONGEST_TEXT).replace(/[^ -_a-~]/g, (character) => {
    const code = character.charCodeAt(0);
    if (code >= FULL_WIDTH.first && code <= FULL_WIDTH.last)
      return String.fromCharCode(code - FULL_WIDTH.offset);
    const zero = ZEROS.find((it) => code >= it && code <= it + 9);
    return zero === undefined ? (PLAIN_OF.get(character) ?? character) : String(code - zero);
  });
}

/** For a global pattern that matches no empty text. `matchAll` copies its pattern at each call, which for a long one is most of the work. */
export function allMatches(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let match; (match = pattern.exec(text));) matches.push(match);
  return matches;
}

/** The words of a name, in lower case and without accents. `LivingRoom_2` has two. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/_x[\da-f]{2,4}_/gi, " ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .split(/[^\p{L}\p{M}]+/u)
    .filter(Boolean);
}

/** A list of words, written as one string. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
