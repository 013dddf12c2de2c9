import { expect, test } from "vitest";
import { extractCells } from "../../src/plan/extract-cells.js";
import { areasOf, line, nearMiss, outline, svg, text } from "./drawings.js";

test("the default tolerance joins what rounding parted, and the user's replaces it", () => {
  const rounded = svg(outline, line(40, 0, 40, 59.9999));
  expect(areasOf(extractCells(rounded))).toHaveLength(2);
  expect(areasOf(extractCells(rounded, { tolerance: 0 }))).toHaveLength(1);
  expect(areasOf(extractCells(nearMiss))).toHaveLength(1);
  expect(areasOf(extractCells(nearMiss, { tolerance: 1 }))).toHaveLength(2);
});

test.each([
  [svg(), {}, /no visible lines/],
  [svg(text(0, 0, "Hall")), {}, /text but no visible lines/],
  [svg('<image width="9" height="9" href="data:image/png;base64,AAAA"/>'), {}, /only a bitmap/],
  [svg(line(0, 0, 9, 9)), {}, /enclose no area/],
  [svg(outline), { tolerance: 1000 }, /collapse/],
  [svg(`<g id="walls">${outline}</g>`), { exclude: ["walls"] }, /chosen layers/],
])("a drawing without cells says why: %#", (source, settings, reason) => {
  expect(extractCells(source, settings).whyEmpty).toMatch(reason);
});

test("stages are announced in order", () => {
  const stages = [];
  expect(extractCells(Buffer.from(nearMiss), {}, (stage) => stages.push(stage)).whyEmpty).toBeNull();
  expect(stages).toEqual(["reading", "arranging"]);
});

test("misuse says what was expected", () => {
  expect(() => extractCells(undefined)).toThrow(/string or a Uint8Array/);
  expect(() => extractCells(nearMiss, { tolerance: NaN })).toThrow(/"tolerance" to be a number/);
});
