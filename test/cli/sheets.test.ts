// Several floors on one sheet, and several sheets in one schedule.
import path from "node:path";
import { NodeIO } from "@gltf-transform/core";
import { expect, test } from "vitest";
import { analyse, flat, label } from "../measures/flat.js";
import { builtCommand } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";

const { run } = builtCommand();
const inside = flat().replace(/<\/?svg[^>]*>/g, "");
const sheet = (step, captions, y = 640) => {
  const floors = captions.map(
    (words, i) =>
      `<g transform="translate(${step.map((it) => i * it)})">${inside}${words ? label([375, y], words, 'font-size="28"') : ""}</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg">${floors.join("")}</svg>`;
};

test.each([
  ["side by side", [1000, 0], ["Ground floor", "First floor 1:50"], 640, ["Ground floor", "First floor"]],
  [
    "each under its plan, though nearer to the next",
    [0, 700],
    ["Erdgeschoss", "1. OG", "Dach"],
    660,
    ["Erdgeschoss", "1. OG", "Dach"],
  ],
  ["each over its plan", [0, 700], ["Planta baja", "Planta alta"], -100, ["Planta baja", "Planta alta"]],
  ["in words that we do not know", [1000, 0], ["Alakerta", "Yläkerta"], 640, ["Alakerta", "Yläkerta"]],
  ["missing", [1000, 0], ["", ""], 640, ["Floor 1", "Floor 2"]],
])("captions that are %s", (_, step, captions, y, names) => {
  const { floors, rooms } = analyse(sheet(step, captions, y));
  expect(floors.map(({ name }) => name)).toEqual(names);
  for (const { floor, label: at } of rooms)
    expect(floor).toBe(names[Math.floor(step[0] ? at[0] / step[0] : at[1] / step[1])]);
});

test("one floor with a caption and a shed is no sheet of floors", () => {
  const shed = '<path fill="#333" fill-rule="evenodd" d="M1000 0h300v300h-300zM1020 20v260h260v-260z"/>';
  expect(analyse(flat([shed, label([1150, 150], "Shed"), label([375, 640], "Ground floor")])).floors).toEqual(
    [],
  );
});

test("floors are in the table, its totals, and the exports", async () => {
  const folder = temporaryFolder({ "a.svg": sheet([1000, 0], ["Ground floor", "First floor"]) });
  const rooms = async (format) => (await run(folder, `rooms a.svg --scale 10mm -f ${format}`)).stdout;
  expect(await rooms("table")).toMatch(/Lounge +Ground floor +20 m².*First floor +3 +34\.7 m²/s);
  expect(JSON.parse(await rooms("json")).floors[1]).toMatchObject({
    name: "First floor",
    squareMetres: 34.7,
  });
  expect(JSON.parse(await rooms("geojson")).features[0].properties.floor).toBe("Ground floor");
  expect(await rooms("csv")).toMatch(/neighbours,floor\r\n1,Lounge,.*,Ground floor\r\n/);
  expect(await rooms("svg")).toContain('data-floor="First floor"');
});

test("one CSV has the mark and the column that a later plan needs, from patterns that no shell has expanded", async () => {
  const files = {
    "a (1)/x1.svg": flat(),
    "a (1)/deep/X2.svg": flat(),
    "b.svg": sheet([1000, 0], ["Étage 1", "Étage 2"]),
  };
  const folder = temporaryFolder(files);
  const rowsOf = async (...patterns) =>
    (await run(folder, ["rooms", ...patterns, "-f", "csv"])).stdout.split("\r\n").slice(0, -1);
  const plain = await rowsOf("a (1)/**/x?.svg");
  expect([plain.length, plain[0]]).toEqual([7, expect.stringMatching(/^file,.*neighbours$/)]);
  const all = await rowsOf("**/*.svg");
  expect(all[0]).toMatch(/^\ufefffile,.*,floor$/);
  expect(new Set(all.map((row) => row.split(",").length)).size).toBe(1);
  expect(all).toHaveLength(13);
});

test("a GLB of cells is in metres when the scale is known", async () => {
  const folder = temporaryFolder({ "a.svg": flat(label([375, 630], "Scale 1:50")) });
  await run(folder, "extrude a.svg --height 250 -o a.glb");
  const [mesh] = (await new NodeIO().read(path.join(folder, "a.glb"))).getRoot().listMeshes();
  expect(mesh.listPrimitives()[0].getAttribute("POSITION").getMax([]).slice(0, 2)).toEqual([7.5, 2.5]);
});
