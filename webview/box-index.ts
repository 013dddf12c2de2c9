import RBush, { type BBox } from "rbush";

/** Past this many items, runs of them share an entry. Items come in reading order, so a run is compact. */
const MOST_ENTRIES = 10_000;

type Run = BBox & { first: number; end: number };

/** Finds things by their boxes: left, top, right and bottom for each. */
export class BoxIndex {
  private readonly whole: BBox;
  private readonly runs: Run[] = [];
  private tree: RBush<Run> | undefined;

  constructor(readonly boxes: Float64Array) {
    const count = boxes.length / 4;
    const run = Math.ceil(count / MOST_ENTRIES);

    for (let first = 0; first < count; first += run) {
      const entry = {
        minX: Infinity,
        minY: Infinity,
        maxX: -Infinity,
        maxY: -Infinity,
        first,
        end: Math.min(first + run, count),
      };
      for (let i = 4 * first; i < 4 * entry.end; i += 4) {
        entry.minX = Math.min(entry.minX, boxes[i]);
        entry.minY = Math.min(entry.minY, boxes[i + 1]);
        entry.maxX = Math.max(entry.maxX, boxes[i + 2]);
        entry.maxY = Math.max(entry.maxY, boxes[i + 3]);
      }
      this.runs.push(entry);
    }
    const least = (side: "minX" | "minY"): number =>
      this.runs.reduce((value, it) => Math.min(value, it[side]), Infinity);
    const most = (side: "maxX" | "maxY"): number =>
      this.runs.reduce((value, it) => Math.max(value, it[side]), -Infinity);
    this.whole = { minX: least("minX"), minY: least("minY"), maxX: most("maxX"), maxY: most("maxY") };
  }

  /** In ascending order. */
  search(box: BBox): number[] {
    const { boxes } = this;
    const found: number[] = [];
    for (const { first, end } of this.runsIn(box)) {
      for (let item = first, i = 4 * first; item < end; item++, i += 4)
        if (
          boxes[i] <= box.maxX &&
          boxes[i + 1] <= box.maxY &&
          boxes[i + 2] >= box.minX &&
          boxes[i + 3] >= box.minY
        )
          found.push(item);
    }
    return found;
  }

  /** The whole plan is in view after most edits, and then no tree is needed. */
  private runsIn(box: BBox): readonly Run[] {
    const { minX, minY, maxX, maxY } = this.whole;
    if (box.minX <= minX && box.minY <= minY && box.maxX >= maxX && box.maxY >= maxY) return this.runs;
    this.tree ??= new RBush<Run>().load(this.runs);
    return this.tree.search(box).sort((a, b) => a.first - b.first);
  }
}

/** Remembers what `derive` gives for each scene, for as long as the scene lives. */
export function perObject<Key extends object, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, derive(key));
    return known.get(key)!;
  };
}
