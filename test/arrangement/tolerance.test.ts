import { describe, expect, it } from "vitest";
import { segments as workload } from "../../bench/workloads.mjs";
import { arrange, defaultTolerance, EdgeKind } from "../../src/arrangement/index.js";
import { seededRandom } from "../support/random.js";
import { box, transform } from "./drawings.js";
import { checkInvariants, pairs, range } from "./invariants.js";

function arrangeChecked(lines, tolerance) {
  const segments = Float64Array.from(lines);
  const arrangement = arrange(segments, { tolerance });
  checkInvariants(arrangement, segments);
  return arrangement;
}

describe("tolerance", () => {
  it("keeps the smallest gap open at 0", () => {
    expect(arrangeChecked([...box(0, 0, 4, 1), 2, 0, 2, 1 - 2 ** -53], 0).cellAreas).toHaveLength(1);
  });

  it.each([-0.09, 0.09])(
    "brings an end that is %d off onto the wall, and leaves the wall straight",
    (off) => {
      const { cellAreas, edgeKinds } = arrangeChecked([...box(0, 0, 10, 5), 4, 0, 4, 5 + off], 0.1);
      expect([...cellAreas]).toEqual([20, 30]);
      expect([...edgeKinds]).not.toContain(EdgeKind.dangling);
    },
  );

  it.each([
    [5.04, 5],
    [5.08, 5.12],
  ])("brings an end at %d, between two walls within reach, onto the nearer", (end, wall) => {
    const walls = [0, 5, 10, 5, 0, 5.12, 10, 5.12];
    for (const start of [0, 10]) {
      const { vertices } = arrangeChecked([...walls, 4, start, 4, end], 0.1);
      expect(pairs(vertices)).toContainEqual([4, wall]);
      expect(pairs(vertices)).not.toContainEqual([4, wall === 5 ? 5.12 : 5]);
    }
  });

  it("leaves a gap just wider than itself", () => {
    expect(arrangeChecked([...box(0, 0, 10, 5), 4, 0, 4, 4.89], 0.1).cellAreas).toHaveLength(1);
  });

  it("makes one wall of two that nearly overlap", () => {
    const { cellAreas } = arrangeChecked([...box(0, 0, 10, 10), ...box(9.97, 3, 6, 11)], 0.05);
    expect(cellAreas).toHaveLength(2);
  });

  it("does not let a chain of near points swallow a wall", () => {
    const chain = range(25).flatMap((i) => [10 + i * 0.04, 5, 10 + (i + 1) * 0.04, 5]);
    const { cellAreas } = arrangeChecked(
      [...box(0, 0, 10, 10), ...box(10, 0, 1, 10), ...box(11, 0, 10, 10), ...chain],
      0.1,
    );
    expect([...cellAreas].sort((a, b) => a - b)).toEqual(
      [5, 5, 100, 100].map((area) => expect.closeTo(area, 0)),
    );
  });

  it("keeps a curve whose pieces are shorter than itself", () => {
    const point = (i) => [10 * Math.cos((i * Math.PI) / 1000), 10 * Math.sin((i * Math.PI) / 1000)];
    const { cellAreas, edgeKinds } = arrangeChecked(
      range(2000).flatMap((i) => [...point(i), ...point(i + 1)]),
      0.2,
    );
    expect([...cellAreas]).toEqual([expect.closeTo(100 * Math.PI, 0)]);
    expect(new Set(edgeKinds)).toEqual(new Set([EdgeKind.boundary]));
  });

  it("recovers every room when each end is jittered", () => {
    const exact = workload("offices", 300);
    for (const seed of range(20)) {
      const random = seededRandom(seed);
      const jittered = transform(exact, { angle: seed }).map((value) => value + (random() - 0.5) * 0.06);
      const { cellAreas } = arrangeChecked(jittered, 0.1);
      expect(cellAreas, `seed ${seed}`).toHaveLength(arrange(exact).cellAreas.length);
    }
  });
});

describe("defaultTolerance", () => {
  const house = [...box(0, 0, 12, 9), ...box(0, 0, 5, 4), ...box(5, 0, 7, 4)];

  it("follows the size of the drawing, not its place", () => {
    expect(defaultTolerance(Float64Array.from(house))).toBe(0.0005);
    expect(defaultTolerance(transform(house, { scale: 1e6 }))).toBe(500);
    expect(defaultTolerance(transform(house, { dx: 4e6 }))).toBe(0.0005);
  });

  it.each([1e4, 1e9, 1e15])("ignores a stray line at %d", (far) => {
    expect(defaultTolerance(Float64Array.from([...house, far, far, far + 1, far]))).toBe(0.0005);
  });

  it.each(["nested", "hatch"])("stays below the spacing of the %s workload", (kind) => {
    const segments = workload(kind, 30_000);
    const { cellAreas } = arrange(segments, { tolerance: defaultTolerance(segments) });
    expect(cellAreas).toHaveLength(arrange(segments).cellAreas.length);
  });

  it("is 0 when there is nothing to measure", () => {
    expect(defaultTolerance(new Float64Array(0))).toBe(0);
    expect(defaultTolerance(Float64Array.of(3, 3, 3, 3))).toBe(0);
  });
});
