// Three storeys of one plan, with a helicoid stair beside them. Usage: node examples/building.mjs [building.lar.json]
import { readFileSync, writeFileSync } from "node:fs";
import * as lar from "plan-cells";

const [height, slabThickness] = [2.8, 0.2];
const plan = lar.extractCells(readFileSync(new URL("apartment.svg", import.meta.url)));
const storey = lar.extrudeBuilding(plan, lar.extractRooms(plan), { height, slabThickness });
const storeys = lar.stackStoreys([storey, storey, storey]);

// One turn climbs one storey.
const pitch = height + slabThickness;
const flight = lar.solidHelicoid({
  radius: 1.4,
  innerRadius: 0.2,
  pitch,
  turns: 2,
  thickness: slabThickness,
});
const post = lar.rod({ radius: 0.2, height: 3 * pitch });
const stair = lar.struct([lar.rotation(Math.PI, [0, 0, 1]), flight, post], {
  name: "Stair",
  category: "stair",
});
const beside = lar.align(stair, storeys, [
  { axis: 0, side: "min", to: "max" },
  { axis: 1, side: "mid" },
  { axis: 2, side: "min" },
]);

const building = lar.struct([storeys, beside], { name: "Building" });
writeFileSync(process.argv[2] ?? "building.lar.json", await lar.exportSolid(building, "json"));
