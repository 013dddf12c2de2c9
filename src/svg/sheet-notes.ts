// The notes on a sheet that state its scale, read with the text around them and the size of the page.
import { distance } from "../geometry/point.js";
import {
  deniesScale,
  findPaper,
  findScaleNotes,
  namesOtherView,
  namesScale,
  namesSlope,
  type Paper,
  type ScaleNote,
} from "../notation/scale-notes.js";
import type { PlacedText, StatedScale } from "./drawing.js";
import type { Page } from "./page.js";

/** In font sizes: how far a caption may be from its value. */
const CAPTION_REACH = 2.5;
/** Sizes and proportions of paper are alike within this share. */
const PAPER_SLACK = 0.02;
const MOST_NOTES = 50;
const PAPER_CAPTION = /^ ?(?:@|at |on )|size|format|paper|papier|papel/i;

export function readSheetNotes(texts: readonly PlacedText[], page: Page): StatedScale[] {
  const lines = texts.filter(({ text }) => findScaleNotes(text).length > 0).slice(0, MOST_NOTES);
  if (lines.length === 0) return [];
  const around = (line: PlacedText): string[] =>
    texts.filter((it) => areNeighbours(line, it)).map(({ text }) => text);
  const denial = texts
    .filter(({ text }) => deniesScale(text))
    .slice(0, MOST_NOTES)
    .find((line) => !around(line).some(namesOtherView));
  const sheetPaper = texts.flatMap(({ text }) => (PAPER_CAPTION.test(text) && findPaper(text)) || []);

  return lines.flatMap((line) => {
    const [{ text, at }, nearby] = [line, around(line)];
    const isWorded = namesScale(text);
    const isAlone = !/\p{L}{3}/u.test(text);
    if ((isAlone ? nearby : [text]).some(namesSlope) && !isWorded) return [];
    // A view's title stands over a note that has no other words.
    const isOfOtherView =
      namesOtherView(text) || (text.split(/\p{L}{3,}/u).length <= 2 && nearby.some(namesOtherView));
    const notes = findScaleNotes(text).filter(
      ({ isPlain }) => isPlain || (isAlone && nearby.some(namesScale)),
    );
    return notes.map((note): StatedScale => {
      const { metresPerUnit, objection } = onPage(
        note,
        note.paper ?? (sheetPaper.length === 1 ? sheetPaper[0] : undefined),
        page,
      );
      return {
        kind: "note",
        words: `the note "${text.slice(0, 80)}"`,
        at,
        metresPerUnit,
        survivesResizing: false,
        objection: denial
          ? "the sheet says that it is not to scale"
          : isOfOtherView
            ? "it is for another view than the plan"
            : objection,
      };
    });
  });
}

function areNeighbours(a: PlacedText, b: PlacedText): boolean {
  const size = Math.max(a.size, b.size);
  const isLevel = Math.abs(a.at[1] - b.at[1]) < size / 2;
  const reach = Math.hypot(
    CAPTION_REACH * size,
    (isLevel ? a.width + b.width + 4 * size : Math.abs(a.width - b.width)) / 2,
  );
  return distance(a.at, b.at) < reach;
}

/** A page with the proportions of the paper that a note names is that paper, whatever size it has been given since. */
function onPage(
  { ratio }: ScaleNote,
  paper: Paper | undefined,
  { viewBox, metresPerPageUnit }: Page,
): Pick<StatedScale, "metresPerUnit" | "objection"> {
  const scaled = (onPaper: number): number => Number((ratio * onPaper).toPrecision(12));
  const asWritten = metresPerPageUnit === null ? null : scaled(metresPerPageUnit);
  if (!paper || !viewBox)
    return {
      metresPerUnit: asWritten,
      objection: asWritten === null ? "the file states no paper size" : null,
    };
  const [long, short] = [Math.max(viewBox[2], viewBox[3]), Math.min(viewBox[2], viewBox[3])];
  const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < PAPER_SLACK;
  if (!isNear(long / short, paper.sides[0] / paper.sides[1]))
    return { metresPerUnit: asWritten, objection: `the page is not shaped like ${paper.name}` };
  const isOwnPaper = isNear(long * (metresPerPageUnit ?? 0), paper.sides[0]);
  return { metresPerUnit: isOwnPaper ? asWritten : scaled(paper.sides[0] / long), objection: null };
}
