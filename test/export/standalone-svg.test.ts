import { execFileSync } from "node:child_process";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../../scripts/lib/browser.mjs";
import { findProgram } from "../../scripts/lib/run.mjs";
import { exportCells, exportRooms, extractCells, extractRooms } from "../../src/index.js";
import { showOnly } from "../../src/svg/shown-source.js";
import { flat } from "../measures/flat.js";
import { drawings } from "../svg/fixtures/drawings.js";
import { svg } from "../svg/support.js";

let browser, page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage({ locale: "en-US" });
});
afterAll(() => browser?.close());

/** Red, green, blue and alpha of 100 by 100 pixels. */
const pixelsOf = (text) =>
  page.evaluate(async (text) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
    await image.decode();
    const context = new OffscreenCanvas(100, 100).getContext("2d");
    context.drawImage(image, 0, 0, 100, 100);
    return context.getImageData(0, 0, 100, 100).data.join();
  }, text);
const exported = (source, settings = {}) => {
  const plan = extractCells(source, settings);
  return exportRooms(plan, extractRooms(plan), "svg");
};
const embedded = (text) => Buffer.from(/base64,([^"]*)/.exec(text)[1], "base64").toString();

test("nothing that is not shown is carried along", () => {
  const secrets = [
    "<!-- secret -->",
    "<?note secret?>",
    "<script>secret()</script>",
    "<metadata>secret</metadata><desc>secret</desc>",
    '<g display="none"><text>secret</text><circle id="dot" r="3"/></g><use href="#dot"/>',
    '<g id="prices"><text>secret</text><image href="secret.png"/></g>',
    '<defs><symbol id="unused"><text>secret</text></symbol></defs>',
    '<text y="600">shown<tspan display="none">secret</tspan><title>secret</title></text>',
    '<text visibility="hidden">secret</text><text opacity="0">secret</text>',
    '<circle r="2" onclick="secret()" xmlns:ed="urn:editor" ed:file="secret"/>',
    "<style>/* secret */ text { fill: navy }</style>",
  ];
  const inner = embedded(exported(flat(secrets), { exclude: ["prices"] }));
  expect(inner).not.toContain("secret");
  expect(inner).toMatch(/Lounge.*id="dot".*shown.*navy/s);
});

test("what is left looks the same in a browser, for each feature that we read", async () => {
  const changed = [];
  for (const [name, content] of Object.entries(drawings)) {
    const text = svg(content, 'viewBox="0 0 200 200" stroke="red"');
    const [kept] = showOnly(text, {});
    if (kept !== text && (await pixelsOf(kept)) !== (await pixelsOf(text))) changed.push(name);
  }
  expect(changed).toEqual([]);
}, 60_000);

test("a dark background stays, and the numbers are light on it", async () => {
  const text = exported(flat([], 'viewBox="-100 -100 950 950" style="background: #102030 none"'));
  expect(await pixelsOf(text)).toMatch(/^16,32,48,255,/);
  expect(text).toMatch(/id="labels"[^>]*fill="#ffffff"/);
});

test("a number is not printed over the drawing's own label", () => {
  const [, x, y] = /translate\((\S+) (\S+)\)/.exec(exported(flat())).map(Number);
  // "Lounge" is 16 high, and centred at (220, 254). The room's middle is at (220, 270).
  expect(Math.abs(x - 220) > 35 || Math.abs(y - 254.4) > 8 + 9.5).toBe(true);
});

test.skipIf(!findProgram("rsvg-convert"))(
  "librsvg draws the export of a 12 MB plan",
  async () => {
    const padding = "0".repeat(4000);
    const lines = Array.from(
      { length: 3000 },
      (_, i) => `<path d="M${i % 100}.${padding} ${Math.floor(i / 100)}h0.5"/>`,
    );
    const text = exportCells(extractCells(svg(lines.join("\n"), 'viewBox="0 0 100 30" stroke="red"')), "svg");
    const png = execFileSync("rsvg-convert", ["--width", "2000"], { input: text }).toString("base64");
    const [left, top, width] = /viewBox="([^"]+)"/.exec(text)[1].split(" ").map(Number);
    const places = lines.map((_, i) =>
      [(i % 100) + 0.25 - left, Math.floor(i / 100) + 0.35 - top].map((value) => (value * 2000) / width),
    );
    const redCount = await page.evaluate(
      async ([png, places]) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
        await image.decode();
        const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
        canvas.drawImage(image, 0, 0);
        const colours = places.map(([x, y]) => canvas.getImageData(x, y, 1, 1).data);
        return colours.filter(([red, green]) => red > green + 80).length;
      },
      [png, places],
    );
    expect(redCount).toBe(3000);
  },
  60_000,
);
