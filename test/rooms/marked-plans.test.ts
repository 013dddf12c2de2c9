import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { groupBy, sum } from "../../src/collections.js";
import { boxAround } from "../../src/geometry/box.js";
import { polygonArea } from "../../src/geometry/polygon.js";
import { findRooms } from "../../src/rooms/index.js";
import { combinePolygons } from "../../src/rooms/room-shapes.js";
import { readSvg } from "../../src/svg/index.js";
import { hasShared, sharedFolder, sharedPlans } from "../support/shared.js";

const fileOf = (plan) => path.join(sharedFolder, "plans", plan);
const marksOf = (plan) => fileOf(plan).replace(/\.svg$/, ".rooms.json");
const mean = (values) => sum(values, (value) => value) / values.length;

function overlap(polygon, others) {
  const a = boxAround(polygon[0]);
  const near = others.filter(([ring]) => {
    const b = boxAround(ring);
    return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
  });
  return near.length === 0 ? 0 : sum(combinePolygons("intersection", [polygon], near), polygonArea);
}

/** F1, where a room is right if its intersection with a marked one is 0.7 of their union. */
function score(found, { rooms, ignore, complete }) {
  const unmatched = new Set(rooms);
  let wrong = 0;
  for (const polygon of found) {
    const area = polygonArea(polygon);
    const match = [...unmatched].find((it) => 1.7 * overlap(polygon, [it]) >= 0.7 * (area + polygonArea(it)));
    if (match) unmatched.delete(match);
    else if (overlap(polygon, ignore) < area / 2 && (complete || overlap(polygon, rooms) > area / 2)) wrong++;
  }
  const right = rooms.length - unmatched.size;
  return (2 * right) / (2 * right + wrong + unmatched.size);
}

/** The score of a plan that is turned and scaled before its rooms are found. */
function scorePlan(plan, { degrees = 0, scale = 1, hasNames = true }) {
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => scale * ratio((degrees * Math.PI) / 180));
  const place = ([x, y]) => [x * cos - y * sin, x * sin + y * cos];
  const drawing = readSvg(readFileSync(fileOf(plan), "utf8"));
  const { rooms } = findRooms({
    ...drawing,
    segments: drawing.segments.map((_, i, all) => place([all[i & ~1], all[i | 1]])[i & 1]),
    shapes: drawing.shapes.map((it) => ({
      ...it,
      strokeWidth: it.strokeWidth * scale,
      names: hasNames ? it.names : [],
    })),
    texts: drawing.texts.map((it) => ({
      ...it,
      at: place(it.at),
      size: it.size * scale,
      width: it.width * scale,
      angle: it.angle + (degrees * Math.PI) / 180,
    })),
  });
  const marks = JSON.parse(readFileSync(marksOf(plan), "utf8"));
  for (const key of ["rooms", "ignore"])
    marks[key] = marks[key].map((rings) => rings.map((ring) => ring.map(place)));
  return score(
    rooms.map(({ polygon }) => polygon),
    marks,
  );
}

describe.skipIf(!hasShared)("plans whose authors marked the rooms", () => {
  test.each([
    [{}, 0.9],
    [{ degrees: 31, scale: 0.01, hasNames: false }, 0.87],
  ])("with %j, the mean F1 over the sources is at least %d", (change, least) => {
    const sources = groupBy(
      sharedPlans().filter((plan) => existsSync(marksOf(plan))),
      path.dirname,
    );
    const scores = [...sources.values()].map((plans) => mean(plans.map((plan) => scorePlan(plan, change))));
    expect(mean(scores)).toBeGreaterThanOrEqual(least);
  });
});
