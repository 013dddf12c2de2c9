// A hall of 100 tables with four chairs each. Usage: node examples/hall.mjs [hall.lar.json]
import { writeFileSync } from "node:fs";
import { box, exportSolid, rotation, struct, translation } from "plan-cells";

const square = (side) => box({ min: [-side / 2, -side / 2], max: [side / 2, side / 2] });
const repeat = (count, items) => Array(count).fill(items).flat();

const table = struct([square(1)], { name: "Table", category: "table" });
const chair = struct([translation(0.75, 0), square(0.35)], { name: "Chair", category: "chair" });
// A map applies to all that follows it in its list, so the turns and steps add up.
const setting = struct([table, ...repeat(4, [chair, rotation(Math.PI / 2)])]);
const row = struct(repeat(10, [setting, translation(2.5, 0)]));
const hall = struct(repeat(10, [row, translation(0, 3)]), { name: "Hall" });

writeFileSync(process.argv[2] ?? "hall.lar.json", await exportSolid(hall, "json"));
