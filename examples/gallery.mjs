// All 17 primitives, side by side. Usage: node examples/gallery.mjs [gallery.lar.json]
import { writeFileSync } from "node:fs";
import * as lar from "plan-cells";

const cutOpen = { angle: 1.5 * Math.PI };
const primitives = {
  circle: lar.embed(lar.circle()),
  helix: lar.helix({ pitch: 0.5, turns: 4 }),
  disk: lar.embed(lar.disk(cutOpen)),
  ring: lar.embed(lar.ring()),
  helicoid: lar.helicoid(),
  cylinder: lar.cylinder({ height: 1.5 }),
  sphere: lar.sphere({ shape: [24, 12] }),
  toroidal: lar.toroidal({ tubeRadius: 0.35, shape: [24, 12] }),
  crown: lar.crown({ tubeRadius: 0.35, shape: [24, 6] }),
  box: lar.box({ min: [-1, -1, 0], max: [1, 1, 1.5], shape: [3, 3, 2] }),
  solidHelicoid: lar.solidHelicoid({ thickness: 0.15 }),
  ball: lar.ball({ ...cutOpen, shape: [18, 12, 2] }),
  rod: lar.rod({ ...cutOpen, height: 1.5 }),
  hollowCylinder: lar.hollowCylinder({ innerRadius: 0.7, height: 1.5 }),
  hollowSphere: lar.hollowSphere({ ...cutOpen, innerRadius: 0.7, shape: [18, 12, 1] }),
  torus: lar.torus({ ...cutOpen, tubeRadius: 0.35, shape: [18, 12, 1] }),
  pizza: lar.pizza({ ...cutOpen, shape: [18, 6, 1] }),
};

const exhibits = Object.entries(primitives).map(([name, model], k) =>
  lar.struct([lar.translation(3.5 * (k % 6), -3.5 * Math.floor(k / 6), 0), model], { name }),
);
const gallery = lar.struct(exhibits, { name: "Gallery" });
writeFileSync(process.argv[2] ?? "gallery.lar.json", await lar.exportSolid(gallery, "json"));
