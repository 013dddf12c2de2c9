// What `check` lists once it knows the rooms.
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { listMarkedPlans } from "../../scripts/score/marks.mjs";
import { applyEdits, checkPlan, exportCells, extractCells, extractRooms, fixAll } from "../../src/index.js";
import { cellScene } from "../../src/scene/cell-scene.js";
import { drawBuilding } from "../rooms/draw.js";
import { faultsOf } from "../rooms/faults.js";
import { line, pen, range, rectangle, svg, text } from "../rooms/pens.js";
import { seededRandom } from "../support/random.js";
import { hasShared, sharedFolder } from "../support/shared.js";

function check(source, options = {}) {
  const plan = extractCells(source);
  const rooms = extractRooms(plan);
  const { listed } = checkPlan(plan, { rooms, limit: Infinity, ...options });
  return { plan, rooms, all: listed, shown: listed.filter(({ severity }) => severity !== "hint") };
}

const WALL = pen(2);
const chair = (x) => [
  line([x, 50], [x + 40, 50], pen(0.5, "#888")),
  line([x + 41, 40], [x + 41, 90], pen(0.5, "#888")),
];
const house = (...more) =>
  svg(
    rectangle([0, 0, 900, 400], WALL),
    line([400, 0], [400, 150], WALL),
    `<path d="M400 150h90a90 90 0 0 1 -90 90" ${pen(0.5)}/>`,
    text([200, 200], "Kitchen"),
    text([650, 200], "Hall"),
    chair(100),
    more,
  );

test("a gap in a wall says what closing it does, and one in a chair is a hint", () => {
  const { shown, all } = check(house(line([400, 240], [400, 394], WALL)));
  expect(shown).toMatchObject([
    { code: "near-miss", message: expect.stringContaining("separates Kitchen from Hall") },
  ]);
  expect(all).toContainEqual(expect.objectContaining({ code: "near-miss", severity: "hint", at: [140, 50] }));
});

test("one pen is a bare drawing, with every loose end listed, until it has text", () => {
  const stubs = range(1, 5, 1).map((i) => line([150 * i, 0], [150 * i, 40], WALL));
  const lines = [rectangle([0, 0, 900, 400], WALL), line([800, 0], [800, 400], WALL), stubs];
  const codesOf = (...parts) => check(svg(...parts)).shown.map(({ code }) => code);
  expect(codesOf(lines)).toEqual(Array(stubs.length).fill("dangling-edge"));
  expect(codesOf(lines, text([200, 200], "Hall"))).toEqual([]);
});

test("a break in a wall shows, so it comes before a wider gap that the paint of the next wall covers", () => {
  const heavy = pen(6);
  const { shown } = check(
    svg(
      rectangle([0, 0, 1200, 400], heavy),
      [line([400, 0], [400, 100], heavy), line([400, 101.4], [400, 400], heavy)],
      line([800, 0], [800, 398], heavy),
      ["Kitchen", "Hall", "Study"].map((name, i) => text([200 + 400 * i, 100], name)),
    ),
  );
  expect(shown.filter(({ code }) => code === "near-miss").map(({ at }) => at[0])).toEqual([400, 800]);
});

describe("repeats of one cause", () => {
  const copies = range(0, 5, 1).map((i) => line([100 * i, 0], [100 * i + 50, 0], WALL));
  const source = house(
    line([400, 240], [400, 400], WALL),
    copies,
    copies.map((it) =>
      it.replace("/>", ' display="blok"/>').replaceAll('y1="0"', 'y1="400"').replaceAll('y2="0"', 'y2="400"'),
    ),
  );

  test("are one finding with a count, and fixing all mends them all", () => {
    const { plan, rooms, shown } = check(source);
    expect(shown).toMatchObject([
      { code: "bad-attribute", count: 5, message: expect.stringContaining("4 more like it") },
      { code: "duplicate-line", count: 10 },
    ]);
    expect(shown[0].related).toHaveLength(4);
    expect(fixAll(plan, { rooms }).fixed).toBe(10);
  });

  test("are listed one by one when their code is given a severity", () => {
    const { shown } = check(source, { severities: { "duplicate-line": "error", "bad-attribute": "off" } });
    expect(shown.map(({ severity }) => severity)).toEqual(Array(10).fill("error"));
  });
});

test("a stray far off is reported, and left out of the pictures", () => {
  const { plan, shown } = check(
    house(line([400, 240], [400, 400], WALL), line([5e6, -4e7], [5e6 + 1, -4e7], WALL)),
  );
  expect(shown).toMatchObject([{ code: "stray-point", at: [5e6 + 1, -4e7] }]);
  expect(cellScene(plan).box[2]).toBeLessThan(1000);
  expect(Number(/viewBox="\S+ \S+ (\S+)/.exec(exportCells(plan, "svg"))[1])).toBeLessThan(1000);
});

test("a site around a small, busy building is no stray", () => {
  const site = rectangle([-4e4, -4e4, 4e4, 4e4], WALL);
  expect(
    check(
      house(
        range(0, 20, 1).map((i) => chair(20 * i)),
        site,
      ),
    ).all.map(({ code }) => code),
  ).not.toContain("stray-point");
});

describe("gaps cut into the walls of cluttered buildings", () => {
  const clutter = ["furniture", "stairs", "dimensions", "lettering", "frame", "floors"];
  const buildings = range(0, 36, 1).map((seed) => {
    const random = seededRandom(seed);
    const walls = ["single", "double", "filled", "thick", "boxes", "shaded"][seed % 6];
    const crackWidths = range(0, 4, 1).map(() => Math.round(2 + 23 * random() ** 2));
    const options = {
      seed,
      walls,
      clutter: clutter.filter(() => random() < 0.6),
      hasLabels: seed % 4 > 0,
      degrees: 17 * (seed % 3),
    };
    return drawBuilding({ ...options, crackWidths });
  });

  test("95% of them are listed, and little else", () => {
    const isAt =
      ([x, y]) =>
      ({ at }) =>
        at && Math.hypot(at[0] - x, at[1] - y) < 25;
    const results = buildings.map(({ text, cracks }) => ({ cracks, shown: check(text).shown }));
    const missed = results.flatMap(({ cracks, shown }, seed) =>
      cracks.filter((at) => !shown.some(isAt(at))).map((at) => `${seed}: ${at}`),
    );
    const others = results.flatMap(({ cracks, shown }) =>
      shown.filter((it) => !cracks.some((at) => isAt(at)(it))),
    );
    const total = results.flatMap(({ cracks }) => cracks).length;
    console.log(`Of ${total} gaps, ${total - missed.length} are listed.`);
    expect(total).toBeGreaterThan(130);
    expect(missed.length, missed.join("; ")).toBeLessThanOrEqual(0.05 * total);
    expect(others.length).toBeLessThan(buildings.length / 2);
  }, 60_000);

  test("fixing all closes those in single lines, and leaves the rooms as drawn", () => {
    for (const { text, rooms: drawn } of buildings.filter((_, seed) => seed % 6 === 0)) {
      const { plan, rooms } = check(text);
      const mended = check(applyEdits(text, fixAll(plan, { rooms }).edits));

      expect(mended.shown).toEqual([]);
      expect(faultsOf(mended.rooms, drawn)).toEqual([]);
    }
  }, 60_000);
});

describe.skipIf(!hasShared)("public plans", () => {
  test("in a bare line drawing every free end is a warning", () => {
    const { all } = check(readFileSync(path.join(sharedFolder, "plans/lar-cc/dwelling.svg")));
    expect(all.map(({ severity }) => severity)).toEqual(Array(18).fill("warning"));
  });

  test("have a median of at most 5 findings, and none has over 100", () => {
    const counts = listMarkedPlans(path.join(sharedFolder, "wild"))
      .map(({ file }) => check(readFileSync(file), { limit: 101 }).shown.length)
      .sort((a, b) => a - b);
    console.log(`The median is ${counts[counts.length >> 1]} findings, and the most is ${counts.at(-1)}.`);
    expect(counts[counts.length >> 1]).toBeLessThanOrEqual(5);
    expect(counts.at(-1)).toBeLessThanOrEqual(100);
  }, 300_000);
});
