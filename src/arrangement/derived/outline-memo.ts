import type { Arrangement } from "../arrangement.js";

/** Past this many bytes of outlines, all is forgotten. */
const MOST_BYTES = 8_000_000;

/** Results that depend on nothing but a small cell's rings, kept for the next cell with the very same ones. */
export class OutlineMemo<Result> {
  private readonly known = new Map<string, Result>();
  private bytes = 0;

  recall(arrangement: Arrangement, cell: number, work: () => Result): Result {
    const key = keyOf(arrangement, cell);
    const found = this.known.get(key);
    if (found !== undefined) return found;
    if (this.bytes > MOST_BYTES) {
      this.known.clear();
      this.bytes = 0;
    }
    const result = work();
    this.known.set(key, result);
    this.bytes += 2 * key.length;
    return result;
  }
}

/** The bits of each ring's length and coordinates, as text. */
function keyOf(
  { vertices, edges, cellRingStarts, ringStarts, ringHalfEdges }: Arrangement,
  cell: number,
): string {
  const numbers: number[] = [];
  for (let ring = cellRingStarts[cell]; ring < cellRingStarts[cell + 1]; ring++) {
    numbers.push(ringStarts[ring + 1] - ringStarts[ring]);
    for (let i = ringStarts[ring]; i < ringStarts[ring + 1]; i++)
      numbers.push(vertices[2 * edges[ringHalfEdges[i]]], vertices[2 * edges[ringHalfEdges[i]] + 1]);
  }
  return Reflect.apply(
    String.fromCharCode,
    null,
    new Uint16Array(new Float64Array(numbers).buffer),
  ) as string;
}
