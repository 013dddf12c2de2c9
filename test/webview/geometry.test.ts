// The preview's picking and outlines, on the scenes that the host sends, against the engine's exact answers.
import { expect, test } from "vitest";
import { chainBoundary, createLocator, edgeLength, NONE } from "../../src/arrangement/index.js";
import { extractCells } from "../../src/plan/extract-cells.js";
import { cellScene } from "../../src/scene/cell-scene.js";
import { facesOfOutlines } from "../../src/scene/pack-faces.js";
import { BoxIndex } from "../../webview/box-index.js";
import { chainOutline, faceAt, faceLabel, shrunkPoint } from "../../webview/faces.js";
import { edgeNear, edgesOfSpan, edgeSpan, snap } from "../../webview/line-work.js";
import { seededRandom } from "../support/random.js";

const svg = (elements) =>
  `<svg xmlns="http://www.w3.org/2000/svg" fill="none" stroke="black">\n${elements.join("\n")}\n</svg>`;

function lengthOf(segments) {
  let length = 0;
  for (let i = 0; i < segments.length; i += 4)
    length += Math.hypot(segments[i + 2] - segments[i], segments[i + 3] - segments[i + 1]);
  return length;
}

test.each([1, 2, 3])("picking, colours and chain outlines on random boxes, seed %i", (seed) => {
  const random = seededRandom(seed);
  const plan = extractCells(
    svg(
      Array.from(
        { length: 120 },
        () =>
          `<rect x="${random() * 90}" y="${random() * 90}" width="${1 + random() ** 3 * 60}" height="${1 + random() ** 3 * 60}"/>`,
      ),
    ),
  );
  const { faces } = cellScene(plan);
  const locate = createLocator(plan.arrangement);
  for (let i = 0; i < 500; i++) {
    const point = [random() * 120, random() * 120] as const;
    expect(faceAt(faces, point) ?? NONE).toBe(locate(...point));
  }
  faces.areas.forEach((_, face) => {
    const around = faces.neighbours.subarray(faces.neighbourStarts[face], faces.neighbourStarts[face + 1]);
    expect(Array.from(around, (neighbour) => faces.colours[neighbour])).not.toContain(faces.colours[face]);
    const exploded = faceAt(faces, shrunkPoint(faces, face, faceLabel(faces, face), 0.5), 0.5);
    // A smaller cell may lie over it.
    expect(faces.areas[exploded]).toBeLessThanOrEqual(faces.areas[face]);
  });
  const chain = [...faces.areas.keys()].filter(() => random() < 0.5);
  const expected = chainBoundary(plan.arrangement, chain).reduce(
    (sum, half) => sum + edgeLength(plan.arrangement, half >> 1),
    0,
  );
  expect(lengthOf(chainOutline(faces, chain))).toBeCloseTo(expected, 6);
});

test("the wall between two outlines cancels", () => {
  const square = (x) => ({
    polygon: [
      [
        [x, 0],
        [x + 1, 0],
        [x + 1, 1],
        [x, 1],
      ],
    ],
  });
  expect(lengthOf(chainOutline(facesOfOutlines([square(0), square(1)]), [0, 1]))).toBe(6);
});

test("the index agrees with a scan when boxes share entries", () => {
  const random = seededRandom(4);
  const boxes = Array.from({ length: 25_001 }, () => [random() * 100, random() * 100]).map(([x, y]) => [
    x,
    y,
    x + 1,
    y + 2,
  ]);
  const expected = [...boxes.keys()].filter(
    (i) => boxes[i][0] <= 45 && boxes[i][2] >= 40 && boxes[i][1] <= 20 && boxes[i][3] >= 10,
  );
  expect(
    new BoxIndex(Float64Array.from(boxes.flat())).search({ minX: 40, maxX: 45, minY: 10, maxY: 20 }),
  ).toEqual(expected);
});

test("edges and elements find each other, also through use", () => {
  const { lineWork } = cellScene(
    extractCells(svg(['<line id="a" x2="10"/>', '<use href="#a" y="5"/>', '<line y2="9"/>'])),
  );
  const edgeAt = (point) => edgeNear(lineWork, point, 1).edge;
  expect(edgeSpan(lineWork, edgeAt([0.5, 8]))).toEqual([3, 0, 3, 14]);
  expect(edgesOfSpan(lineWork, [2, 4, 2, 4])).toEqual([edgeAt([7, 5])]);
  expect(edgesOfSpan(lineWork, [1, 4, 1, 4])).toEqual([edgeAt([7, 0]), edgeAt([7, 5])]);
  expect(edgesOfSpan(lineWork, [0, 4, 0, 4])).toEqual([]);
  expect([snap(lineWork, [9.5, 5.2], 1), snap(lineWork, [5, 5.2], 1), snap(lineWork, [5, 2.5], 1)]).toEqual([
    [10, 5],
    [5, 5],
    [5, 2.5],
  ]);
});
