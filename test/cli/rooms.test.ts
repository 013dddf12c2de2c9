import { expect, test } from "vitest";
import { chains, flat, label } from "../measures/flat.js";
import { twoRooms } from "../plan/drawings.js";
import { leakyHall } from "../rooms/pens.js";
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

test("the table says where the scale came from, and shows a printed area that differs", async () => {
  const extras = [chains("400", "300", "500"), label([220, 290], "24 m²"), label([375, 630], "M 1:100")];
  const folder = temporaryFolder({ "a.svg": flat(extras) });
  const { stdout } = await run(folder, "rooms a.svg");
  expect(stdout).toMatch(/Lounge +20 m² +24 m²/);
  expect(stdout).toContain('from 3 dimension strings in centimetres.\nNot used: the note "M 1:100"');
  expect((await run(folder, "extract a.svg")).stdout).toContain("Scale: One user unit is 10 mm");
  expect((await run(folder, "rooms a.svg -f csv")).stderr).toMatch(/Not used.*the drawing says 24 m²/s);
});

test("an estimate is marked in the table, has fields of its own, and can be accepted", async () => {
  const folder = temporaryFolder({ "a.svg": flat() });
  const { stdout } = await run(folder, "rooms a.svg");
  expect(stdout).toMatch(/Lounge +200000 +1800 +≈ 25 m²/);
  expect(JSON.parse((await run(folder, "rooms a.svg -f json")).stdout)).toMatchObject({
    metresPerUnit: null,
    scale: { source: null, estimatedMetresPerUnit: expect.closeTo(0.9 / 80, 3) },
    rooms: [{ squareMetres: null, estimatedSquareMetres: 25 }, {}, {}],
  });
  expect((await run(folder, `rooms a.svg ${/--scale \S+mm/.exec(stdout)[0]}`)).stdout).toMatch(
    /Lounge +25\.\d+ m²/,
  );
});
