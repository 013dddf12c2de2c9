import { expect, test } from "vitest";
import { twoRooms } from "../plan/drawings.js";
import { builtCommand } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";

const { run } = builtCommand();
const roomsOf = ({ stdout }) =>
  JSON.parse(stdout).rooms.map(({ name, squareMetres }) => [name, squareMetres]);

test("a scale is never invented, and can be given", async () => {
  const folder = temporaryFolder({ "a.svg": twoRooms });
  expect(roomsOf(await run(folder, "rooms a.svg -f json"))).toEqual([
    ["Kitchen", null],
    ["Living room", null],
  ]);
  expect(roomsOf(await run(folder, "rooms a.svg -f json --scale 100=10m"))).toEqual([
    ["Kitchen", 24],
    ["Living room", 36],
  ]);
  expect((await run(folder, "rooms a.svg --scale 1ft --units imperial")).stdout).toMatch(
    /Kitchen +2400 ft² +200 ft/,
  );
});

test("corrections and the scale come from the settings file", async () => {
  const corrections = [
    { kind: "rename", at: [20, 30], name: "Galley" },
    { kind: "rename", at: [-500, 0], name: "Shed" },
  ];
  const folder = temporaryFolder({
    "a.svg": twoRooms,
    "a.svg.plan-cells.json": JSON.stringify({ metresPerUnit: 0.1, corrections }),
  });
  const result = await run(folder, "rooms a.svg -f json");
  expect(roomsOf(result)).toEqual([
    ["Galley", 24],
    ["Living room", 36],
  ]);
  expect(result.stderr).toContain("Correction 2 was not applied");
});
