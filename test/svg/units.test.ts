// Relative units and the places of text, against a browser that shows the file by itself.
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../../scripts/lib/browser.mjs";
import { readSvg } from "../../src/svg/index.js";
import { svg } from "./support.js";

let browser, page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage({ viewport: { width: 800, height: 500 } });
});
afterAll(() => browser?.close());

async function bothRead(content) {
  const text = svg(
    content,
    'width="800" height="500" viewBox="0 0 400 250" font-size="30" style="line-height: 40px"',
  );
  await page.goto(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`);
  const box = await page.evaluate(() => {
    const { x, width } = document.querySelector("rect, text").getBBox();
    return { x, width };
  });
  return { drawing: readSvg(text), box };
}

const widthOf = async (length) => {
  const { drawing, box } = await bothRead(
    `<g font-size="10" style="line-height: 1.5"><rect style="width: ${length}" height="5"/></g>`,
  );
  expect(drawing.findings).toEqual([]);
  return [drawing.segments[2], box.width];
};

test.each([
  ..."rem em lh rlh vw vh vmin vmax vi vb svw lvh dvmin cqw cqh".split(" ").map((unit) => `7${unit}`),
  "calc(2rem + 1vw)",
  "min(10vw, 3rem)",
  "max(1em, 5px * 3)",
  "clamp(1rem, 1vw, 50%)",
])("a width of %s", async (length) => {
  const [ours, theirs] = await widthOf(length);
  expect(ours).toBeCloseTo(theirs, 3);
});

test.each("ex rex ch rch cap rcap ic ric".split(" "))(
  "%s depends on the font, and comes near",
  async (unit) => {
    const [ours, theirs] = await widthOf(`7${unit}`);
    expect(Math.abs(ours / theirs - 1)).toBeLessThan(0.25);
  },
);

test.each(
  ["ltr", "rtl"].flatMap((direction) => ["start", "middle", "end"].map((anchor) => [direction, anchor])),
)("text that runs %s from its %s", async (direction, anchor) => {
  const { drawing, box } = await bothRead(
    `<g style="direction: ${direction}"><text x="200" y="50" text-anchor="${anchor}">חדר <tspan fill="red">שינה</tspan></text></g>`,
  );
  expect(drawing.texts).toMatchObject([{ text: "חדר שינה" }]);
  expect(Math.abs(drawing.texts[0].at[0] - (box.x + box.width / 2))).toBeLessThan(box.width / 6);
});
