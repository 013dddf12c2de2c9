import fc from "fast-check";
import { expect, test } from "vitest";
import { roomIds } from "../../src/export/ids.js";

test("an id comes from the name, in any script", () => {
  expect(roomIds(["Living Room", "Küche", "Ann’s <b>", "浴室", "101", null, "?"])).toEqual([
    "room-living-room",
    "room-kuche",
    "room-anns-b",
    "room-浴室",
    "room-101",
    "room-unnamed",
    "room-unnamed-2",
  ]);
});

test("a repeated name does not take another room's id", () => {
  expect(roomIds(["Office", "Office", "Office 2"])).toEqual([
    "room-office",
    "room-office-3",
    "room-office-2",
  ]);
});

test("ids are unique", () => {
  const name = fc.array(fc.constantFrom("a", " ", "2", "3"), { maxLength: 5 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(
      fc.array(name, { maxLength: 40, size: "max" }),
      (names) => new Set(roomIds(names)).size === names.length,
    ),
    { seed: 1 },
  );
});
