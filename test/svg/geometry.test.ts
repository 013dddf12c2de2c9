import { describe, expect, test } from "vitest";
import { extractCells } from "../../src/plan/extract-cells.js";
import { readSvg, SegmentFlag } from "../../src/svg/index.js";
import { seededRandom } from "../support/random.js";
import cases from "./fixtures/reading.json";
import { areasOf, linesOf, read, svg } from "./support.js";

function expectAreas(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((area, i) => expect(Math.abs(actual[i] / area - 1)).toBeLessThan(0.005));
}

test.each(cases)("$name", ({ svg: text, cells, area }) => {
  const areas = [...extractCells(text).arrangement.cellAreas];
  expect(areas).toHaveLength(cells);
  if (area) expectAreas([areas.reduce((sum, one) => sum + one, 0)], [area]);
});

describe("curves enclose their area within 0.5%", () => {
  test.each([
    ['<circle r="50"/>', Math.PI * 2500],
    ['<circle r="1e-4" transform="scale(1e6)"/>', Math.PI * 1e4],
    ['<circle r="1e-4"/>', Math.PI * 1e-8],
    ['<ellipse rx="500" ry="1" transform="rotate(20) skewX(70)"/>', Math.PI * 500],
    ['<rect width="40" height="20" rx="8"/>', 800 - (4 - Math.PI) * 64],
    ['<path d="M0 0Q50 90 100 0z"/>', 3000],
    ['<path d="M0 0q50 .1 100 0z"/>', 10 / 3],
    ['<path d="M5 7c0 60 100 60 100 0z"/>', 3600],
    ['<path d="M0 0C90 90-90 90 0 0"/>', 2430],
    ['<path d="M0 0A1 1 0 0 0 20 0z"/>', Math.PI * 50],
    ['<path d="M0 0A100 100 0 0 0 10 0z"/>', 5000 * (2 * Math.asin(0.05) - Math.sin(2 * Math.asin(0.05)))],
  ])("%s", (content, area) => expectAreas(areasOf(read(content)), [area]));
});

describe("an open shape", () => {
  test.each([
    ['<path d="M0 0H10V10"/>', [50]],
    ['<polyline points="0,0 10,0 10,10" fill="red" stroke="black"/>', [50]],
    ['<path d="M0 0H10V10M20 0H40V10"/>', [50, 100]],
    ['<path d="M0 0H10V10" fill="none"/>', []],
    ['<path d="M0 0H10V10" fill="transparent" stroke="black"/>', []],
    ['<path d="M0 0H10V10" fill-opacity="0" stroke="black"/>', []],
    ['<style>g * { fill: none }</style><g><path d="M0 0H10V10" fill="red"/></g>', []],
    ['<defs><path id="a" d="M0 0H10V10"/></defs><use href="#a" fill="none"/>', []],
    ['<path d="M0 0H10V10H0z" fill="none" stroke="none"/>', [100]],
  ])("%s", (content, areas) => expect(areasOf(read(content))).toEqual(areas));

  test("is closed by a segment that says so, unless it is straight", () => {
    expect(read('<path d="M0 0H10V10"/>').segmentFlags[2]).toBe(SegmentFlag.closesFill);
    expect(linesOf(read('<path d="M0 0L5 5 9 9"/>'))).toHaveLength(2);
  });
});

describe("a shared curve leaves no slivers", () => {
  const open = (data) => `<path fill="none" d="${data}"/>`;
  test.each([
    [
      "a cubic, backwards and relative",
      open("M0 0H50C80 30 20 70 50 100H0z") + open("M100 0V100H50c-30-30 30-70 0-100z"),
      2,
    ],
    ["a quadratic and its cubic", open("M0 0H30Q90 45 30 90H0z") + open("M120 0V90H30C70 60 70 30 30 0z"), 2],
    [
      "an arc, backwards",
      open("M0 0H50A70 60 10 0 1 50 100H0z") + open("M150 0V100H50A70 60 10 0 0 50 0z"),
      2,
    ],
    ["a circle and a sector of it", '<circle r="50"/>' + open("M0 0L30 40A50 50 0 0 1-48 14z"), 2],
    ["a circle and its turned copy", '<circle r="50"/><circle r="50" transform="rotate(13)"/>', 1],
    ["a cubic and its halves", open("M0 0C0 80 80 80 80 0z") + open("M0 0C0 40 20 60 40 60S80 40 80 0"), 1],
    [
      "a mirrored copy",
      `<g id="a">${open("M0 0H50C90 30 90 70 50 100H0z")}</g><use href="#a" transform="matrix(1 0 0 -1 0 100)"/>`,
      1,
    ],
    ["walls that end on a circle", '<circle r="50"/>' + open("M-30-40L48 14M-14 48L40-30"), 4],
    ["a circle in a square", '<circle r="50"/><rect x="-50" y="-50" width="100" height="100"/>', 5],
    ["circles that touch", '<circle r="30"/><circle cx="30" cy="40" r="20"/>', 2],
    ["a circle that touches from inside", '<circle r="50"/><circle cx="3" cy="4" r="45"/>', 2],
  ])("%s", (_, content, cells) =>
    expect(extractCells(svg(content)).arrangement.cellAreas).toHaveLength(cells),
  );

  test("at tolerance 0, under any transform", () => {
    for (let seed = 0; seed < 50; seed++) {
      const random = seededRandom(seed);
      const [a, b] = [30, 70].map((y) => `${(30 + 40 * random()).toFixed(2)} ${y}`);
      const rooms = open(`M0 0H50C${a} ${b} 50 100H0z`) + open(`M100 0V100H50C${b} ${a} 50 0z`);
      const areas = areasOf(read(`<g transform="rotate(${360 * random()} 9 9) scale(1 2)">${rooms}</g>`));
      expect(areas, `seed ${seed}`).toHaveLength(2);
      expect(areas[0] + areas[1]).toBeCloseTo(20000, 6);
    }
  });
});

describe("a clip", () => {
  const clip = '<clipPath id="c"><rect width="10" height="10"/></clipPath>';
  test("cuts lines and adds none of its own", () => {
    const drawing = read(`${clip}<rect x="5" y="5" width="20" height="20" clip-path="url(#c)"/>`);
    expect(linesOf(drawing)).toEqual([
      [5, 5, 10, 5],
      [5, 10, 5, 5],
    ]);
  });
  test("keeps lines on its outline", () => {
    expect(areasOf(read(`${clip}<rect width="10" height="10" clip-path="url(#c)"/>`))).toEqual([100]);
  });
});

test("the box under a draw.io label is no outline", () => {
  const box = (stroke) => `<rect width="9" height="9" fill="none" stroke="${stroke}" pointer-events="all"/>`;
  expect(read(box("none") + box("red")).shapes).toMatchObject([{ stroke: "#ff0000" }]);
});

test("coordinates are the root's user units, also past the page", () => {
  const text = svg('<line x1="-500" x2="50%" y2="1in"/>', 'width="10cm" height="5cm" viewBox="9 9 40 20"');
  expect(linesOf(readSvg(text))).toEqual([[-500, 0, 20, 96]]);
});

test("without a viewBox, percentages refer to the size", () => {
  expect(linesOf(readSvg(svg('<line x2="50%" y2="50%"/>', 'width="2in" height="80"')))).toEqual([
    [0, 0, 96, 40],
  ]);
});

test("relative decimals meet absolute ones exactly", () => {
  expect([...read('<path d="M.1 0l.2 1"/>').segments]).toEqual([0.1, 0, 0.3, 1]);
});
