// From the lines of a label to a name.
import { AREA, SIZE } from "../../notation/areas.js";
import { LENGTH, NUMBER } from "../../notation/lengths.js";
import { IN_WORD_OR_NUMBER, LETTER, LETTER_OR_DIGIT } from "../../notation/letters.js";
import { allMatches, LONGEST_TEXT, plainText } from "../../notation/plain-text.js";
import type { PlacedText } from "../../svg/drawing.js";
import { LABELS } from "../thresholds/index.js";
import { isNote, namesFinish, namesSensor } from "./label-words.js";

const START = String.raw`(?<!${IN_WORD_OR_NUMBER})`;
const END = String.raw`(?!${LETTER_OR_DIGIT})`;
/** "ca. ", "F = " or "Area: ", but not the last word of "Dining Area 12 m²". */
const LEAD = String.raw`(?:${START}(?:(?:ca|approx|env|aprox)\.? ?|${LETTER}{1,2} ?[:=] ?|${LETTER}+ ?= ?)|^(?:area|[aá]rea|size|fl[äa]che|surface|superficie|площадь|面积|面積)[ .:]*|[~≈] ?)?`;
const HEIGHT = String.raw`${START}(?:(?:F?CH|CLG|[RL]H|HSP|[FS]FL|OKFF?B?|ceiling(?: height)?)\.? ?[:=]? ?|[HU] ?[:=] ?)[+±-]?(?:${LENGTH}|${NUMBER})`;
const LEVEL = String.raw`(?:(?<!\S)[+±] ?|^- ?)\d+[.,]\d+(?: ?m)?`;
const READING = String.raw`${START}-?(?:${NUMBER}|[-?]+) ?(?:[°º] ?[CF]?|[℃℉%]|(?:ppm|ppb|lx|lux|hPa|dB|kWh?|kg)${END})(?: ?RH)?`;
/** These letters also end room numbers, so their case and spacing count. Colour temperatures are in hundreds. */
const TERSE_READING = new RegExp(
  String.raw`${START}(?:${NUMBER} [WV]|\d+[.,]\d ?[CFWV]|[2-6]\d00 ?K)${END}`,
  "gu",
);
const MEASURES = new RegExp(
  [
    HEIGHT,
    `${LEAD}(?:${AREA}|${SIZE}|${START}(?!\\d+M|\\d+ in )${LENGTH})`,
    LEVEL,
    READING,
    String.raw`${START}\d+:\d+`,
  ].join("|"),
  "giu",
);
const EDGES = /^[\s:;,|/·•=–—-]+|[\s:;,|/·•=–—]+$|\s-+$/g;
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;

/** A line without its areas, sizes, heights, readings and finish. Empty if it has nothing else. */
export function withoutMeasures(line: string): string {
  let rest = line.slice(0, LONGEST_TEXT).replace(/[\u200b\u200e\u200f]/g, "");
  for (const pattern of /[\d?-]/.test(plainText(rest)) ? [MEASURES, TERSE_READING] : []) {
    for (const { index, 0: match } of allMatches(plainText(rest), pattern))
      rest = rest.slice(0, index) + " ".repeat(match.length) + rest.slice(index + match.length);
  }
  const words = rest
    .replace(/[([][\s,;/|]*[)\]]/g, "")
    .replace(EDGES, "")
    .split(/\s+/);
  while (words.length > 0 && (namesSensor(words.at(-1)!) || /^[:,|/-]$/.test(words.at(-1)!))) words.pop();
  const [, name, aside] = /^(.+?)(?:,| [-–/|] | ?\()([^,(]+)$/.exec(words.join(" ")) ?? [];
  const kept = (aside && namesFinish(aside) ? name : words.join(" ")).replace(EDGES, "");
  return isNote(kept) || (kept !== line && /^[a-z]$/i.test(kept) && !/\d/.test(line)) ? "" : kept;
}

/** Such as 101, 1.01, G259 or 2-E. The 2 of "Bedroom 2" is none. */
export function isRoomNumber(line: string): boolean {
  return (
    /^\S*\d\S*$/.test(line) && !/^\d\d?$|\p{L}{4}/u.test(line) && !UNSPACED.test(line) && !namesFinish(line)
  );
}

export function isNumberLine({ text }: PlacedText): boolean {
  return isRoomNumber(text) && withoutMeasures(text) === text;
}

/** A room number, if there is one, and then the lines of words in their order. */
export function nameFrom(lines: readonly PlacedText[]): string | null {
  let number: string | undefined;
  const words: PlacedText[] = [];
  for (const line of lines) {
    const text = withoutMeasures(line.text);
    const [first] = words;
    if (isRoomNumber(text)) number ??= text;
    else if (
      text !== "" &&
      !((first || number) && namesFinish(text)) &&
      !(first && line.size < LABELS.smallPrint * first.size)
    )
      words.push({ ...line, text });
    // What comes after the area is about the room, and no part of its name.
    if (words.length > 0 && text !== line.text && /\d/.test(line.text)) break;
  }
  const name = words.map(({ text }) => text).reduce(joinLines, number ?? "");
  // Two digits over each other mark a section: its number, and that of its sheet.
  return /^$|^\d\d? \d\d?$/.test(name) || name.split(" ").length > LABELS.mostWords ? null : name;
}

function joinLines(start: string, next: string): string {
  if (start === "" || (UNSPACED.test(start.at(-1)!) && UNSPACED.test(next[0]))) return start + next;
  if (!/\p{L}-$/u.test(start)) return `${start} ${next}`;
  // "Wohn-" and "zimmer" are one word. "Walk-" and "in", or "Wohn-" and "und Esszimmer", keep their hyphen.
  if (/^\p{Ll}{4}/u.test(next)) return start.slice(0, -1) + next;
  return /^(?:und|and|en|och) /.test(next) ? `${start} ${next}` : start + next;
}
