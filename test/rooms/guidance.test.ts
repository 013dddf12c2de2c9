// Doubts, and what the user can say to settle them.
import { describe, expect, test } from "vitest";
import { findRooms } from "../../src/rooms/index.js";
import { ruleAt } from "../../src/rooms/wall-rule.js";
import { withRemedies } from "../../src/scene/remedies.js";
import { readSvg } from "../../src/svg/index.js";
import { drawBuilding } from "./draw.js";
import { faultsOf } from "./faults.js";
import { leakyHall, line, pen, rectangle, svg } from "./pens.js";

const areasOf = ({ rooms }) => rooms.map(({ area }) => Math.round(area));

describe("doubts", () => {
  test("a clear plan raises none", () => {
    const found = findRooms(readSvg(drawBuilding({ seed: 2, hasLabels: true }).text));
    expect(found).toMatchObject({ isDoubtful: false, doubts: [] });
    expect(Math.min(found.confidence, ...found.rooms.map(({ confidence }) => confidence))).toBeGreaterThan(
      0.8,
    );
  });

  test("a tangle of lines is doubtful, and says so", () => {
    const spokes = [0, 1, 2, 3, 4, 5, 6].map((i) =>
      line([0, 90 * i], [900, 600 - 40 * ((i * 3) % 7) * 2], pen(2)),
    );
    const found = findRooms(readSvg(svg(spokes, line([450, -50], [500, 700], pen(2)))));
    expect(found.isDoubtful).toBe(true);
    expect(found.doubts[0]).toMatchObject({ code: "reading", at: null });
  });

  test("lines that may or may not be partitions make a plan doubtful, until the user picks a reading", () => {
    const drawing = readSvg(
      svg(
        `<path ${pen(6)} d="M0 0H1200V400H0ZM600 0V400"/>`,
        `<path ${pen(2, "#888")} d="M300 0V400M900 0V400"/>`,
      ),
    );
    const found = findRooms(drawing);
    expect(found.isDoubtful).toBe(true);
    expect(found.doubts[0].message).toContain("Another reading fits about as well");
    expect(findRooms(drawing, { reading: found.readings[1].id }).rooms).toHaveLength(2);
    expect(findRooms(drawing, { reading: found.reading })).toMatchObject({ isDoubtful: false, doubts: [] });
  });

  test("a space that is open to the outside is reported there, and its remedy makes it a room", () => {
    const drawing = readSvg(leakyHall);
    const found = findRooms(drawing);
    const leak = found.doubts.find(({ code }) => code === "leak");
    expect(leak.at).toEqual([1650, 350]);

    const [{ correction }] = withRemedies(leak, found.rooms).remedies;
    const mended = findRooms(drawing, { corrections: [correction] });
    expect(mended.rooms).toHaveLength(found.rooms.length + 1);
    expect(areasOf(mended)).toContain(1_025_000);
    expect(mended.staleCorrections).toEqual([]);
    expect(mended.doubts.map(({ code }) => code)).not.toContain("leak");
  });

  test("a separator in the open air closes nothing, and says so", () => {
    const corrections = [{ kind: "add-separator", from: [2000, 0], to: [2000, 300] }];
    expect(findRooms(readSvg(leakyHall), { corrections }).staleCorrections).toMatchObject([{ index: 0 }]);
  });
});

describe("wall rules", () => {
  const drawing = readSvg(
    svg(
      rectangle([0, 0, 1200, 400], pen(3)),
      line([400, 0], [400, 400], pen(3, "#222")),
      line([800, 0], [800, 400], `${pen(0.5, "#6cf")} stroke-dasharray="6 6"`),
    ),
  );
  const areasWith = (...words) =>
    areasOf(
      findRooms(drawing, { wallRules: words.map(([x, isWall]) => ruleAt(drawing, [x + 3, 200], isWall)) }),
    );

  test("lines like the one clicked are walls, or are not", () => {
    expect(areasWith([400, true], [800, true])).toEqual([160_000, 160_000, 160_000]);
    expect(areasWith([400, true], [800, false])).toEqual([160_000, 320_000]);
    expect(areasWith([400, false], [800, true])).toEqual([320_000, 160_000]);
    expect(areasWith([400, false], [800, false])).toEqual([480_000]);
  });

  test("the later rule wins", () => {
    expect(areasWith([800, true], [400, true], [800, false])).toEqual([160_000, 320_000]);
  });

  test("where one pen draws everything, the rule holds for the line's layer", () => {
    const onePen = readSvg(
      svg(
        `<g id="a">${rectangle([0, 0, 1200, 400], pen(2))}${line([400, 0], [400, 400], pen(2))}</g>`,
        `<g id="b">${line([800, 0], [800, 400], pen(2))}</g>`,
      ),
    );
    const wallRules = [ruleAt(onePen, [800, 200], false)];
    expect(areasOf(findRooms(onePen, { wallRules }))).toEqual([160_000, 320_000]);
  });
});

test("the door width decides which gaps are doorways", () => {
  const drawing = readSvg(
    svg(
      rectangle([0, 0, 1200, 600], pen(2)),
      line([600, 0], [600, 150], pen(2)),
      line([600, 450], [600, 600], pen(2)),
    ),
  );
  expect(findRooms(drawing, { doorWidth: 280 })).toMatchObject({ doorWidth: 280, rooms: { length: 2 } });
  expect(findRooms(drawing, { doorWidth: 30 })).toMatchObject({ doorWidth: 30, rooms: { length: 1 } });
  expect(() => findRooms(drawing, { doorWidth: 0 })).toThrow(/doorWidth to be a finite number above 0/);
});

describe("readings", () => {
  const drawn = drawBuilding({ seed: 7, doors: "gap", clutter: ["furniture"] });
  const drawing = readSvg(drawn.text);
  const best = findRooms(drawing);

  test("each that is listed can be chosen, and the list stays the same", () => {
    expect(best.readings.length).toBeGreaterThan(1);
    expect(best.reading).toBe(best.readings[0].id);
    for (const { id, doorWidth } of best.readings)
      expect(findRooms(drawing, { reading: id })).toMatchObject({
        reading: id,
        doorWidth,
        readings: best.readings,
      });
  });

  test("one that the drawing does not have is reported, and the best is taken", () => {
    const found = findRooms(drawing, { reading: "gone" });
    expect(faultsOf(found, drawn.rooms)).toEqual([]);
    expect(found.doubts[0].message).toContain('no reading "gone"');
  });
});
