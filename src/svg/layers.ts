import type { Layer, ReadOptions } from "./drawing.js";
import type { Name } from "./names.js";
import { parseColour } from "./style/paint.js";

const MOST_LAYERS = 10_000;
const [INCLUDED, EXCLUDED] = [1, 2];

interface Counts {
  shapes: number;
  segments: number;
  texts: number;
  kept: number;
}

interface Tally extends Counts {
  readonly name: Name;
  /** How many elements with this name the walk is inside. */
  depth: number;
}

interface Pattern {
  readonly text: string;
  readonly effect: number;
  readonly matches: (name: Name) => boolean;
  isUsed: boolean;
}

/** Follows the walk, to count what each layer holds and to say what the user's choice of layers keeps. */
export class Layers {
  private readonly patterns: Pattern[];
  private readonly includesAll: boolean;
  private readonly tallies = new Map<string, Tally>();
  private readonly totals: Counts = { shapes: 0, segments: 0, texts: 0, kept: 0 };
  private readonly stack: { tallies: Tally[]; effects: number }[] = [];
  private effects = 0;
  private readonly strokes = new Map<string, { tally: Tally | null; effects: number }>();

  constructor({ include = [], exclude = [] }: ReadOptions) {
    this.patterns = [
      ...include.map((text) => createPattern(text, INCLUDED)),
      ...exclude.map((text) => createPattern(text, EXCLUDED)),
    ];
    this.includesAll = include.length === 0;
  }

  enter(names: readonly Name[]): void {
    const tallies = names.flatMap((name) => (name.isListed && this.tallyOf(name)) || []);
    for (const tally of tallies) if (tally.depth++ === 0) addCounts(tally, this.totals, -1);
    this.stack.push({ tallies, effects: this.effects });
    for (const name of names) this.effects |= this.effectsOf(name);
  }

  leave(): void {
    const { tallies, effects } = this.stack.pop()!;
    for (const tally of tallies) if (--tally.depth === 0) addCounts(tally, this.totals, 1);
    this.effects = effects;
  }

  /** Counts a shape, and says whether to keep it. */
  addShape(stroke: string | null, segments: number): boolean {
    const layer = stroke === null ? null : this.strokeLayer(stroke);
    const effects = this.effects | (layer?.effects ?? 0);
    const isKept = effects === INCLUDED || (effects === 0 && this.includesAll);
    countShape(this.totals, segments, isKept);
    if (layer?.tally) countShape(layer.tally, segments, isKept);
    return isKept;
  }

  /** Text stays unless it is excluded: those who include only the walls still want their rooms named. */
  addText(): boolean {
    const isKept = (this.effects & EXCLUDED) === 0;
    this.totals.texts++;
    if (isKept) this.totals.kept++;
    return isKept;
  }

  list(): Layer[] {
    return [...this.tallies.values()]
      .filter(({ shapes, texts }) => shapes + texts > 0)
      .map(({ name: { name, kind }, shapes, segments, texts, kept }) => ({
        name,
        kind,
        shapes,
        segments,
        texts,
        included: kept > 0,
      }));
  }

  unmatched(): string[] {
    return this.patterns.filter(({ isUsed }) => !isUsed).map(({ text }) => text);
  }

  private strokeLayer(colour: string): { tally: Tally | null; effects: number } {
    let layer = this.strokes.get(colour);
    if (!layer) {
      const name: Name = { name: colour, kind: "stroke", isListed: true };
      layer = { tally: this.tallyOf(name), effects: this.effectsOf(name) };
      this.strokes.set(colour, layer);
    }
    return layer;
  }

  private tallyOf(name: Name): Tally | null {
    const key = `${name.kind}:${name.name}`;
    if (!this.tallies.has(key) && this.tallies.size < MOST_LAYERS) {
      this.tallies.set(key, { name, depth: 0, shapes: 0, segments: 0, texts: 0, kept: 0 });
    }
    return this.tallies.get(key) ?? null;
  }

  private effectsOf(name: Name): number {
    let effects = 0;
    for (const pattern of this.patterns) {
      if (!pattern.matches(name)) continue;
      pattern.isUsed = true;
      effects |= pattern.effect;
    }
    return effects;
  }
}

function countShape(counts: Counts, segments: number, isKept: boolean): void {
  counts.shapes++;
  counts.segments += segments;
  if (isKept) counts.kept++;
}

function addCounts(counts: Counts, more: Counts, sign: number): void {
  counts.shapes += sign * more.shapes;
  counts.segments += sign * more.segments;
  counts.texts += sign * more.texts;
  counts.kept += sign * more.kept;
}

function createPattern(text: string, effect: number): Pattern {
  const [, wantedKind, words] = /^(?:(layer|group|class|stroke):)?(.*)$/s.exec(text.trim())!;
  const pieces = fold(words).split("*");
  const colour = parseColour(words)?.hex;
  const matches = ({ name, kind }: Name): boolean => {
    if (wantedKind && kind !== wantedKind) return false;
    if (kind === "stroke") return colour ? name === colour : matchesPieces(name, pieces);
    // A name may also be asked for as in CSS: `.class` or `#id`.
    return ["", kind === "class" ? "." : "#"].some((mark) => matchesPieces(mark + fold(name), pieces));
  };
  return { text, effect, matches, isUsed: false };
}

function fold(name: string): string {
  return name.normalize().toLowerCase();
}

/** Whether `name` is these pieces with anything between them. */
function matchesPieces(name: string, pieces: readonly string[]): boolean {
  if (pieces.length === 1) return name === pieces[0];
  let at = name.startsWith(pieces[0]) ? pieces[0].length : Infinity;
  for (const piece of pieces.slice(1, -1)) {
    const found = name.indexOf(piece, at);
    at = found < 0 || at > name.length ? Infinity : found + piece.length;
  }
  const last = pieces[pieces.length - 1];
  return at + last.length <= name.length && name.endsWith(last);
}
