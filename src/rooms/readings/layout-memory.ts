import type { Stroke } from "../sight/figure.js";
import type { Layout } from "../spaces/layout.js";
import { interpret, type Site } from "./interpret.js";

interface Entry {
  readonly site: Site;
  readonly layout: Layout;
}

/** Places in the file, which any edit moves, and what follows from the other fields. Every other field must agree. */
const INCIDENTAL = new Set([
  "range",
  "useRange",
  "firstSegment",
  "endSegment",
  "order",
  "group",
  "figure",
  "index",
  "traits",
]);

/**
 * The layouts of a drawing's previous version. An edit that leaves a reading's walls, doors and labels
 * alone gets the same layout, so it is not worked out again. The readings are still judged afresh.
 */
export class LayoutMemory {
  private previous: Entry[] = [];
  private current: Entry[] = [];

  /** Forgets all but the layouts that the last search used. */
  beginSearch(): void {
    if (this.current.length > 0) [this.previous, this.current] = [this.current, []];
  }

  recall(site: Site): Layout {
    const known = this.previous.find((entry) => isSameSite(entry.site, site));
    const layout = known ? rebind(known.layout, site.survey.strokes) : interpret(site);
    this.current.push({ site, layout });
    return layout;
  }
}

function isSameSite(a: Site, b: Site): boolean {
  // The strokes are those of the figures, so only their number is compared, as a quick test.
  const essenceOf = ({ survey, ...rest }: Site): unknown[] => [
    survey.strokes.length,
    rest,
    { ...survey, strokes: null },
  ];
  return isAlike(essenceOf(a), essenceOf(b));
}

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (a instanceof Set) return b instanceof Set && isAlike([...a], [...b]);
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isAlike(item, b[i]));
  const [first, second] = [a, b] as Record<string, unknown>[];
  for (const key in first) if (!INCIDENTAL.has(key) && !isAlike(first[key], second[key])) return false;
  for (const key in second) if (!(key in first)) return false;
  return true;
}

/** The same layout, told of the new version's strokes. */
function rebind(layout: Layout, strokes: readonly Stroke[]): Layout {
  const among = (old: ReadonlySet<Stroke>): Set<Stroke> =>
    new Set(strokes.filter((_, i) => old.has(layout.strokes[i])));
  return { ...layout, strokes, wallStrokes: among(layout.wallStrokes), clutter: among(layout.clutter) };
}
