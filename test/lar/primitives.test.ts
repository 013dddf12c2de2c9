import { describe, expect, test } from "vitest";
import * as lar from "../../src/lar/index.js";

const { PI, sin, cos, hypot, asinh } = Math;
const [R, r, t, h, p, n] = [2, 0.75, 0.5, 1.5, 1.2, 1.5];
const ramp = (x, c = p / (2 * PI)) => (x * hypot(x, c) + c * c * asinh(x / c)) / 2;
const spiral = { radius: R, innerRadius: r, pitch: p, turns: n };
const tube = { radius: R, tubeRadius: t };

/** Sizes, which parameters are curved, the measure for an angle a, and the Euler characteristics of it and its boundary. */
const primitives = {
  circle: [{ radius: R }, [1], (a) => a * R, 0, 0],
  helix: [{ radius: R, pitch: p, turns: n }, [1], () => n * hypot(2 * PI * R, p), 1, 2],
  disk: [{ radius: R }, [1, 0], (a) => (a * R * R) / 2, 1, 0],
  ring: [{ radius: R, innerRadius: r }, [1, 0], (a) => (a * (R * R - r * r)) / 2, 0, 0],
  helicoid: [spiral, [1, 1], () => 2 * PI * n * (ramp(R) - ramp(r)), 1, 0],
  cylinder: [{ radius: R, height: h }, [1, 0], (a) => a * R * h, 0, 0],
  sphere: [{ radius: R }, [1, 1], (a) => 2 * a * R * R, 2, 0],
  toroidal: [tube, [1, 1], (a) => a * R * 2 * PI * t, 0, 0],
  crown: [tube, [1, 1], (a) => a * t * (PI * R + 2 * t), 0, 0],
  box: [{ min: [-1, 0, 1], max: [1, 3, 5] }, [0, 0, 0], () => 24, 1, 2],
  solidHelicoid: [{ ...spiral, thickness: 0.3 }, [1, 0, 0], () => n * PI * (R * R - r * r) * 0.3, 1, 2],
  ball: [{ radius: R }, [1, 1, 0], (a) => (2 * a * R ** 3) / 3, 1, 2],
  rod: [{ radius: R, height: h }, [1, 0, 0], (a) => (a * R * R * h) / 2, 1, 2],
  hollowCylinder: [
    { radius: R, innerRadius: r, height: h },
    [1, 0, 0],
    (a) => (a * (R * R - r * r) * h) / 2,
    0,
    0,
  ],
  hollowSphere: [{ radius: R, innerRadius: r }, [1, 1, 0], (a) => (2 * a * (R ** 3 - r ** 3)) / 3, 2, 4],
  torus: [tube, [1, 1, 0], (a) => a * R * PI * t * t, 0, 0],
  pizza: [tube, [1, 1, 0], (a) => a * (R * R * t + (PI * R * t * t) / 2 + (2 * t ** 3) / 3), 1, 2],
};

describe.each(Object.entries(primitives))("%s", (name, [sizes, curved, closedForm, euler, boundaryEuler]) => {
  const make = (steps, more) => lar[name]({ ...sizes, shape: curved.map((is) => (is ? steps : 2)), ...more });
  const takesAngle = name !== "box" && !("turns" in sizes);

  test.each(takesAngle ? [2 * PI, 2] : [undefined])("converges quadratically at angle %s", (angle) => {
    const [coarse, fine] = [16, 32].map((steps) =>
      Math.abs(lar.measure(make(steps, angle && { angle })) / closedForm(angle) - 1),
    );
    expect(fine).toBeLessThan(0.02);
    expect(fine).toBeLessThan(coarse / 3.7 + 1e-12);
  });

  test.each(["cuboid", "simplex"])("has the right topology and orientation in %s cells", (cells) => {
    for (const steps of "turns" in sizes ? [7] : [3, 4, 7]) {
      const model = make(steps, { cells });
      const outline = lar.boundary(model);
      expect([lar.eulerCharacteristic(model), lar.eulerCharacteristic(outline)]).toEqual([
        euler,
        boundaryEuler,
      ]);
      // With all cells oriented alike, the signed boundary is the one mod 2.
      const signed = lar.multiplyChain(
        lar.boundaryMatrix(model).matrix,
        model.cells.map(() => 1),
      );
      expect(signed.reduce((sum, value) => sum + Math.abs(value), 0)).toBe(outline.cells.length);
      if (model.cellDimension === model.dimension && !("turns" in sizes))
        expect(lar.enclosedMeasure(outline)).toBeCloseTo(lar.measure(model), 9);
    }
  });

  test("has defaults, and refuses an unknown option", () => {
    expect(lar.measure(lar[name]())).toBeGreaterThan(0);
    expect(() => lar[name]({ raduis: 1 })).toThrow(new RegExp(`^${name}: expected one of .*"raduis"`));
  });
});

test("closed primitives face outwards at any size", () => {
  for (const radius of [1e-9, 1, 1e9]) {
    expect(lar.enclosedMeasure(lar.sphere({ radius })) / radius ** 3).toBeCloseTo((4 * PI) / 3, 0);
    expect(lar.eulerCharacteristic(lar.sphere({ radius }))).toBe(2);
  }
  expect(lar.enclosedMeasure(lar.toroidal())).toBeCloseTo((2 * PI * PI) / 16, 1);
  expect(lar.enclosedMeasure(lar.boundary(lar.solidHelicoid()))).toBeCloseTo(2 * PI * 0.75 * 0.1, 1);
});

test("the second angle cuts a band or a part of the tube", () => {
  const shape = [90, 30];
  expect(lar.measure(lar.sphere({ latitudeAngle: 1, shape }))).toBeCloseTo(4 * PI * sin(0.5), 1);
  expect(lar.measure(lar.toroidal({ ...tube, tubeAngle: 1, shape }))).toBeCloseTo(
    2 * PI * t * (R + t * sin(1)),
    1,
  );
});

test.each([
  [() => lar.disk({ angle: 360 }), "angle to be in radians, at most 2π, got 360"],
  [() => lar.ring({ innerRadius: 2 }), "innerRadius to be less than radius"],
  [() => lar.ball({ radius: -1 }), "radius to be a number above 0"],
  [() => lar.sphere({ shape: [8] }), "shape to list 2 whole numbers"],
  [() => lar.circle({ shape: [2] }), "shape[0] to be at least 3"],
  [() => lar.box({ min: [0, 0], max: [1, 0] }), "max to be above [0, 0]"],
  [() => lar.helix({ turns: 1e12 }), "more than 20,000,000"],
  [() => lar.intervals([2, 2], [1]), "2 sizes"],
  [() => lar.mapModel(lar.domain([2]), ([x]) => [1 / x]), "[0] to map to a list of finite numbers"],
])("bad arguments say what was expected: %#", (call, words) => expect(call).toThrow(words));

describe.each([["cuboid"], ["simplex"]])("%s grids", (cells) => {
  test.each([[[3]], [[3, 2]], [[2, 3, 2]], [[2, 1, 2, 2]], [[1, 2, 1, 1, 1]]])("of shape %j", (shape) => {
    const grid = lar.intervals(
      shape,
      shape.map(() => [-1, 1]),
      { cells },
    );
    const count = shape.reduce((product, steps, k) => product * steps * (cells === "simplex" ? k + 1 : 1), 1);
    expect(grid.cells).toHaveLength(count);
    expect(lar.measure(grid)).toBeCloseTo(2 ** shape.length, 9);
    expect(lar.eulerCharacteristic(grid)).toBe(1);
    if (shape.length > 1) expect(lar.enclosedMeasure(lar.boundary(grid))).toBeCloseTo(2 ** shape.length, 9);
    for (let upper = lar.boundaryMatrix(grid); upper.facets.cellDimension > 0;) {
      const lower = lar.boundaryMatrix(upper.facets);
      expect(upper.matrix.values.length).toBeGreaterThan(0);
      expect(lar.multiply(lower.matrix, upper.matrix).values).toHaveLength(0);
      upper = lower;
    }
  });
});

test("weld closes the seam of a mapped domain", () => {
  const open = lar.mapModel(lar.domain([8]), [([u]) => cos(2 * PI * u), ([u]) => sin(2 * PI * u)]);
  expect([open.V.length, lar.weld(open).V.length, lar.weld(open).cells.length]).toEqual([9, 8, 8]);
});

test("weld does not let a chain of near points swallow a length", () => {
  const { V } = lar.weld(lar.intervals([100], [100]), { tolerance: 1.5 });
  expect(V.flat()).toEqual(Array.from({ length: 51 }, (_, k) => 2 * k));
});
