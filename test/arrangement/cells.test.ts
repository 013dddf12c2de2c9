import { describe, expect, it } from "vitest";
import {
  arrange,
  cellNeighbours,
  cellPerimeter,
  cellRings,
  classifyPoint,
  createLocator,
  edgeSegments,
  findBridges,
  labelCells,
  NONE,
} from "../../src/arrangement/index.js";
import { InputError, LimitError } from "../../src/errors.js";
import { seededRandom } from "../support/random.js";
import { box, islands, polygon } from "./drawings.js";
import { exactPoints, winding } from "./exact.js";
import { checkInvariants, pairs, range } from "./invariants.js";

const arrangeAll = (...shapes) => arrange(Float64Array.from(shapes.flat()));

describe("arrange", () => {
  it("gives nothing for nothing", () => {
    for (const arrangement of [arrangeAll(), arrangeAll([1, 1, 1, 1])]) {
      expect(
        [arrangement.vertices, arrangement.edges, arrangement.cellAreas].map(({ length }) => length),
      ).toEqual([0, 0, 0]);
    }
  });

  it("remembers every segment of each edge", () => {
    const arrangement = arrangeAll([0, 0, 4, 0], [6, 0, 2, 0], [4, 0, 0, 0]);
    expect(range(3).map((edge) => edgeSegments(arrangement, edge))).toEqual([[0, 2], [0, 1, 2], [1]]);
  });

  it("numbers cells in rows, even when their tops are a little uneven", () => {
    const corners = range(12).map((i) => [20 * (i % 4), 20 * (i >> 2) + ((i * 7) % 5) / 10]);
    const { points } = labelCells(arrangeAll(...corners.toReversed().map(([x, y]) => box(x, y, 10, 10))));
    expect(pairs(points)).toEqual(corners.map(([x, y]) => [expect.closeTo(x + 5), expect.closeTo(y + 5)]));
  });

  it("nests 20,000 deep without running out of stack", () => {
    const { cycleDepths } = arrange(
      Float64Array.from(range(20_000).flatMap((i) => box(-i - 1, -i - 1, 2 * i + 2, 2 * i + 2))),
    );
    expect([...cycleDepths]).toEqual(range(20_000));
  });

  it("leaves its input alone", () => {
    const segments = Float64Array.from(islands(seededRandom(1)));
    const before = segments.slice();
    arrange(segments, { tolerance: 1.1 });
    expect(segments).toEqual(before);
  });

  it("says what it expected", () => {
    expect(() => arrange([0, 0, 1, 1])).toThrow(/Float64Array/);
    expect(() => arrange(new Float64Array(5))).toThrow(/four numbers/);
    expect(() => arrangeAll(box(0, 0, 1, 1), [0, NaN, 1, 1])).toThrow(
      new InputError("Expected finite coordinates, but segment 4 has NaN."),
    );
    expect(() => arrange(new Float64Array(4), { tolerance: -1 })).toThrow(/tolerance/);
    expect(() => cellRings(arrangeAll(box(0, 0, 1, 1)), 1)).toThrow(/below 1, but got 1/);
  });

  it("refuses more crossings than its limit", () => {
    const grid = Float64Array.from(range(100).flatMap((i) => [-1, i, 100, i, i, -1, i, 100]));
    expect(arrange(grid, { maxCrossings: 12_000 }).cellAreas).toHaveLength(99 * 99);
    expect(() => arrange(grid, { maxCrossings: 9000 })).toThrow(LimitError);
    expect(() => arrange(grid, { maxCrossings: 12_000, tolerance: 500 })).toThrow(/smaller tolerance/);
  });
});

describe("measures", () => {
  it("gives perimeters with holes, and neighbours across edges only", () => {
    const arrangement = arrangeAll(box(0, 0, 10, 10), box(10, 0, 5, 10), box(4, 4, 2, 2), box(15, 10, 1, 1));
    expect(range(4).map((cell) => cellPerimeter(arrangement, cell))).toEqual([48, 30, 8, 4]);
    expect(range(4).map((cell) => cellNeighbours(arrangement, cell))).toEqual([[1, 2], [0], [0], []]);
  });

  it("puts a label in the roomy part of a bent cell", () => {
    const { points, radii } = labelCells(
      arrangeAll(polygon([0, 0], [100, 0], [100, 20], [80, 20], [80, 2], [2, 2], [2, 100], [0, 100])),
    );
    expect(points[0]).toBeGreaterThan(85);
    expect(radii[0]).toBeGreaterThan(7);
  });
});

describe("points", () => {
  it("are in, out of or on a cell", () => {
    const arrangement = arrangeAll(polygon([0, 0], [12, 0], [12, 12], [3, 9]), box(6, 2, 2, 2));
    const places = [
      [4, 2],
      [7, 3],
      [-1, 0],
      [13, 0],
      [5, 0],
      [1, 3],
      [12, 12],
      [6, 3],
      [1 + 2 ** -52, 3],
    ];
    expect(places.map(([x, y]) => classifyPoint(arrangement, 0, x, y)).join(" ")).toBe(
      "in out out out on on on on in",
    );
  });

  it("are located in the cell whose rings wind around them", () => {
    for (const seed of range(20)) {
      const random = seededRandom(seed);
      const arrangement = arrangeAll(islands(random));
      const locate = createLocator(arrangement);
      const probes = range(60).map(() => [
        random() * 34 - 2,
        Math.floor(random() * 34) - 2 + (seed % 2 ? 1e-9 : 0.5),
      ]);
      const points = exactPoints([...probes.flat(), ...arrangement.vertices]);
      const windsAround = (cell, probe) =>
        cellRings(arrangement, cell).reduce(
          (turns, ring) =>
            turns +
            winding(
              ring.map((v) => points[probes.length + v]),
              points[probe],
            ),
          0,
        );
      const expected = probes.map(
        (_, probe) => range(arrangement.cellAreas.length).find((cell) => windsAround(cell, probe)) ?? NONE,
      );
      expect(probes.map(([x, y]) => locate(x, y))).toEqual(expected);
    }
  });
});

describe("bridges", () => {
  const countBridges = (...shapes) => {
    const segments = Float64Array.from(shapes.flat());
    const arrangement = arrange(segments);
    checkInvariants(arrangement, segments);
    return findBridges(arrangement).vertices.length / 2;
  };
  const room = box(0, 0, 30, 30);

  it("are one for each hole that stands free", () => {
    expect(countBridges(room, box(5, 5, 2, 2), box(10, 10, 2, 2), box(20, 5, 2, 2))).toBe(3);
    expect(countBridges(room, box(5, 5, 2, 2), box(7, 7, 2, 2))).toBe(1);
    expect(countBridges(room, polygon([10, 0], [14, 6], [6, 6]))).toBe(0);
  });

  it("keep clear of cut and dangling edges", () => {
    expect(countBridges(room, box(10, 10, 5, 5), [0, 0, 10, 10], [18, 1, 25, 12])).toBe(1);
  });

  it("go round loose lines that hide a hole", () => {
    const spiral = polygon([12, 17], [12, 12], [18, 12], [18, 18], [10, 18], [10, 10], [20, 10]).slice(0, -4);
    expect(countBridges(room, box(14, 14, 2, 2), spiral)).toBeGreaterThan(1);
  });
});
