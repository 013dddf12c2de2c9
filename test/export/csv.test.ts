import { expect, test } from "vitest";
import { writeCsv } from "../../src/export/csv.js";

const fieldOf = (value) => writeCsv(["name"], [{ name: value }]).slice("name\r\n".length, -2);

test.each([
  ["=1+1", "'=1+1"],
  ["+1", "'+1"],
  ["-1.02", "'-1.02"],
  ["@SUM(A1)", "'@SUM(A1)"],
  ["  =1", "'  =1"],
  ["a;=1", '"a;=1"'],
  ['say "hi", twice', '"say ""hi"", twice"'],
  ["two\nlines", '"two\nlines"'],
  ["<b>", "<b>"],
  [-1.5, "-1.5"],
  [0.1 + 0.2, "0.3"],
  [null, ""],
  [[1, 2], "1 2"],
])("writes %j as %j", (value, expected) => {
  expect(fieldOf(value)).toBe(expected);
});

test("has a header even without rows", () => {
  expect(writeCsv(["number", "area"], [])).toBe("number,area\r\n");
});

test("marks text beyond ASCII as UTF-8", () => {
  expect(writeCsv(["name"], [{ name: "Küche" }])).toBe("\ufeffname\r\nKüche\r\n");
});
