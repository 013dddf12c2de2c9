import { describe, expect, it } from "vitest";
import {
  arrange,
  boundaryVertices,
  chainArea,
  chainBoundary,
  chainPolygons,
  createLocator,
  evenDepthCells,
  incidentCells,
  labelCells,
} from "../../src/arrangement/index.js";
import {
  chainModel,
  combine,
  commonComplex,
  complement,
  difference,
  intersection,
  mergeVertices,
  union,
  xor,
} from "../../src/boolean/index.js";
import { box, islands, transform } from "../arrangement/drawings.js";
import { pairs, range, sum } from "../arrangement/invariants.js";
import { seededRandom } from "../support/random.js";

describe("the figures of the LAR reports", () => {
  it("merges 6 and 9 vertices into 12, of which 3 are shared", () => {
    const first = pairs([1, 1, 3, 3, 3, 1, 2, 3, 2, 1, 1, 3]);
    const second = pairs([1, 1, 1, 3, 2, 3, 2, 2, 3, 2, 0, 1, 0, 0, 2, 0, 3, 0]);
    const { V, firstOnly, shared, secondOnly, firstIndices, secondIndices } = mergeVertices(first, second);
    expect([V.length, firstOnly, shared, secondOnly]).toEqual([12, 3, 3, 6]);
    expect(firstIndices.map((vertex) => V[vertex])).toEqual(first);
    expect(secondIndices.map((vertex) => V[vertex])).toEqual(second);
    expect([Math.max(...firstIndices), Math.min(...secondIndices)]).toEqual([5, 3]);
  });

  it("combines general cells", () => {
    const blue = {
      V: pairs([0, 5, 6, 5, 0, 2, 3, 2, 6, 2, 0, 0, 3, 0, 3, -2, 6, -2]),
      FV: [
        [2, 3, 5, 6],
        [0, 1, 2, 3, 4],
        [3, 4, 6, 7, 8],
      ],
    };
    const red = {
      V: pairs([3, 6, 7, 6, 0, 5, 3, 5, 3, 4, 7, 4, 3, 2, 7, 2, 0, 0, 3, 0, 6, 0, 6, 2]),
      FV: [
        [0, 1, 3, 4, 5],
        [2, 3, 4, 6, 8, 9],
        [6, 9, 10, 11],
        [4, 5, 6, 7, 11],
      ],
    };
    const {
      arrangement,
      chains: [a, b],
    } = commonComplex([blue, red]);
    const results = [
      a,
      b,
      union(a, b),
      intersection(a, b),
      difference(a, b),
      difference(b, a),
      xor(a, b),
      complement(a),
    ];
    expect(results.map((chain) => chainArea(arrangement, chain))).toEqual([36, 37, 43, 30, 6, 7, 13, 7]);
  });
});

describe("a common complex", () => {
  const rooms = arrange(Float64Array.from([...box(0, 0, 2, 2), ...box(2, 0, 2, 2)]));
  const strip = { V: pairs([1, 1, 5, 1, 5, 3, 1, 3]), FV: [[0, 1, 2, 3]] };

  it("keeps inner walls, and where each piece came from", () => {
    const result = combine("intersection", [rooms, strip]);
    const { V, EV, FV, origins } = chainModel(result, result.chain);
    expect([V.length, EV.length, FV.length]).toEqual([6, 7, 2]);
    expect(origins).toEqual([
      [0, 0],
      [1, 0],
    ]);
    expect(chainPolygons(result.arrangement, result.chain).map((rings) => rings.length)).toEqual([1]);
  });

  it("gives the boundary vertices of a chain, and the cells at a vertex", () => {
    const grid = arrange(Float64Array.from(range(4).flatMap((i) => box(i % 2, i >> 1, 1, 1))));
    expect(boundaryVertices(grid, [0, 1, 2, 3])).toEqual([0, 1, 2, 3, 5, 6, 7, 8]);
    expect([[4], [1], [0, 8]].map((vertices) => incidentCells(grid, vertices))).toEqual([
      [0, 1, 2, 3],
      [0, 1],
      [0, 3],
    ]);
    // Two squares that touch at a corner are two polygons.
    expect(chainPolygons(grid, Uint8Array.of(1, 0, 0, 1))).toEqual([[[0, 1, 4, 3]], [[4, 5, 8, 7]]]);
  });

  it("reads a non-convex face from the order of its vertices", () => {
    const { arrangement, chains } = commonComplex([
      { V: pairs([0, 0, 4, 0, 4, 1, 1, 1, 1, 4, 0, 4]), FV: [range(6)] },
    ]);
    expect(chainArea(arrangement, chains[0])).toBe(7);
  });

  it("reads notches and holes from EV, whatever the order of a face's vertices", () => {
    for (const seed of range(25)) {
      const random = seededRandom(seed);
      const first = commonComplex([arrange(Float64Array.from(islands(random)))]);
      const model = chainModel(first, first.chains[0]);
      const { arrangement, origins } = commonComplex([
        { ...model, FV: model.FV.map((face) => face.toSorted()) },
      ]);
      expect([...origins[0]], `seed ${seed}`).toEqual(range(model.FV.length));
      expect(arrangement.cellAreas).toEqual(first.arrangement.cellAreas);
    }
  });

  it("agrees with point location in each of three operands, and holds De Morgan's laws", () => {
    for (const seed of range(20)) {
      const random = seededRandom(seed);
      const inputs = range(3).map((i) =>
        arrange(transform(islands(random), { angle: i * seed, dx: 5e5 + i, dy: 4e6 })),
      );
      const { arrangement, chains, origins } = commonComplex(
        inputs.map((input) => ({ arrangement: input, cells: evenDepthCells(input) })),
      );
      const { points, radii } = labelCells(arrangement);
      inputs.forEach((input, i) => {
        const [locate, solid] = [createLocator(input), evenDepthCells(input)];
        const roomy = range(radii.length).filter((cell) => radii[cell] > 1e-6);
        const located = roomy.map((cell) => locate(points[2 * cell], points[2 * cell + 1]));
        expect(roomy.map((cell) => origins[i][cell])).toEqual(
          located.map((cell) => (solid.includes(cell) ? cell : -1)),
        );
        expect(chainArea(arrangement, chains[i])).toBeCloseTo(
          sum(solid.map((cell) => input.cellAreas[cell])),
          5,
        );
      });
      expect(complement(union(...chains))).toEqual(intersection(...chains.map(complement)));
      expect(complement(intersection(...chains))).toEqual(union(...chains.map(complement)));
      expect(chainBoundary(arrangement, chains[0])).toEqual(
        chainBoundary(
          arrangement,
          range(radii.length).filter((cell) => chains[0][cell]),
        ),
      );
    }
  });

  it("says what it expected", () => {
    const bent = pairs([0, 0, 4, 0, 4, 1, 1, 1, 1, 4, 0, 4]);
    expect(() => commonComplex([strip, { V: bent, FV: [[0, 2, 1, 3, 4, 5]] }])).toThrow(
      /Face 0 of operand 1 is not convex.*Give its edges/,
    );
    expect(() => commonComplex([{ ...strip, EV: [[0, 1]] }])).toThrow(/do not enclose face 0/);
    expect(() => commonComplex([{ ...strip, FV: [[0, 1, 9]] }])).toThrow(/indices into V in face 0/);
    expect(() => commonComplex([{ V: [[0, 0, 0]], FV: [] }])).toThrow(/two finite coordinates at vertex 0/);
    const [flat, raised] = [
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      [
        [0, 0, 1],
        [1, 0, 1],
        [0, 1, 1],
      ],
    ];
    expect(() => commonComplex([{ V: flat, cells: [[0, 1]], cellDimension: 1 }])).toThrow(
      /dimension 1 in a space of 2/,
    );
    expect(() => commonComplex([{ V: raised, cells: [[0, 1, 2]], cellDimension: 2 }])).toThrow(
      /dimension 2 in a space of 3/,
    );
    expect(() => commonComplex(strip)).toThrow(/array of operands/);
    expect(() => union(Uint8Array.of(1), Uint8Array.of(1, 0))).toThrow(/same length/);
    expect(() => mergeVertices([[0, 0]], [[1]])).toThrow(/point 0 of the second set/);
  });
});
