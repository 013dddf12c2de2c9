// Rooms and their corrections, two plans at once, and 3D.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as lar from "../../src/index.js";
import { leakyHall } from "../rooms/pens.js";
import { answer, execute, findPane, fromPalette, openText, pick, replaceText, svg } from "./support/pane.mjs";
import { CROSS_WALL, OUTLINE, threeRooms, twoRooms, WALL } from "./support/plans.mjs";
import { useWorkbench } from "./support/workbench.mjs";

const editor = useWorkbench();
const apartment = readFileSync("examples/apartment.svg", "utf8");
const [LIVING_ROOM, BATHROOM, LAUNDRY, STORE] = [
  [150, 100],
  [520, 750],
  [760, 750],
  [1100, 750],
];

async function exportFrom(pane, choice, name) {
  const target = `${editor.workspace}/${name}`;
  await pane.press("Export…");
  await pick(editor, "Export from", choice);
  await answer(editor, `Export ${choice}`, target);
  await expect.poll(() => existsSync(target) && readFileSync(target).length).toBeGreaterThan(0);
  await execute(editor, "notifications.clearAll");
  return readFileSync(target, "utf8");
}

test("corrections are saved, survive an edit, and hold for the command", async () => {
  const { file, pane } = await editor.preview(
    "flat.svg",
    apartment,
    /^8 rooms · 8 doorways · 82\.\d+ m²/,
    "planCells.extractRooms",
  );
  await pane.click(BATHROOM);
  await pane.click(LAUNDRY, ["Shift"]);
  await pane.press("Merge");
  await pane.shows(".summary", /^7 rooms/);
  await pane.press("Rename…");
  await answer(editor, "Name of the room", "=1+1");
  await pane.shows(".selected", /^Room 6: =1\+1/);
  await pane.click(STORE);
  await pane.press("Not a room");
  await pane.shows(".summary", /^6 rooms/);
  await pane.press("Add separator");
  await pane.click([24, 100]);
  await pane.click([620, 100]);
  await pane.shows(".summary", /^7 rooms/);
  await editor.screenshot("corrections");

  await replaceText(editor, file, '<g id="walls"', '<circle cx="800" cy="100" r="15"/><g id="walls"');
  await editor.evaluate((vscode) => vscode.workspace.saveAll());
  const { rooms } = JSON.parse(
    execFileSync(process.execPath, ["dist/cli.js", "rooms", file, "--format", "json"], { encoding: "utf8" }),
  );
  expect(rooms).toHaveLength(7);
  expect(rooms.map(({ name }) => name)).toContain("=1+1");
  expect(await exportFrom(pane, "Rooms as CSV", "schedule.csv")).toContain("'=1+1");

  await pane.press("Undo");
  await pane.shows(".summary", /^6 rooms/);
  await pane.press("Remove separator");
  await pane.click([557, 466]);
  await pane.shows(".summary", /^5 rooms/);
});

test("a doubt is shown where it is, and one click mends it", async () => {
  const { pane } = await editor.preview("leak.svg", leakyHall, /^4 rooms/, "planCells.extractRooms");
  await pane.openTab("Doubts");
  await pane.shows(".doubts", /leaks to the outside/);
  await pane.hover([1650, 350]);
  await pane.shows(".tooltip", /Click: Close it/);
  await editor.screenshot("doubt");
  await pane.click([1650, 350]);
  await pane.shows(".summary", /^5 rooms/);
  await pane.press("Undo");
  await pane.shows(".summary", /^4 rooms/);
  await pane.press("Close it");
  await pane.shows(".summary", /^5 rooms/);
});

test("walls, the door width and the reading are saved, and hold for the command", async () => {
  const plan = svg(OUTLINE, WALL, CROSS_WALL.replace("/>", ' stroke="#222"/>'));
  const { file, pane } = await editor.preview("guided.svg", plan, /^\d rooms/, "planCells.extractRooms");
  const fromCommand = () =>
    JSON.parse(
      execFileSync(process.execPath, ["dist/cli.js", "rooms", file, "-f", "json"], { encoding: "utf8" }),
    );
  const [x1, y1, x2, y2] = CROSS_WALL.match(/(?<==")[\d.]+/g).map(Number);
  for (const [tool, count] of [
    ["Not walls", 2],
    ["Walls", 3],
  ]) {
    await pane.press(tool);
    await pane.click([(x1 + x2) / 2, (y1 + y2) / 2]);
    await pane.shows(".summary", new RegExp(`^${count} rooms`));
    expect(fromCommand().rooms).toHaveLength(count);
  }
  await pane.press("Undo");
  await pane.shows(".summary", /^2 rooms/);

  await pane.press("Next reading");
  await pane.shows(".reading", /^2 of \d/);
  const { reading, readings } = fromCommand();
  expect(reading).toBe(readings[1].id);

  await pane.press("Door width");
  await pane.click([20, 5]);
  await pane.click([29, 5]);
  await expect.poll(() => fromCommand().doorWidth).toBeCloseTo(9, 0);
  await pane.openTab("Settings");
  await editor.screenshot("guidance");
  await pane.frame.getByRole("button", { name: /^Undo: Not walls/ }).click();
  await expect.poll(() => JSON.parse(readFileSync(`${file}.plan-cells.json`, "utf8")).wallRules).toEqual([]);
});

test("a known length gives the scale", async () => {
  const { pane } = await editor.preview(
    "bare.svg",
    twoRooms,
    /^2 rooms.*scale unknown/,
    "planCells.extractRooms",
  );
  await pane.press("Set scale");
  await pane.click([5.3, 5.2]);
  await pane.click([94.8, 5.3]);
  await answer(editor, "(90 user units)", "9 m");
  await pane.shows(".summary", /4[45](\.\d+)? m²$/);
});

test("an edited plan is compared with its commit", async () => {
  const git = (...words) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...words], {
      cwd: `${editor.workspace}/repo`,
    });
  const file = editor.write("repo/plan.svg", twoRooms);
  await openText(editor, file);
  await execute(editor, "planCells.compareWithHead");
  await editor.page.getByText("plan.svg is not in a Git repository").first().waitFor();
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "-m", "Draw two rooms");
  await execute(editor, "planCells.compareWithHead", { file: editor.write("repo/new.svg", twoRooms) });
  await editor.page.getByText("new.svg is not in HEAD").first().waitFor();
  await execute(editor, "notifications.clearAll");

  await fromPalette(editor, "Plan Cells: Compare with Git HEAD");
  const pane = await findPane(editor, /^No changes/);
  await replaceText(editor, file, WALL, WALL + CROSS_WALL);
  await pane.shows(".summary", /^1 wall added \(length 45\), 1 room split$/);
  await editor.screenshot("comparison");
  expect(JSON.parse(await exportFrom(pane, "Changes as JSON", "changes.json")).changes).toMatchObject([
    { kind: "split" },
  ]);
});

test("a plan is compared with another file", async () => {
  editor.write("earlier.svg", threeRooms);
  await openText(editor, editor.write("later.svg", twoRooms));
  await fromPalette(editor, "Plan Cells: Compare with file");
  await pick(editor, "The earlier version", "earlier.svg");
  await findPane(editor, /^1 wall removed \(length 45\), 2 rooms merged/);
});

test("two layers, or two files, are combined and exported", async () => {
  const zone = '<rect x="40" y="20" width="60" height="10"/>';
  await openText(
    editor,
    editor.write("layers.svg", svg(`<g id="floor">${OUTLINE}${WALL}</g>`, `<g id="zone">${zone}</g>`)),
  );
  const combine = async (picks) => {
    await fromPalette(editor, "Plan Cells: Combine plans");
    for (const [title, words] of [...picks, ["What counts", "Every cell"]]) await pick(editor, title, words);
  };
  await combine([
    ["Combine", "own layers"],
    ["First layer", "floor"],
    ["Second layer", "zone"],
    ["Operation", "Intersection"],
  ]);
  const pane = await findPane(editor, /^2 cells in the intersection · area 550/);
  await pane.click([70, 25]);
  await pane.shows(".selected", /From cell 2 of the first and cell 1 of the second/);
  await editor.screenshot("combination");
  expect(JSON.parse(await exportFrom(pane, "Intersection as GeoJSON", "both.geojson")).features).toHaveLength(
    2,
  );

  editor.write("zone.svg", svg(zone));
  await openText(editor, editor.write("floor.svg", twoRooms));
  await combine([
    ["Combine", "zone.svg"],
    ["Operation", "Difference"],
  ]);
  await findPane(editor, /^3 cells in the difference · area 3950/);
});

test("3D loads on request, picks in step with 2D, and exports at the chosen height", async () => {
  const { pane } = await editor.preview("solid.svg", apartment, /^8 rooms/, "planCells.extractRooms");
  const hasThree = () => pane.frame.evaluate(() => "__THREE__" in window);
  await pane.click(LIVING_ROOM);
  expect(await hasThree()).toBe(false);
  await pane.press("3D");
  await pane.frame.locator(".surface[aria-busy=false]").waitFor();
  expect(await hasThree()).toBe(true);
  const height = pane.frame.locator(".height input");
  await height.fill("0.25");
  await height.press("Enter");
  await pane.shows(".selected", /^Room 1: Living room/);
  const surface = pane.frame.locator(".surface");
  const box = await surface.boundingBox();
  await expect
    .poll(async () => {
      await surface.click({ position: { x: box.width * 0.57, y: box.height * 0.42 } });
      return pane.text(".selected");
    })
    .toMatch(/^Room 2: Bedroom/);
  await editor.screenshot("building");
  const heights = [...(await exportFrom(pane, "3D building as OBJ", "flat.obj")).matchAll(/^v (.*)$/gm)].map(
    (match) => match[1].split(" ").map(Number),
  );
  expect([1, 2].map((axis) => Math.max(...heights.map((point) => point[axis])))).toContain(0.25);
  await pane.press("3D");
  await expect.poll(async () => (await pane.colourAt([800, 250], 1))[3]).toBeGreaterThan(0);
});

test("a LAR model opens in 3D, and follows its text", async () => {
  const square = {
    V: [
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 0],
      [0, 1, 1],
    ],
    FV: [[0, 1, 2]],
  };
  const file = editor.write("roof.lar.json", JSON.stringify(square));
  await execute(editor, "vscode.open", { file });
  const pane = await findPane(editor, /^1 cell/);
  await replaceText(editor, file, "[0,1,2]", "[0,1,2],[0,2,3]");
  await pane.shows(".summary", /^2 cells/);
  await replaceText(editor, file, "[0,2,3]", "[0,2,9]");
  await pane.shows(".failure", /9.*last good picture/s);
});

test("two models are combined, shown as numbered cells apart, and exported", async () => {
  const slab = lar.box({ max: [4, 3, 0.5] });
  const storeys = lar.struct([lar.struct([slab], { name: "Floor" }), lar.translation(0, 0, 2), slab]);
  const duct = lar.transform(lar.boundary(lar.rod({ radius: 0.5, height: 4 })), lar.translation(1, 1, -0.75));
  const first = editor.write("storeys.lar.json", await lar.exportSolid(storeys, "json"));
  const second = editor.write("duct.lar.json", await lar.exportSolid(duct, "json"));
  await execute(editor, "vscode.open", { file: first });
  await findPane(editor, /^2 cells/);
  await fromPalette(editor, "Plan Cells: Combine plans");
  await pick(editor, "Combine", "duct.lar.json");
  await pick(editor, "Operation", "Union");
  const pane = await findPane(editor, /^7 cells in the union · volume 14\.344/);
  await pane.frame.locator(".surface[aria-busy=false]").waitFor();
  await pane.frame.locator(".surface").press("Enter");
  await pane.shows(".selected", /^Cell \d · Volume [\d.]+ · From .* of \w+\.lar\.json/);
  await editor.screenshot("a Boolean of two models");
  const exported = lar.parseLarJson(await exportFrom(pane, "The union as LAR JSON", "both.lar.json"));
  expect(lar.measure(exported)).toBeCloseTo(12 + 13.5 * Math.sin(Math.PI / 18), 9);

  await replaceText(editor, second, '"FV":[', '"FV":[[0,1,5],');
  await pane.shows(".failure", /duct.lar.json is not closed/);
});

test("without WebGL, the 3D view says so", async () => {
  const { pane } = await editor.preview("plain.svg", twoRooms, /^2 cells/);
  await pane.frame.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
    };
  });
  await pane.press("3D");
  expect(await pane.text(".unavailable")).toMatch(/needs WebGL/);
});
