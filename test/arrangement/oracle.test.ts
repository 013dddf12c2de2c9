import { describe, expect, it } from "vitest";
import { segments as workload } from "../../bench/workloads.mjs";
import { polygonizeWithGeos } from "../../bench/peers/geos-wasm.mjs";
import { arrange, EdgeKind, edgeLength } from "../../src/arrangement/index.js";
import { seededRandom } from "../support/random.js";
import { islands, smallGrid, throughOnePoint, transform } from "./drawings.js";
import { checkInvariants, pairs, range, sum } from "./invariants.js";

/** Rounding leaves the two engines different specks, far below any true cell of these drawings. */
const withoutSpecks = (areas) => [...areas].filter((area) => area > 1e-8).sort((a, b) => a - b);
const closeToEach = (areas) => withoutSpecks(areas).map((area) => expect.closeTo(area, 6));

describe("against GEOS", () => {
  it.each(Object.entries({ smallGrid, islands }))(
    "finds the same cells and dangling edges in %s",
    (_name, draw) => {
      for (const seed of range(100)) {
        const segments = Float64Array.from(draw(seededRandom(seed)));
        const ours = arrange(segments);
        const theirs = polygonizeWithGeos(segments);
        expect(withoutSpecks(ours.cellAreas), `seed ${seed}`).toEqual(closeToEach(theirs.areas));
        const dangling = range(ours.edgeKinds.length).filter(
          (edge) => ours.edgeKinds[edge] === EdgeKind.dangling,
        );
        expect(sum(dangling.map((edge) => edgeLength(ours, edge))), `seed ${seed}`).toBeCloseTo(
          theirs.danglingLength,
          6,
        );

        const turned = arrange(transform(segments, { angle: seed, dx: 4e5, dy: -3e5 }), { tolerance: 1e-8 });
        expect(withoutSpecks(turned.cellAreas), `seed ${seed}, turned`).toEqual(closeToEach(theirs.areas));
      }
    },
  );

  it.each(["random", "offices", "hall", "nested", "hatch"])(
    "finds the same cells in the %s workload",
    (kind) => {
      const segments = workload(kind, 400);
      expect(withoutSpecks(arrange(segments).cellAreas)).toEqual(
        closeToEach(polygonizeWithGeos(segments).areas),
      );
    },
  );
});

describe("against closed forms and brute force", () => {
  it("cuts a box into 2n cells with n lines through its middle", () => {
    for (const seed of range(60)) {
      const segments = Float64Array.from(throughOnePoint(seededRandom(seed)));
      const { cellAreas } = arrange(segments);
      expect(sum(cellAreas)).toBeCloseTo(1, 9);
      if (linesAreWellApart(segments))
        expect(cellAreas.filter((area) => area > 1e-20)).toHaveLength(2 * (segments.length / 4 - 4));
    }
  });

  it("puts two edges in one component just when no vertex separates them", () => {
    for (const seed of range(15)) {
      const { edges, edgeComponents, vertices } = arrange(Float64Array.from(islands(seededRandom(seed))));
      // With a node in the middle of each edge, removing a vertex leaves its edges in place.
      const halves = range(edges.length).map((half) => [edges[half], -1 - (half >> 1)]);
      const signatures = range(edgeComponents.length).map(() => "");
      for (const removed of range(vertices.length / 2)) {
        const sides = componentOfEachNode(halves.filter(([vertex]) => vertex !== removed));
        signatures.forEach((_, edge) => (signatures[edge] += ` ${sides(-1 - edge)}`));
      }
      const firstAlike = (keys) => keys.map((key) => keys.indexOf(key));
      expect(firstAlike([...edgeComponents]), `seed ${seed}`).toEqual(firstAlike(signatures));
    }
  });

  const far = [1e13, 1e13, 1e13 + 1, 1e13];
  const fan = range(400).flatMap((i) => [
    3,
    3,
    3 + (9 + (i % 7)) * Math.cos(i),
    3 + (9 + (i % 7)) * Math.sin(i),
  ]);
  it.each([
    ["random lines", workload("random", 700)],
    ["offices beside a far line", Float64Array.from([...workload("offices", 1500), ...far])],
    ["turned offices", transform(workload("offices", 1500), { angle: 1 })],
    ["a turned hall", transform(workload("hall", 800), { angle: 2 })],
    ["turned nested squares", transform(workload("nested", 400), { angle: 0.4 })],
    [
      "crossed hatching",
      Float64Array.from([
        ...workload("hatch", 60),
        ...transform(workload("hatch", 60), { angle: 1, dx: 40 }),
      ]),
    ],
    [
      "a fan over boxes",
      Float64Array.from([
        ...fan,
        ...fan.slice(0, 40).map((value) => (value + 3) / 2),
        ...workload("hall", 4),
      ]),
    ],
    [
      "one wall drawn in overlapping parts",
      Float64Array.from(range(150).flatMap((i) => [i, 2 * i, i + 70, 2 * i + 140])),
    ],
  ])("misses no contact in %s, which fill many buckets", (_name, segments) => {
    for (const tolerance of [0, 0.3]) {
      const arrangement = arrange(segments, { tolerance });
      expect(() => checkInvariants(arrangement, segments)).not.toThrow();
    }
  });
});

function linesAreWellApart(segments) {
  const angles = pairs(pairs(segments))
    .slice(0, -4)
    .map(([a, b]) => Math.atan2(b[1] - a[1], b[0] - a[0]));
  return angles.sort((a, b) => a - b).every((angle, i) => i === 0 || angle - angles[i - 1] > 1e-3);
}

function componentOfEachNode(links) {
  const parents = new Map();
  const root = (node) => {
    while (parents.has(node)) node = parents.get(node);
    return node;
  };
  for (const [a, b] of links) if (root(a) !== root(b)) parents.set(root(a), root(b));
  return root;
}
