import { expect, test } from "vitest";
import { leakyHall } from "../rooms/pens.js";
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

test("doubts are in the table and the JSON, and beside any other format", async () => {
  const folder = temporaryFolder({ "a.svg": leakyHall });
  const leak = /At \(16\d\d.*\): A space leaks to the outside here/;
  const table = (await run(folder, "rooms a.svg")).stdout;
  expect(table).toMatch(/Confidence +Neighbours\n.* \d+% /);
  expect(table).toMatch(leak);
  expect((await run(folder, "rooms a.svg -f csv")).stderr).toMatch(leak);
  const { confidence, rooms, doubts } = JSON.parse((await run(folder, "rooms a.svg -f json")).stdout);
  for (const chance of [confidence, rooms[0].confidence]) expect(chance > 0 && chance <= 1).toBe(true);
  expect(doubts).toContainEqual(expect.objectContaining({ code: "leak" }));
});

test("--door-width overrides the settings file", async () => {
  const folder = temporaryFolder({ "a.svg": twoRooms, "a.svg.plan-cells.json": '{ "doorWidth": 8 }' });
  const doorOf = async (flags) =>
    JSON.parse((await run(folder, `rooms a.svg -f json${flags}`)).stdout).doorWidth;
  expect([await doorOf(""), await doorOf(" --door-width 11")]).toEqual([8, 11]);
  expect((await run(folder, "rooms a.svg --door-width 0")).stderr).toContain("Expected a number above 0");
});
