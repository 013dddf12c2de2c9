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
