import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { LimitError } from "../../src/errors.js";
import { extractCells } from "../../src/plan/extract-cells.js";
import { errorOf, read, svg } from "./support.js";

const repeat = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join("");
const nested = (levels) => `${"<g>".repeat(levels)}<line x2="1"/>${"</g>".repeat(levels)}`;
const entityTree = (leaf) =>
  `<!DOCTYPE svg [<!ENTITY e0 "${leaf}">${repeat(30, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`)}]>${svg("&e30;")}`;
const useTree = (levels, leaf) =>
  `<defs><g id="u0">${leaf}</g>${repeat(levels, (i) => `<g id="u${i + 1}"><use href="#u${i}"/><use href="#u${i}"/></g>`)}</defs><use href="#u${levels}"/>`;

/** Lines along a clip path's saw-toothed side, so that each must be compared with every tooth. */
const clipped = (teeth, lines, attributes = () => "") =>
  svg(
    `<clipPath id="saw"><path d="M0 9V0${"l1 1 1-1".repeat(teeth / 2)}V9z"/></clipPath>` +
      repeat(lines, (i) => `<path d="M0 -1L${teeth} 0" clip-path="url(#saw)" ${attributes(i)}/>`),
  );

test.each([
  ["100,000,000 bytes", () => Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(1e7, " "))))],
  ["1,200,000 elements", () => svg("<g/>".repeat(1_200_000))],
  ["500 attributes", () => svg(`<g${repeat(501, (i) => ` a${i}=""`)}/>`)],
  ["500 levels of nesting", () => svg(nested(100_000))],
  ["500 levels of nesting", () => svg(repeat(5000, (i) => `<use id="u${i}" href="#u${i + 1}"/>`))],
  [
    "500 levels of nesting",
    () =>
      svg(
        repeat(5000, (i) => `<clipPath id="c${i}" clip-path="url(#c${i + 1})"/>`) +
          '<line x2="1" clip-path="url(#c0)"/>',
      ),
  ],
  ["500 levels of nesting", () => svg(`<style>${"@media all{".repeat(1000)}</style>`)],
  ["characters of entity expansion", () => entityTree("wall".repeat(250))],
  ["characters of entity expansion", () => entityTree("<g/>")],
  ["elements after use expansion", () => svg(useTree(40, ""))],
  ["characters of use expansion", () => svg(useTree(12, `<g class="${"a".repeat(100_000)}"/>`))],
  ["characters of style sheets", () => svg(`<style>${" ".repeat(5_000_001)}</style>`)],
  ["characters of text", () => svg(`<text>${"a".repeat(2_000_001)}</text>`)],
  ["1,000,000 segments in clip paths", () => clipped(1_000_001, 1)],
  // Each use of a clip path under a new transform traces it again.
  ["1,000,000 segments in clip paths", () => clipped(10_000, 101, (i) => `transform="translate(${i})"`)],
  ["100,000,000 steps to apply clip paths", () => clipped(20_000, 3000)],
  ["4,000,000 segments", () => svg(`<path d="M0 0${"h1v1".repeat(2_000_001)}"/>`)],
  ["4,000,000 crossings", () => svg(repeat(3000, (i) => `<path fill="none" d="M${i} 0v3000M0 ${i}h3000"/>`))],
])("past the limit of %s, a drawing is refused by name", (limit, create) => {
  const error = errorOf(() => extractCells(create()));
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain(limit);
});

test("within the limits, deep nesting and much reuse are read", () => {
  expect(read(nested(490)).shapes).toHaveLength(1);
  expect(read(useTree(12, '<line x2="1"/>')).shapes).toHaveLength(4096);
});

test("within the limits, a long clip path is applied to many lines", () => {
  expect(extractCells(clipped(2000, 100).replaceAll("M0 -1L2000 0", "M-5 5H9999")).drawing.segments).toEqual(
    Float64Array.from(Array(100).fill([0, 5, 2000, 5]).flat()),
  );
});
