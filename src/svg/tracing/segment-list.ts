import type { Box } from "../../geometry/box.js";
import { limitError, readerLimits } from "../limits.js";

/** Segments in arrays that grow, laid out as in `Drawing`. */
export class SegmentList {
  count = 0;
  coordinates: Float64Array;
  shapes: Int32Array;
  flags: Uint8Array;

  constructor(capacity = 8) {
    this.coordinates = new Float64Array(4 * capacity);
    this.shapes = new Int32Array(capacity);
    this.flags = new Uint8Array(capacity);
  }

  push(x1: number, y1: number, x2: number, y2: number, shape: number, flags: number): void {
    if (this.count === this.flags.length) this.grow();
    const { coordinates } = this;
    const at = 4 * this.count;
    coordinates[at] = x1;
    coordinates[at + 1] = y1;
    coordinates[at + 2] = x2;
    coordinates[at + 3] = y2;
    this.shapes[this.count] = shape;
    this.flags[this.count++] = flags;
  }

  copy({ coordinates, shapes, flags }: SegmentList, segment: number): void {
    const at = 4 * segment;
    this.push(
      coordinates[at],
      coordinates[at + 1],
      coordinates[at + 2],
      coordinates[at + 3],
      shapes[segment],
      flags[segment],
    );
  }

  /** The bounding box of the segments from `first` on, of which there must be some. */
  boxFrom(first: number): Box {
    const { coordinates } = this;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 4 * first; i < 4 * this.count; i += 2) {
      left = Math.min(left, coordinates[i]);
      right = Math.max(right, coordinates[i]);
      top = Math.min(top, coordinates[i + 1]);
      bottom = Math.max(bottom, coordinates[i + 1]);
    }
    return [left, top, right - left, bottom - top];
  }

  private grow(): void {
    if (this.count >= readerLimits.segments) throw limitError("segments");
    const larger = new SegmentList(Math.min(readerLimits.segments, 4 * this.count + 8));
    larger.coordinates.set(this.coordinates);
    larger.shapes.set(this.shapes);
    larger.flags.set(this.flags);
    ({ coordinates: this.coordinates, shapes: this.shapes, flags: this.flags } = larger);
  }
}
