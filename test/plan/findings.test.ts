import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { EdgeKind, edgeSegments } from "../../src/arrangement/index.js";
import { extractCells } from "../../src/plan/extract-cells.js";
import { checkPlan, firstFindings } from "../../src/findings/check-plan.js";
import { extractRooms } from "../../src/plan/extract-rooms.js";
import { seededRandom } from "../support/random.js";
import { hasShared, sharedFolder } from "../support/shared.js";
import { line, nearMiss, outline, rect, svg } from "./drawings.js";

const findingsOf = (text, options) => checkPlan(extractCells(text), options).listed;
const codesOf = (text, options) => findingsOf(text, options).map(({ code, line }) => `${code}@${line}`);

describe.each([
  ["as drawn", ""],
  ["turned and enlarged", "rotate(31) scale(700)"],
  ["mirrored and shrunk", "scale(-0.001 0.001)"],
])("%s", (_, transform) => {
  test.each([
    ["an end that meets a wall in a T", [outline, line(40, 0, 40, 60)], []],
    ["rooms that share a wall", [rect(0, 0, 40, 60), rect(40, 0, 60, 60)], []],
    ["a wall drawn as two lines", [outline, rect(1, 1, 98, 58)], []],
    [
      "a fill with its own outline",
      ['<rect width="100" height="60" fill="red" stroke="none"/>', outline],
      [],
    ],
    ["a near miss", [outline, line(40, 0, 40, 59.5)], ["near-miss@3"]],
    ["an outline that does not quite close", ['<path d="M0 0H100V60H0V0.5"/>'], ["near-miss@2"]],
    [
      "a gap between two ends",
      [outline, line(40, 0, 40, 30), line(40, 30.5, 40, 60)],
      ["dangling-edge", "near-miss"],
    ],
    ["an overshoot", [outline, line(40, 0, 40, 63)], ["overshoot@3"]],
    ["an overshoot at each end", [outline, line(40, -2, 40, 63)], ["overshoot@3", "overshoot@3"]],
    ["a stub wall", [outline, line(40, 0, 40, 30)], ["dangling-edge@3"]],
    ["a curve", [outline, '<path d="M40 0C40 30 60 10 60 40"/>'], ["dangling-edge@3"]],
    ["a free-standing line", [outline, line(20, 20, 50, 30)], ["free-standing-line@3"]],
    ["a cut edge", [outline, rect(40, 20, 10, 10), line(45, 0, 45, 20)], ["cut-edge@4"]],
    ["a line drawn twice", [outline, line(40, 0, 40, 60), line(40, 60, 40, 0)], ["duplicate-line@4"]],
    ["a line along a longer one", [line(10, 0, 30, 0), outline], ["duplicate-line@2"]],
    ["a filled shape on an outline", [outline, '<rect width="100" height="60" fill="red"/>'], []],
    [
      "a line with a fill that cannot show, drawn on another",
      [outline, line(10, 0, 30, 0, ' fill="red"')],
      ["duplicate-line@3"],
    ],
    ["a subpath that repeats another", ['<path d="M0 0H100V60H0ZM10 0H30"/>'], ["duplicate-line@2"]],
    ["a sliver", [outline, line(40, 0, 40, 60), line(40.05, 0, 40.05, 60)], ["sliver@4"]],
  ])("%s", (_, elements, expected) => {
    const found = codesOf(svg(`<g transform="${transform}">${elements.join("\n")}</g>`));
    // Either end may speak for a gap that both are equally near.
    expect(
      expected.every((code) => code.includes("@")) ? found : found.map((code) => code.split("@")[0]).sort(),
    ).toEqual(expected);
  });
});

test("the first findings are those of a full check, at any limit", () => {
  const plan = extractCells(svg(outline, line(10, 0, 10, 30), line(20, 0, 20, 59.5), line(40, 0, 60, 0)));
  const { listed } = checkPlan(plan);
  expect(listed).toHaveLength(3);
  for (let limit = 0; limit < 5; limit++)
    expect(firstFindings(plan, limit)).toEqual({ listed: listed.slice(0, limit), hasMore: limit < 3 });
});

test("rooms explain a doorway, but not a narrow gap between walls", () => {
  const severities = (gap) => {
    const walls = [line(30, 0, 30, 25), line(30, 34, 30, 60), line(60, 0, 60, 60 - gap)];
    const plan = extractCells(svg(outline, ...walls));
    return checkPlan(plan, { rooms: extractRooms(plan) }).listed.map(
      ({ code, severity }) => `${code} ${severity}`,
    );
  };
  expect(severities(0)).toEqual(["dangling-edge hint", "dangling-edge hint"]);
  expect(severities(0.3)).toEqual(["near-miss warning", "dangling-edge hint", "dangling-edge hint"]);
});

test("the stem of a branching wall is explained only if all its branches end at doorways", () => {
  const stemOf = (...more) => {
    const branches = [line(30, 12, 30, 25), line(30, 34, 30, 60), line(30, 12, 60, 12)];
    const plan = extractCells(svg(outline, line(30, 0, 30, 12), ...branches, ...more));
    return checkPlan(plan, { rooms: extractRooms(plan) }).listed.find((it) => it.line === 3).message;
  };
  expect(stemOf(line(69, 12, 100, 12))).toContain("They are at doorways.");
  expect(stemOf()).not.toContain("doorways");
});

test("a near miss gives the gap's size, its place and the other element", () => {
  const [finding] = findingsOf(nearMiss);
  expect(finding).toMatchObject({
    severity: "warning",
    line: 3,
    column: 1,
    at: [40, 59.5],
    related: [{ line: 2 }],
  });
  expect(finding.message).toContain("0.5 short");
  expect(nearMiss.slice(finding.range.start, finding.range.end)).toBe(line(40, 0, 40, 59.5));
});

test("near misses come first, the narrowest at the top, and the rest are counted", () => {
  const text = svg(
    outline,
    line(5, 20, 9, 20),
    line(20, 0, 20, 62),
    line(40, 0, 40, 59),
    line(60, 0, 60, 59.5),
  );
  expect(codesOf(text)).toEqual(["near-miss@6", "near-miss@5", "overshoot@4", "free-standing-line@3"]);
  expect(checkPlan(extractCells(text), { limit: 1 })).toMatchObject({
    listed: [{ line: 6 }],
    omitted: 3,
    counts: { warning: 4 },
  });
  const severities = { "near-miss": "off", "free-standing-line": "error" };
  expect(codesOf(text, { severities })).toEqual(["free-standing-line@3", "overshoot@4"]);
});

test("what the reader skipped is a finding", () => {
  expect(codesOf(svg(outline, '<use href="#nothing"/>'))).toEqual(["broken-reference@3"]);
});

test("every dangling and cut edge is in a finding on an element that drew it", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seededRandom(seed);
    const point = () => [0, 1].map(() => 10 * Math.floor(random() * 6) + (random() < 0.3 ? random() : 0));
    const elements = Array.from(
      { length: 2 + (seed % 9) },
      () => `<polyline points="${point()} ${point()} ${point()}"/>`,
    );
    const plan = extractCells(svg(...elements));
    const { arrangement, drawing } = plan;
    const { listed } = checkPlan(plan, {
      limit: Infinity,
      severities: { "duplicate-line": "off", sliver: "off" },
    });
    arrangement.edgeKinds.forEach((kind, edge) => {
      const starts = edgeSegments(arrangement, edge).map(
        (segment) => drawing.shapes[drawing.segmentShapes[segment]].range.start,
      );
      const isReported = listed.some(
        ({ edges, range }) => edges.includes(edge) && starts.includes(range.start),
      );
      expect(isReported, `seed ${seed}, edge ${edge}`).toBe(kind !== EdgeKind.boundary);
    });
  }
});

test("a near miss is found beside every long diagonal of a hatch", () => {
  const hatch = Array.from({ length: 300 }, (_, i) => line(10 * i, 0, 10 * i + 2999, 2999));
  const { counts, listed } = checkPlan(
    extractCells(svg(rect(0, 0, 6000, 3000), ...hatch), { tolerance: 0 }),
    { limit: Infinity },
  );
  expect(counts.warning).toBe(300);
  expect(new Set(listed.map(({ code, related }) => `${code} ${related[0].line}`))).toEqual(
    new Set(["near-miss 2"]),
  );
});

test.runIf(hasShared)("the free ends of the LAR dwelling are overshoots, but for one long stub", () => {
  const found = findingsOf(readFileSync(path.join(sharedFolder, "plans/lar-cc/dwelling.svg")));
  expect(found.map(({ code }) => code)).toEqual([...Array(17).fill("overshoot"), "dangling-edge"]);
});
