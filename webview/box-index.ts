import RBush, { type BBox } from "rbush";

/** Past this many items, runs of them share an entry. Items come in reading order, so a run is compact. */
const MOST_ENTRIES = 10_000;

/** Finds things by their boxes: left, top, right and bottom for each. */
export class BoxIndex {
  private readonly tree = new RBush<BBox & { first: number; end: number }>();

  constructor(readonly boxes: Float64Array) {
    const count = boxes.length / 4;
    const run = Math.ceil(count / MOST_ENTRIES);
    const entries = [];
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
      entries.push(entry);
    }
    this.tree.load(entries);
  }

  /** In ascending order. */
  search(box: BBox): number[] {
    const { boxes } = this;
    const found: number[] = [];
    for (const { first, end } of this.tree.search(box).sort((a, b) => a.first - b.first)) {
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
}

/** Remembers what `derive` gives for each scene, for as long as the scene lives. */
export function perObject<Key extends object, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, derive(key));
    return known.get(key)!;
  };
}
