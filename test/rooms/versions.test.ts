// One version of a drawing after another, as the editor sees them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findRooms, findRoomsWith } from "../../src/rooms/find-rooms.js";
import { LayoutMemory } from "../../src/rooms/readings/layout-memory.js";
import { SEARCH } from "../../src/rooms/thresholds/index.js";
import { readSvg } from "../../src/svg/index.js";

const plan = readFileSync("examples/bungalow.svg", "utf8");
const WALL_PEN = 'fill="none" stroke="#20242b" stroke-width="3.5"';
/** Before all else, so that every other segment gets a new index. */
const prepend = (markup) => plan.replace("</defs>", `</defs>${markup}`);
const append = (markup) => plan.replace("</svg>", `${markup}</svg>`);

test.each([
  ["a comment", prepend("<!-- Checked -->"), {}, true],
  ["another lamp", prepend('<use href="#s4" x="200" y="150"/>'), {}, true],
  ["a new name", plan, { corrections: [{ kind: "rename", at: [200, 150], name: "Lounge" }] }, true],
  ["a new wall", append(`<rect x="30" y="830" width="350" height="12" ${WALL_PEN}/>`), {}, false],
  ["a wall that moves", plan.replaceAll("H1490", "H1480"), {}, false],
  ["a heavier pen", plan.replace('stroke-width="3.5"', 'stroke-width="12"'), {}, false],
  ["a label that moves", plan.replace('x="215" y="790"', 'x="215" y="200"'), {}, false],
  ["another door width", plan, { doorWidth: 60 }, false],
  ["another tolerance", plan, { tolerance: 2 }, false],
])("after %s, a memory gives the rooms of a fresh search", (_, edited, options, isReused) => {
  const effort = { ...SEARCH, memory: new LayoutMemory() };
  const before = findRoomsWith(readSvg(plan), {}, effort);
  const after = findRoomsWith(readSvg(edited), options, effort);
  expect(after).toEqual(findRooms(readSvg(edited), options));
  expect(after.rooms[1].polygon === before.rooms[1].polygon).toBe(isReused);
});
