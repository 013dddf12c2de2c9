import { expect, test } from "vitest";
import { parseMetres, parseScale } from "../../src/measures/parse-scale.js";

const pageInMillimetres = { metresPerPageUnit: 0.001 };

test.each([
  ["1:100", 0.1],
  ["2 : 1", 0.0005],
  ["20mm", 0.02],
  ["0.05", 0.05],
  ["250=5m", 0.02],
  ["12 = 1 ft", 0.0254],
])("the scale %s is %f m a unit", (words, metres) => {
  expect(parseScale(words, pageInMillimetres)).toBeCloseTo(metres, 12);
});

test.each(["", "0", "-1", "1:0", "0:1", "0=5m", "big", "5 parsecs", "1e999"])("%j is no scale", (words) => {
  expect(() => parseScale(words, pageInMillimetres)).toThrow(/Expected a scale/);
});

test("a ratio is refused without a page size", () => {
  expect(() => parseScale("1:100", { metresPerPageUnit: null })).toThrow(/needs a page size/);
});

test.each([
  ["4.2 m", 4.2],
  ["4,2M", 4.2],
  ["420cm", 4.2],
  ["12ft 6in", 3.81],
  [`12'-6"`, 3.81],
])("%s is %f m", (words, metres) => {
  expect(parseMetres(words)).toBeCloseTo(metres, 12);
});

test("a comma that may separate thousands is refused", () => {
  expect(() => parseMetres("4,200 mm")).toThrow(/Expected a length/);
});
