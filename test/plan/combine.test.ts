import { expect, test } from "vitest";
import { combinePlans } from "../../src/combine/combine-plans.js";
import { exportCombination } from "../../src/combine/export-combination.js";
import { extractCells } from "../../src/plan/extract-cells.js";
import { line, rect, svg } from "./drawings.js";

const first = extractCells(svg(rect(0, 0, 10, 10), line(7, 0, 7, 10)));
const second = extractCells(svg(rect(5, 0, 10, 10)));
const documentOf = (...words) => JSON.parse(exportCombination(combinePlans(...words), "json"));

test.each([
  [
    "union",
    [
      [50, 1, null],
      [20, 1, 1],
      [30, 2, 1],
      [50, null, 1],
    ],
  ],
  [
    "intersection",
    [
      [20, 1, 1],
      [30, 2, 1],
    ],
  ],
  ["difference", [[50, 1, null]]],
  [
    "xor",
    [
      [50, 1, null],
      [50, null, 1],
    ],
  ],
])("%s keeps inner walls and knows its input cells", (operation, expected) => {
  expect(
    documentOf(operation, first, second).cells.map((cell) => [cell.area, cell.first, cell.second]),
  ).toEqual(expected);
});

test("a void is a hole and no cell of the result", () => {
  const result = documentOf("difference", second, extractCells(svg(rect(8, 2, 2, 2))));
  expect(result.cells).toMatchObject([{ number: 1, area: 96, neighbours: [] }]);
  expect(result.outline.map((polygon) => polygon.length)).toEqual([2]);
});

test("nested outlines can be read as solid and void", () => {
  const ring = extractCells(svg(rect(5, 0, 10, 10), rect(8, 2, 2, 2)));
  expect(documentOf("intersection", ring, second).area).toBe(100);
  expect(documentOf("intersection", ring, second, { evenDepth: true }).area).toBe(96);
});

test("an empty result is valid in every format", () => {
  const empty = combinePlans("difference", first, first);
  expect(JSON.parse(exportCombination(empty, "json"))).toMatchObject({ V: [], cells: [], area: 0 });
  expect(JSON.parse(exportCombination(empty, "geojson")).features).toEqual([]);
  expect(exportCombination(empty, "csv").trim().split("\n")).toHaveLength(1);
  expect(extractCells(exportCombination(empty, "svg")).arrangement.cellAreas).toHaveLength(0);
});
