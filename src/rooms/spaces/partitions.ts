import type { Space, Spaces } from "./spaces.js";

/** Pairs of spaces with a wall between them, which must not be joined through a stair or a desk against it. */
export class Partitions {
  /** For each space, a cell of each space that it is parted from. */
  private readonly others = new Map<Space, number[]>();

  constructor(private readonly spaces: Spaces) {}

  add(a: number, b: number): void {
    this.othersOf(a).push(b);
    this.othersOf(b).push(a);
  }

  /** Returns whether the cells are now in one space. */
  joinUnlessParted(a: number, b: number): boolean {
    const { spaces } = this;
    if (spaces.of(a) === spaces.of(b)) return true;
    const [lesser, greater] = this.othersOf(a).length < this.othersOf(b).length ? [a, b] : [b, a];
    const [few, many] = [this.othersOf(lesser), this.othersOf(greater)];
    if (few.some((cell) => spaces.of(cell) === spaces.of(greater))) return false;
    for (const cell of few) many.push(cell);
    spaces.join(a, b);
    this.others.set(spaces.of(a), many);
    return true;
  }

  private othersOf(cell: number): number[] {
    const space = this.spaces.of(cell);
    if (!this.others.has(space)) this.others.set(space, []);
    return this.others.get(space)!;
  }
}
