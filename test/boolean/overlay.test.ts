import { readFileSync } from "node:fs";
import path from "node:path";
import GeoJSONReader from "jsts/org/locationtech/jts/io/GeoJSONReader.js";
import OverlayOp from "jsts/org/locationtech/jts/operation/overlay/OverlayOp.js";
import IsValidOp from "jsts/org/locationtech/jts/operation/valid/IsValidOp.js";
import { describe, expect, it } from "vitest";
import { overlay } from "../../src/boolean/index.js";
import { doubleArea, exactPoints } from "../arrangement/exact.js";
import { range, sum } from "../arrangement/invariants.js";
import { seededRandom } from "../support/random.js";
import { hasShared, sharedFolder } from "../support/shared.js";

const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];
const ringArea = (ring) =>
  sum(
    ring
      .slice(1)
      .map(
        ([x, y], i) =>
          (ring[i][0] - ring[0][0]) * (y - ring[0][1]) - (x - ring[0][0]) * (ring[i][1] - ring[0][1]),
      ),
  ) / 2;
const area = (polygons) => sum(polygons.flat().map(ringArea));
const toJsts = (coordinates) => new GeoJSONReader().read({ type: "MultiPolygon", coordinates });
const isValid = (polygons) => new IsValidOp(toJsts(polygons)).isValid();

/** A star-shaped, so valid, polygon. */
function star(random, [x, y], radius) {
  const count = 4 + Math.floor(random() * 9);
  const ring = range(count).map((i) => {
    const [angle, reach] = [(2 * Math.PI * (i + random() * 0.8)) / count, radius * (0.3 + random())];
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
  return [[[...ring, ring[0]]]];
}

describe("overlay", () => {
  it("gives closed, dissolved rings, shells anticlockwise and holes clockwise", () => {
    expect(overlay("union", [[square(0, 0, 1)]], [[square(1, 0, 1)]])).toEqual([
      [
        [
          [0, 0],
          [2, 0],
          [2, 1],
          [0, 1],
          [0, 0],
        ],
      ],
    ]);
    expect(overlay("difference", [[square(0, 0, 3)]], [[square(1, 1, 1)]])).toEqual([
      [square(0, 0, 3), square(1, 1, 1).toReversed()],
    ]);
  });

  it("takes open and reversed rings, and a bare polygon", () => {
    expect(overlay("union", [square(0, 0, 2).slice(1).toReversed()])).toEqual([[square(0, 0, 2)]]);
  });

  it("reads a self-crossing ring by the non-zero rule", () => {
    const bowTie = [
      [0, 0],
      [2, 2],
      [2, 0],
      [0, 2],
    ];
    expect(overlay("union", [[bowTie]]).map((polygon) => area([polygon]))).toEqual([1, 1]);
    expect(area(overlay("union", [[[...square(0, 0, 2), ...square(0, 0, 1)]]]))).toBe(4);
  });

  it("leaves no crack where a shared border differs in its last digit", () => {
    const right = [
      [0.1 + 0.2, 0],
      [1, 0],
      [1, 0.3],
      [0.1 + 0.2, 0.3],
    ];
    expect(overlay("union", [[square(0, 0, 0.3)]], [[right]])).toEqual([
      [
        [
          [0, 0],
          [1, 0],
          [1, 0.3],
          [0, 0.3],
          [0, 0],
        ],
      ],
    ]);
  });

  it("takes any number of operands", () => {
    const three = [0, 1, 2].map((i) => [[square(i, 0, 3)]]);
    const areas = ["union", "intersection", "difference", "xor"].map((operation) =>
      area(overlay(operation, ...three)),
    );
    expect(areas).toEqual([15, 3, 3, 9]);
    expect(overlay("intersection", three[0], [])).toEqual([]);
    expect(overlay("union")).toEqual([]);
  });

  it("names what is wrong, and where", () => {
    expect(() =>
      overlay(
        "union",
        [],
        [
          [
            [
              [0, 0],
              [1, NaN],
              [1, 1],
            ],
          ],
        ],
      ),
    ).toThrow(/finite numbers at operand 1, polygon 0, ring 0, point 1/);
    expect(() => overlay("union", { type: "Polygon", coordinates: [] })).toThrow(/Pass its coordinates/);
    expect(() => overlay("merge", [])).toThrow(/one of union, intersection, difference, xor/);
  });

  it("agrees with JSTS", () => {
    const peers = {
      union: OverlayOp.union,
      intersection: OverlayOp.intersection,
      difference: OverlayOp.difference,
      xor: OverlayOp.symDifference,
    };
    for (const seed of range(40)) {
      const random = seededRandom(seed);
      const [a, b] = [star(random, [0, 0], 5), star(random, [random() * 4, 1], 5)];
      for (const [operation, peer] of Object.entries(peers)) {
        const result = overlay(operation, a, b);
        expect(area(result), `seed ${seed}, ${operation}`).toBeCloseTo(
          peer(toJsts(a), toJsts(b)).getArea(),
          9,
        );
        expect(isValid(result)).toBe(true);
      }
    }
  });

  it("holds the area identities and De Morgan's laws on near-coincident edges at map coordinates", () => {
    for (const seed of range(150)) {
      const random = seededRandom(seed);
      const centre = [
        [500_000, 4_649_776],
        [-2e7, 1.3e7],
        [-75.727, 45.361],
      ][seed % 3];
      const radius = Math.abs(centre[0]) * 1e-4;
      const a = star(random, centre, radius);
      const noise = () => 1 + Math.round((random() - 0.5) * 4) * 2 ** -(52 - (seed % 5) * 3);
      const b = [
        ...a.map((rings) => rings.map((ring) => ring.map(([x, y]) => [x * noise(), y * noise()]))),
        ...star(random, centre, radius / 2),
      ];
      const frame = [[square(centre[0] - 2 * radius, centre[1] - 2 * radius, 4 * radius)]];
      const not = (shape) => overlay("difference", frame, shape);
      const [either, both, onlyA, onlyB, one] = [
        overlay("union", a, b),
        overlay("intersection", a, b),
        overlay("difference", a, b),
        overlay("difference", b, a),
        overlay("xor", a, b),
      ];
      const residues = [
        area(either) + area(both) - area(a) - area(overlay("union", b)),
        area(onlyA) + area(both) - area(a),
        area(onlyA) + area(onlyB) - area(one),
        area(overlay("xor", not(either), overlay("intersection", not(a), not(b)))),
        area(overlay("xor", not(both), overlay("union", not(a), not(b)))),
      ];
      expect(Math.max(...residues.map(Math.abs)) / radius ** 2, `seed ${seed}`).toBeLessThan(1e-8);
      expect([either, both, onlyA, onlyB, one].every(isValid), `seed ${seed}`).toBe(true);
    }
  });

  it("never throws on finite input", () => {
    const values = [
      0,
      -0,
      1,
      -1,
      1 + 2 ** -52,
      0.1,
      5e-324,
      1e-310,
      -1e-200,
      1e17,
      1e200,
      Number.MAX_VALUE,
      -Number.MAX_VALUE,
    ];
    for (const seed of range(200)) {
      const random = seededRandom(seed);
      const some = (most, make) => range(Math.floor(random() * (most + 1))).map(make);
      const pool = range(5).map(() => values[Math.floor(random() * values.length)]);
      const point = () => [0, 1].map(() => pool[Math.floor(random() * pool.length)]);
      const result = overlay("xor", ...range(2).map(() => some(2, () => some(2, () => some(7, point)))));
      for (const [shell] of result)
        expect(doubleArea(exactPoints(shell.flat())) > 0n, `seed ${seed}`).toBe(true);
    }
  });

  it.runIf(hasShared)("passes the cases of polygon-clipping and JTS, with valid results", () => {
    for (const { name, op, operands, area: expected } of JSON.parse(
      readFileSync(path.join(sharedFolder, "cases/overlay.json"), "utf8"),
    )) {
      const size = Math.max(expected, sum(operands.flat(2).map((ring) => Math.abs(ringArea(ring)))));
      const result = overlay(op, ...operands);
      // A sliver as wide as the last digits of its coordinates may close.
      const rounding = 8 * Number.EPSILON * Math.max(...operands.flat(4).map(Math.abs)) ** 2;
      expect(Math.abs(area(result) - expected), `${name}, ${op}`).toBeLessThanOrEqual(1e-6 * size + rounding);
      expect(isValid(result), `${name}, ${op}`).toBe(true);
    }
  });
});
