import type { PlacedText, SourceRange } from "../drawing.js";
import { Budget } from "../limits.js";
import type { Placed } from "../placed.js";
import type { Source } from "../source.js";
import { passesClip } from "../tracing/clip.js";
import { layOutBoxedText } from "./boxed-text.js";
import { layOutText } from "./svg-text.js";
import { createRun, estimateWidth, extendRun, type Run } from "./text-runs.js";

interface Line {
  readonly run: Run;
  readonly names: readonly string[];
  readonly range: SourceRange;
}

/** A converter that writes a word in pieces writes them this short; longer neighbours are labels of their own. */
const LONGEST_FRAGMENT = 3;

/** Gathers the text of a drawing into lines. */
export class TextList {
  private readonly lines: Line[] = [];
  private readonly characters = new Budget("textCharacters");
  private readonly clipSteps = new Budget("clipSteps");
  private last = { length: 0, isNumber: false };

  constructor(private readonly source: Source) {}

  /** The text of a `text`, `foreignObject` or `flowRoot`. */
  layOut(placed: Placed): Run[] {
    const layOut = placed.element.name === "text" ? layOutText : layOutBoxedText;
    return layOut(placed, this.source, this.characters);
  }

  /** MuPDF draws a letter as a `use` of an outline one unit high, with y up, and says which letter it is. */
  layOutGlyph(use: Placed, letter: string): Run[] {
    this.characters.spend(letter.length);
    return [createRun(letter, 0, 0.35, estimateWidth(letter, 1), 1, use.transform)];
  }

  add(runs: readonly Run[], { element, use, clip }: Placed, names: readonly string[]): void {
    const range = (use ?? element).range;
    const length = runs.reduce((sum, run) => sum + run.text.length, 0);
    // Two whole numbers side by side are those of two narrow rooms.
    const isNumber = /^\d{2,}$/.test(
      runs
        .map(({ text }) => text)
        .join("")
        .trim(),
    );
    const carriesOn =
      Math.min(length, this.last.length) <= LONGEST_FRAGMENT && !(isNumber && this.last.isNumber);
    this.last = { length, isNumber };
    runs.forEach((run, i) => {
      const [x, y] = centreOf(run);
      if (!Number.isFinite(x + y + run.size) || !passesClip(clip, x, y, this.clipSteps)) return;
      const last = i > 0 || carriesOn ? this.lines.at(-1) : undefined;
      if (!(last && extendRun(last.run, run)) && run.text.trim() !== "")
        this.lines.push({ run, names, range });
    });
  }

  toArray(): PlacedText[] {
    return this.lines.map(({ run, names, range }) => {
      const { width, angle, size } = run;
      return {
        text: run.text.replace(/\s+/g, " ").trim(),
        at: centreOf(run),
        size,
        width,
        angle,
        names,
        range,
      };
    });
  }
}

function centreOf({ x, y, width, angle }: Run): [number, number] {
  return [x + (Math.cos(angle) * width) / 2, y + (Math.sin(angle) * width) / 2];
}
