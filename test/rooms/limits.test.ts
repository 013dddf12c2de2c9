import { expect, test } from "vitest";
import { LimitError } from "../../src/errors.js";
import { findRooms } from "../../src/rooms/index.js";
import { readSvg } from "../../src/svg/index.js";
import { pen, range, svg } from "./pens.js";

const roomsOf = (data) => findRooms(readSvg(svg(`<path d="${data}" ${pen(1)}/>`)));
const grid = (count) =>
  range(0, 10 * count + 1, 10)
    .map((at) => `M0 ${at}h${10 * count}M${at} 0v${10 * count}`)
    .join("");

test("every square of a grid is a room", () => {
  expect(roomsOf(grid(30)).rooms).toHaveLength(900);
});

test.each([
  ["segments", `M0 0${"h1v1".repeat(150_001)}`, /300,000 segments/],
  ["cells", grid(400), /150,000 cells/],
  ["crossings", grid(800), /500,?000/],
  ["copies of a line", "M0 0l100 50".repeat(20_000), /10,000,000 steps/],
])("too many %s are refused", (_, data, message) => {
  let refusal;
  try {
    roomsOf(data);
  } catch (error) {
    refusal = error;
  }
  expect(refusal).toBeInstanceOf(LimitError);
  expect(refusal.message).toMatch(message);
});
