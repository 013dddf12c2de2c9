import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import {
  arrange,
  cellRings,
  chainBoundary,
  defaultTolerance,
  EdgeKind,
  evenDepthCells,
  findBridges,
} from "../../src/arrangement/index.js";
import { boundaryOperators } from "../../src/lar/plane-operators.js";
import { multiply, multiplyChain } from "../../src/lar/sparse.js";
import { decodeSvg, readSvg } from "../../src/svg/index.js";
import { seededRandom } from "../support/random.js";
import { hasShared, sharedFolder, sharedPlans } from "../support/shared.js";
import { box, islands } from "./drawings.js";
import fixtures from "./fixtures/lines.json";
import { checkInvariants, range, sum } from "./invariants.js";

const arrangeFixture = (wanted) =>
  arrange(Float64Array.from(fixtures.find(({ name }) => name === wanted).segments));
const segmentsOf = (plan) =>
  readSvg(decodeSvg(readFileSync(path.join(sharedFolder, "plans", plan))).text).segments;
const ascending = (values) => [...values].sort((a, b) => a - b);

function expectFacade(facade) {
  expect([facade.vertices.length / 2, facade.edges.length / 2, facade.cellAreas.length]).toEqual([
    40, 40, 10,
  ]);
  expect([...facade.cycleDepths]).toEqual([0, 1, 1, 1, 1, 1, 1, 2, 2, 3]);
  expect(findBridges(facade).vertices).toHaveLength(2 * 9);
  expect(ascending(evenDepthCells(facade).map((cell) => cellRings(facade, cell).flat().length))).toEqual([
    4, 8, 28,
  ]);
}

describe("the figures of the LAR reports", () => {
  it("orthogonal lines", () => {
    const { vertices, edgeKinds, cycleDepths, cellAreas } = arrangeFixture("orthogonal example");
    expect([vertices.length / 2, edgeKinds.length, cycleDepths.length]).toEqual([13, 16, 2]);
    expect(edgeKinds.filter((kind) => kind === EdgeKind.dangling)).toHaveLength(2);
    expect(ascending(cellAreas)).toEqual([6, 6, 12, 16]);
  });

  it("dwelling", () => {
    const { vertices, cellAreas } = arrangeFixture("dwelling");
    expect([vertices.length / 2, cellAreas.length, sum(cellAreas)]).toEqual([31, 11, 474]);
  });

  it("a drawing nested like the facade", () => {
    const windows = range(6).flatMap((i) => box(2 + 12 * i, 2, 10, 16));
    expectFacade(
      arrange(
        Float64Array.from([
          ...box(0, 0, 80, 20),
          ...windows,
          ...box(4, 4, 6, 5),
          ...box(4, 11, 6, 5),
          ...box(6, 6, 1, 1),
        ]),
      ),
    );
  });

  it.runIf(hasShared)("facade", () => expectFacade(arrange(segmentsOf("lar-cc/facade.svg"))));
});

describe("boundary operators", () => {
  it("give ∂∂ = 0, and the oriented boundary of any chain", () => {
    for (const seed of range(30)) {
      const random = seededRandom(seed);
      const arrangement = arrange(Float64Array.from(islands(random)));
      const { edges, cells } = boundaryOperators(arrangement);
      expect(cells.values).toHaveLength(arrangement.ringHalfEdges.length);
      expect(multiply(edges, cells).values).toHaveLength(0);
      expect(multiply(edges, cells, { mod2: true }).values).toHaveLength(0);

      const chain = Uint8Array.from(arrangement.cellAreas, () => (random() < 0.5 ? 1 : 0));
      const product = [...multiplyChain(cells, chain)];
      expect(chainBoundary(arrangement, chain)).toEqual(
        product.flatMap((sign, edge) => (sign ? [2 * edge + (sign < 0 ? 1 : 0)] : [])),
      );
    }
  });
});

describe.runIf(hasShared)("real plans", () => {
  it.each(sharedPlans())("%s keeps every invariant", (plan) => {
    const segments = segmentsOf(plan);
    for (const tolerance of [0, defaultTolerance(segments)]) {
      expect(() => checkInvariants(arrange(segments, { tolerance }), segments)).not.toThrow();
    }
  });
});
