// Operands for a union in space, each made with the library that is given.
import { randomSource } from "./workloads.mjs";

function spheres(lar, options) {
  const sphere = lar.sphere(options);
  return [sphere, lar.transform(sphere, lar.translation(0.5, 0.3, 0.2))];
}

/** At one density, so that the output grows as their number does. */
function boxes(lar, count, { snap = (value) => value, turn = 0 } = {}) {
  const random = randomSource(5);
  const side = 1.5 * Math.cbrt(count);
  return Array.from({ length: count }, () => {
    const min = [0, 1, 2].map(() => snap(side * random()));
    const box = lar.box({ min, max: min.map((low) => low + snap(0.5 + 1.5 * random())) });
    return lar.transform(box, lar.rotation(turn * random(), [random(), random(), random()]));
  });
}

export const solidWorkloads = {
  "two spheres of 20,000 quadrilaterals": (lar) => spheres(lar, { shape: [200, 100] }),
  "two spheres of 20,000 triangles": (lar) => spheres(lar, { shape: [100, 101], cells: "simplex" }),
  "1,000 boxes": (lar) => boxes(lar, 1000),
  "1,000 boxes on a grid": (lar) => boxes(lar, 1000, { snap: Math.round }),
  "1,000 turned boxes": (lar) => boxes(lar, 1000, { turn: 0.2 }),
  "8,000 boxes": (lar) => boxes(lar, 8000),
};
