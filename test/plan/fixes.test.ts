import { expect, test } from "vitest";
import { extractCells } from "../../src/plan/extract-cells.js";
import { applyEdits } from "../../src/svg/edit/text-edits.js";
import { fixAll } from "../../src/findings/fix-all.js";
import { checkPlan } from "../../src/findings/check-plan.js";
import { seededRandom } from "../support/random.js";
import { areasOf, line, nearMiss, outline, svg } from "./drawings.js";

const firstFix = (text) => checkPlan(extractCells(text), { fixes: true }).listed[0].fix;
const fixedOnce = (text) => applyEdits(text, firstFix(text).edits);
const fixedWholly = (text) => applyEdits(text, fixAll(extractCells(text)).edits);
const clean = svg(outline, line(40, 0, 40, 60));

test("each quick fix changes only the geometry at fault", () => {
  expect(fixedOnce(nearMiss)).toBe(clean);
  expect(fixedOnce(svg(outline, line(40, 0, 40, 63)))).toBe(clean);
  expect(fixedOnce(svg(outline, line(40, 0, 40, 60), line(40, 10, 40, 50)))).toBe(clean);
});

test("two lines that both stop short are extended to their corner", () => {
  const text = svg('<path d="M0.5 0H100V60"/>', '<path d="M100 60H0V0.5"/>');
  expect(areasOf(extractCells(fixedOnce(text)))).toEqual([6000]);
});

test.each([
  ["straight on", line(40, 0, 40, 59.5), "Extend to the wall"],
  ["straight on, to the end of another", line(40, 0, 40, 30) + line(40, 30.5, 40, 60), "Extend to the wall"],
  ["aside", line(40, 0, 40, 30) + line(40.4, 30.3, 40.4, 60), "Move the end onto the wall"],
  [
    "by the line that is heading for the other",
    line(40, 0, 40, 30) + line(40.3, 29.9, 100, 60),
    "Extend to the wall",
  ],
  [
    "aside, since the two lines would meet far off",
    line(40, 0, 40, 30) + line(40.5, 30.2, 42, 60),
    "Move the end onto the wall",
  ],
  [
    "aside, since their corner is too far for the shorter line",
    line(40, 0, 40, 30) + line(41.2, 31, 46.2, 31),
    "Move the end onto the wall",
  ],
])("a gap is closed %s", (_, walls, title) => {
  expect(firstFix(svg(outline, walls)).title).toBe(title);
});

test("a line shared through use has no fix", () => {
  const text = svg(outline, line(40, 0, 40, 59.5, ' id="wall"'), '<use href="#wall" x="20"/>');
  const { listed } = checkPlan(extractCells(text), { fixes: true });
  expect(listed.map(({ code, fix }) => [code, fix])).toEqual(Array(2).fill(["near-miss", null]));
  expect(fixAll(extractCells(text))).toEqual({ edits: [], fixed: 0 });
});

test("a duplicate that looks different stays", () => {
  expect(firstFix(svg(outline, line(10, 0, 30, 0, ' stroke="red"')))).toBeNull();
});

test("a duplicate in another layer stays", () => {
  const copy = line(10, 0, 30, 0);
  expect(firstFix(svg(outline, `<g id="skirting">${copy}</g>`))).toBeNull();
  expect(firstFix(svg(outline, `<g id="g12">${copy}</g>`))).not.toBeNull();
});

test("fix all mends both ends of one element", () => {
  expect(areasOf(extractCells(fixedWholly(svg(outline, '<path d="m40 0.5v61"/>'))))).toEqual([2400, 3600]);
});

test("fix all trims an overshoot that only its own fixes reveal", () => {
  const text = svg(line(-3, 0, 100, 0), '<path d="M100 0V60H0"/>', line(0, 60, 0, 0.5));
  expect(fixedWholly(text)).toBe(svg(line(0, 0, 100, 0), '<path d="M100 0V60H0"/>', line(0, 60, 0, 0)));
});

test("fix all leaves alone the codes that are off or hints", () => {
  expect(fixAll(extractCells(nearMiss), { severities: { "near-miss": "off" } }).fixed).toBe(0);
  expect(fixAll(extractCells(nearMiss), { severities: { "near-miss": "hint" } }).fixed).toBe(0);
});

test("fix all restores a carelessly drawn grid, under any transform", () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    const slip = () => (random() < 0.5 ? -1 : 1) * (0.2 + random());
    const draw = (x1, y1, x2, y2) =>
      [
        line(x1, y1, x2, y2),
        `<polyline points="${x1},${y1} ${x2},${y2}"/>`,
        `<path d="m${x1} ${y1}l${x2 - x1} ${y2 - y1}"/>`,
      ][Math.floor(3 * random())];
    const walls = [0, 30, 60, 90].flatMap((at) => [
      draw(at, slip(), at, 90 + slip()),
      draw(slip(), at, 90 + slip(), at),
    ]);
    const text = svg(
      `<g transform="translate(500 -20) rotate(${360 * random()}) skewX(10) scale(-2 3)">`,
      ...walls,
      "</g>",
    );
    const plan = extractCells(fixedWholly(text));
    expect(checkPlan(plan).listed, `seed ${seed}`).toEqual([]);
    expect(areasOf(plan).map(Math.round), `seed ${seed}`).toEqual(Array(9).fill(5400));
  }
});
