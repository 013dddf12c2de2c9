import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser } from "../../scripts/lib/browser.mjs";
import { decodeSvg, readSvg, SegmentFlag } from "../../src/svg/index.js";
import { Source } from "../../src/svg/source.js";
import { sharedFolder, sharedPlans } from "../support/shared.js";
import { drawings } from "./fixtures/drawings.js";
import { comparePictures, sampleOutlines } from "./in-browser.js";
import { svg } from "./support.js";

let browser, page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage({ locale: "en-US" });
  await page.setContent(
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">`,
  );
});
afterAll(() => browser?.close());

/** The shares of our ink and of the browser's that the other has nothing near. */
async function unmatchedInk(text, pixels) {
  const { segments, segmentFlags, viewBox } = readSvg(text);
  const lines = [...segments].filter((_, i) => !(segmentFlags[i >> 2] & SegmentFlag.closesFill));
  const box = viewBox ?? [0, 0, Math.max(300, ...lines), Math.max(150, ...lines)];
  return page.evaluate(comparePictures, { text, lines: JSON.stringify(lines), box, pixels });
}

/** The elements whose outline in the browser strays from ours by more than flattening explains. */
async function strayOutlines(original) {
  const text = original.replaceAll("clip-path", "clip-none").replace(/\bmask(?=[=:])/g, "none");
  const { shapes, segments } = readSvg(text);
  const inPlace = new Map(
    shapes.filter((shape) => !shape.useRange).map((shape) => [shape.range.start, shape]),
  );
  const inOrder = (element) => [element, ...element.children.flatMap(inOrder)];
  const elements = inOrder(new Source(text).document.root);
  const asked = elements.flatMap((element, index) => (inPlace.has(element.range.start) ? index : []));
  const samples = JSON.parse(await page.evaluate(sampleOutlines, { text, asked }));
  return samples.flatMap(({ index, points }) => {
    const { firstSegment, endSegment, range, lettering } = inPlace.get(elements[index].range.start);
    const own = segments.subarray(4 * firstSegment, 4 * endSegment);
    const size = Math.max(...[0, 1].map((axis) => extent(own, axis)));
    // The browser works in 32-bit floats.
    const allowed = (lettering ? 0.02 : 0.002) * size + 2e-6 * Math.max(...points.flat().map(Math.abs));
    const worst = Math.max(...points.map((point) => distance(point, own)));
    return worst <= allowed ? [] : `${worst} from ${text.slice(range.start, range.end).slice(0, 200)}`;
  });
}

/** We tolerate an undeclared prefix or namespace, but a browser does not. */
function withPrefixesDeclared(text) {
  const prefixes = new Set(Array.from(text.matchAll(/[<\s](\w+):[\w-]+[\s=]/g), (match) => `:${match[1]}`));
  const missing = ["", ...prefixes].filter(
    (name) => !name.startsWith(":xml") && !text.includes(`xmlns${name}=`),
  );
  const declarations = missing.map(
    (name) => ` xmlns${name}="${name ? `urn${name}` : "http://www.w3.org/2000/svg"}"`,
  );
  return text.replace(/<svg\b/, `$&${declarations.join("")}`);
}

function extent(coordinates, axis) {
  const values = coordinates.filter((_, i) => i % 2 === axis).sort();
  return values.at(-1) - values[0];
}

function distance([x, y], segments) {
  let least = Infinity;
  for (let i = 0; i < segments.length; i += 4) {
    const [dx, dy] = [segments[i + 2] - segments[i], segments[i + 3] - segments[i + 1]];
    const [px, py] = [x - segments[i], y - segments[i + 1]];
    const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
    least = Math.min(least, Math.hypot(px - along * dx, py - along * dy));
  }
  return least;
}

test.each(Object.entries(drawings))("we draw what the browser does: %s", async (_, content) => {
  const text = svg(content);
  expect(await unmatchedInk(text, 400)).toEqual({ ours: 0, theirs: 0 });
  expect(await strayOutlines(text)).toEqual([]);
});

test("the comparison sees a line that is missing, and one too many", async () => {
  const text = svg('<line x2="200" y2="200"/>');
  const box = [0, 0, 200, 200];
  const ink = await page.evaluate(comparePictures, { text, lines: "[0,200,200,0]", box, pixels: 400 });
  expect(Math.min(ink.ours, ink.theirs)).toBeGreaterThan(0.9);
});

describe("real plans", () => {
  const examples = path.resolve(import.meta.dirname, "../../examples");
  const files = [
    ...readdirSync(examples)
      .filter((name) => name.endsWith(".svg"))
      .map((name) => [name, path.join(examples, name)]),
    ...sharedPlans().map((name) => [name, path.join(sharedFolder, "plans", name)]),
  ];
  test.each(files)("%s", async (_, file) => {
    const text = withPrefixesDeclared(decodeSvg(readFileSync(file)).text);
    const { ours, theirs } = await unmatchedInk(text, 1200);
    // A stroke whose middle is just outside a clip still shows in part.
    expect({ ours, theirs }).toSatisfy(() => ours < 0.002 && theirs < 0.002);
    expect((await strayOutlines(text)).slice(0, 5)).toEqual([]);
  });
});
