import { PairList } from "../arrangement/lists.js";

/** The operands of a Boolean as closed rings. A region is a shell less its holes, and an operand a union of regions. */
export class WindingRegions {
  /** The first segment of each ring. */
  private readonly ringStarts: number[] = [0];
  readonly ringRegions: number[] = [];
  /** The first ring of each region. */
  readonly shells: number[] = [];
  readonly regionOperands: number[] = [];
  private readonly points = new PairList();

  /** Begins a region. The next ring is its shell, and those after it are its holes. */
  addRegion(operand: number): void {
    this.shells.push(this.ringRegions.length);
    this.regionOperands.push(operand);
  }

  /** Adds a ring in either direction, closed or not. */
  addRing(points: readonly ArrayLike<number>[]): void {
    this.addLoops([points]);
  }

  /** Adds loops that count as one ring, with the sum of their windings. */
  addLoops(loops: readonly (readonly ArrayLike<number>[])[]): void {
    for (const points of loops) {
      for (let i = 0; i < points.length; i++) {
        const next = points[i + 1 < points.length ? i + 1 : 0];
        this.points.push(points[i][0], points[i][1]);
        this.points.push(next[0], next[1]);
      }
    }
    this.ringStarts.push(this.points.count / 2);
    this.ringRegions.push(this.shells.length - 1);
  }

  segments(): Float64Array {
    return this.points.toFloats();
  }

  segmentRings(): Int32Array {
    const rings = new Int32Array(this.points.count / 2);
    for (let ring = 0; ring < this.ringRegions.length; ring++)
      rings.fill(ring, this.ringStarts[ring], this.ringStarts[ring + 1]);
    return rings;
  }
}
