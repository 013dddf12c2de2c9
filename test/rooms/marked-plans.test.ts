import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { compareWithMarks, listMarkedPlans, meanOverSources } from "../../scripts/score/marks.mjs";
import { overlay } from "../../src/boolean/index.js";
import { findRooms } from "../../src/rooms/index.js";
import { readSvg } from "../../src/svg/index.js";
import { hasShared, sharedFolder } from "../support/shared.js";

/** The F1 of a plan that is turned and scaled before its rooms are found. */
function scorePlan({ file, marks }, { degrees = 0, scale = 1, hasNames = true }) {
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => scale * ratio((degrees * Math.PI) / 180));
  const place = ([x, y]) => [x * cos - y * sin, x * sin + y * cos];
  const placeBack = ([x, y]) => [(x * cos + y * sin) / scale ** 2, (y * cos - x * sin) / scale ** 2];
  const drawing = readSvg(readFileSync(file, "utf8"));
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
  const polygons = rooms.map(({ polygon }) => polygon.map((ring) => ring.map(placeBack)));
  return compareWithMarks(polygons, marks, overlay).f1;
}

describe.skipIf(!hasShared)("public plans with marked rooms", () => {
  test.each([
    ["plans", {}, 0.9],
    ["plans", { degrees: 31, scale: 0.01, hasNames: false }, 0.87],
    ["wild", {}, 0.92],
  ])(
    "in %s, with %j, the mean F1 over the sources is at least %d",
    (folder, change, least) => {
      const plans = listMarkedPlans(path.join(sharedFolder, folder));
      const rows = plans.map((plan) => ({ source: plan.source, f1: scorePlan(plan, change) }));
      expect(meanOverSources(rows, ({ f1 }) => f1)).toBeGreaterThanOrEqual(least);
    },
    300_000,
  );
});
