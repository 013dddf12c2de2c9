import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hasShared, sharedFolder } from "../support/shared.js";
import {
  answer,
  configure,
  execute,
  findPane,
  fromPalette,
  openText,
  pick,
  problemsOf,
  replaceText,
  svg,
} from "./support/pane.mjs";
import { CROSS_WALL, OUTLINE, SHORT_WALL, threeRooms, twoRooms, WALL } from "./support/plans.mjs";
import { useWorkbench } from "./support/workbench.mjs";

const editor = useWorkbench();
const selectedText = () =>
  editor.evaluate((vscode) =>
    vscode.window.visibleTextEditors.map(({ document, selection }) => document.getText(selection)),
  );
const nested = svg(
  OUTLINE,
  '<rect x="20" y="15" width="40" height="30"/>',
  '<rect x="30" y="25" width="10" height="10"/>',
);

test("a near miss gets its ring once the findings follow, and loses it with them", async () => {
  const { file, pane } = await editor.preview("ring.svg", twoRooms, /^2 cells/);
  const [, , scale] = await pane.view();
  const onRing = async () => String(await pane.colourAt([50 - 5 / scale, 54.5 - 5 / scale]));
  await replaceText(editor, file, WALL, "<!-- wall -->");
  await pane.shows(".summary", /^1 cell/);
  const bare = await onRing();
  await replaceText(editor, file, "<!-- wall -->", SHORT_WALL);
  await expect.poll(onRing).not.toBe(bare);
  await replaceText(editor, file, SHORT_WALL, "");
  await expect.poll(onRing).toBe(bare);
});

test("the preview follows typing and other programs, and keeps its view and selection", async () => {
  const { file, pane } = await editor.preview("live.svg", twoRooms, /^2 cells/);
  await pane.click([70, 45]);
  await pane.press("Zoom in");
  const view = await pane.view();

  editor.write("live.svg", svg(OUTLINE, WALL, CROSS_WALL.replaceAll("30", "12")));
  await pane.shows(".summary", /^3 cells/);
  await pane.shows(".selected", /^Cell 3 · Area 1935/);
  await expect
    .poll(() => editor.evaluate((vscode) => vscode.window.visibleTextEditors[0].document.lineCount))
    .toBe(6);
  await replaceText(editor, file, WALL, `${WALL}<circle cx="20" cy="20" r="4"/>`);
  await pane.shows(".summary", /^4 cells · 1 bridge/);
  expect(await pane.view()).toEqual(view);

  await replaceText(editor, file, "</svg>", "</sv");
  await pane.shows(".failure", /Line \d+, column \d+: .*last good picture/);
  expect(await pane.text(".summary")).toMatch(/^4 cells/);
  expect((await pane.colourAt([70, 40]))[3]).toBeGreaterThan(0);
  await replaceText(editor, file, "</sv", "</svg>");
  await expect.poll(() => pane.frame.locator(".failure").isHidden()).toBe(true);
});

test("the preview survives a reload, with its view, toggles and selection", async () => {
  const { pane } = await editor.preview("kept.svg", threeRooms, /^3 cells/);
  await pane.click([70, 45]);
  await pane.press("Zoom out");
  await pane.openTab("Show");
  await pane.toggle("Vertex numbers");
  const view = await pane.view();
  await editor.page.waitForTimeout(1000);
  await editor.reload();

  const restored = await findPane(editor, /^3 cells/);
  expect(await restored.view()).toEqual(view);
  expect(await restored.text(".selected")).toMatch(/^Cell 3/);
  expect(await restored.frame.getByRole("checkbox", { name: "Vertex numbers" }).isChecked()).toBe(true);
});

test("an edge reveals its element, and the caret lights up its edges", async () => {
  const { pane } = await editor.preview("linked.svg", threeRooms, /^3 cells/);
  await pane.click([80, 30]);
  await expect.poll(selectedText).toEqual([CROSS_WALL]);
  await expect.poll(async () => (await pane.colourAt([80, 30], 1))[3]).toBe(255);
  await editor.evaluate(
    (vscode) => void (vscode.window.visibleTextEditors[0].selection = new vscode.Selection(2, 5, 2, 5)),
  );
  await expect.poll(async () => (await pane.colourAt([50, 15], 1))[3]).toBe(255);
  expect((await pane.colourAt([80, 30], 1))[3]).toBe(0);
});

test("a finding reveals its element, and Fix all closes the room", async () => {
  const { pane } = await editor.preview("gap.svg", svg(OUTLINE, SHORT_WALL), /^1 cell · 1 dangling edge/);
  await pane.openTab("Findings 1");
  await pane.frame.locator("#finding-0").click();
  await expect.poll(selectedText).toEqual([SHORT_WALL]);
  await pane.press("Fix all");
  await pane.shows(".summary", /^2 cells · tolerance/);
});

test("hover, the list, the lattice and the picture agree, and several cells make a chain", async () => {
  const { pane } = await editor.preview("nested.svg", nested, /^3 cells · 2 bridges/);
  await pane.hover([50, 38]);
  await pane.shows(".tooltip", /Cell 2\s+Area 1100\s+Perimeter 180\s+1 hole\s+Neighbours 1, 3/);
  await pane.press("Sort by Area");
  await pane.shows("#face-0", /^3\s+100/);
  await pane.frame.locator("#face-0").click();
  await pane.click([50, 38], ["Shift"]);
  await pane.shows(".selected", /^Chain of 2 cells · Area 1200 · Boundary 140$/);

  await pane.openTab("Lattice");
  const rows = (state) =>
    pane.frame.locator(`[role=treeitem]${state}`).evaluateAll((all) => all.map((row) => row.ariaLevel));
  await expect.poll(() => rows("[aria-selected=true]")).toEqual(["2", "3"]);
  await pane.frame.getByRole("tree").press("Home");
  await pane.shows(".selected", /^Cell 1 /);
  await pane.frame.getByRole("tree").press("ArrowLeft");
  await expect.poll(() => rows("")).toEqual(["1"]);
});

test("toggles and the explode slider change the picture", async () => {
  const { pane } = await editor.preview("toggles.svg", nested, /^3 cells/);
  const isPainted = async (point) => (await pane.colourAt(point))[3] > 0;
  expect(await pane.colourAt([55, 42])).not.toEqual(await pane.colourAt([7, 50]));
  await pane.openTab("Show");
  await pane.toggle("Even depth as solid");
  expect([await isPainted([7, 50]), await isPainted([55, 42]), await isPainted([32, 33])]).toEqual([
    true,
    false,
    true,
  ]);
  await pane.frame.getByRole("slider").press("End");
  expect(await isPainted([7, 50])).toBe(false);
});

test("the original drawing is an inert image, and names stay text", async () => {
  const hostile = svg(
    OUTLINE,
    '<script>document.title = "ran"</script>',
    '<text x="40" y="30" font-size="3">&lt;b&gt;Den</text>',
  );
  const { pane } = await editor.preview("inert.svg", hostile, /^1 room/, "planCells.extractRooms");
  expect(await pane.text("#face-0")).toContain("<b>Den");
  await pane.openTab("Show");
  await pane.toggle("Original drawing");
  await expect
    .poll(() =>
      pane.frame.locator("img.backdrop").evaluate((image) => image.naturalWidth > 0 && !image.hidden),
    )
    .toBe(true);
  expect(await pane.frame.title()).toBe("Plan Cells");
  expect(await pane.frame.locator("b").count()).toBe(0);
});

test("the keyboard pans, zooms and selects", async () => {
  const { pane } = await editor.preview("keys.svg", threeRooms, /^3 cells/);
  const home = await pane.view();
  const press = (key) => pane.frame.locator(".plan").press(key);
  for (const key of ["+", "ArrowLeft", "Enter"]) await press(key);
  const [x, , scale] = await pane.view();
  expect([x < home[0], scale > home[2]]).toEqual([true, true]);
  await pane.shows(".selected", /^Cell 1 /);
  for (const key of ["n", "0"]) await press(key);
  await pane.shows(".selected", /^Cell 2 /);
  expect(await pane.view()).toEqual(home);
});

test("layers and tolerance are remembered in a file that the command reads", async () => {
  const { file, pane } = await editor.preview(
    "set.svg",
    svg(OUTLINE, SHORT_WALL, '<g id="rugs"><rect x="10" y="10" width="9" height="9"/></g>'),
    /^2 cells/,
  );
  await pane.openTab("Settings");
  const tolerance = pane.frame.locator("vscode-text-field", { hasText: "Tolerance" }).locator("input");
  await tolerance.fill("1");
  await tolerance.press("Enter");
  await pane.shows(".summary", /^3 cells.*tolerance 1$/);
  await pane.toggle("rugs");
  await pane.shows(".summary", /^2 cells · tolerance 1$/);
  const { cells } = JSON.parse(
    execFileSync(process.execPath, ["dist/cli.js", "extract", file, "--format", "json"], {
      encoding: "utf8",
    }),
  );
  expect(cells.map(({ area }) => Math.abs(area - 2250) < 25)).toEqual([true, true]);
  await pane.toggle("rugs");
  await pane.shows(".summary", /^3 cells/);
});

test("export writes the unsaved plan, and asks before it replaces a file", async () => {
  const { file, pane } = await editor.preview("out.svg", twoRooms, /^2 cells/);
  await replaceText(editor, file, WALL, WALL + CROSS_WALL);
  const target = editor.write("taken.csv", "precious");
  const exportTo = async (path) => {
    await pane.press("Export…");
    await pick(editor, "Export from", "Cells as CSV");
    await answer(editor, "Export Cells as CSV", path);
  };
  await exportTo(target);
  await editor.page.getByText(/already exists/).waitFor();
  await editor.page.getByRole("button", { name: "Cancel" }).click();
  await execute(editor, "workbench.action.closeQuickOpen");
  expect(readFileSync(target, "utf8")).toBe("precious");

  const fresh = target.replace("taken", "fresh");
  await exportTo(fresh);
  await expect.poll(() => existsSync(fresh) && readFileSync(fresh, "utf8").trim().split("\n").length).toBe(4);
});

test("an untitled plan has a preview, which follows it when it is saved", async () => {
  await fromPalette(editor, "Plan Cells: Open the example plan");
  const pane = await findPane(editor, /^8 rooms/);
  await pane.openTab("Scale");
  await pane.toggle("Feet");
  await pane.shows(".summary", /ft²/);
  await execute(editor, "workbench.action.focusFirstEditorGroup");
  void execute(editor, "workbench.action.files.save");
  await answer(editor, "Save As", `${editor.workspace}/saved.svg`);
  await editor.page.getByRole("tab", { name: /Rooms of saved.svg/ }).waitFor();
  await expect.poll(() => existsSync(`${editor.workspace}/saved.svg.plan-cells.json`)).toBe(true);
  await pane.shows(".summary", /^8 rooms.*ft²/);
});

test("two plans have a preview each, Open With offers it, and an empty plan says why", async () => {
  await editor.preview("first.svg", twoRooms, /^2 cells/);
  await execute(
    editor,
    "vscode.openWith",
    { file: editor.write("second.svg", svg(WALL)) },
    "planCells.planEditor",
    1,
  );
  expect(await (await findPane(editor, /^0 cells/)).text(".empty")).toMatch(/enclose no area/);
  await findPane(editor, /^2 cells/);
});

test("long work can be cancelled and tried again", async () => {
  const lines = Array.from({ length: 700 }, (_, i) => `<path d="M0 ${i}H699M${i} 0V699"/>`);
  await execute(editor, "planCells.extractCells", { file: editor.write("large.svg", svg(...lines)) });
  const pane = await findPane(editor, /Cancel/, false);
  await pane.press("Cancel");
  await pane.shows(".failure", /^Cancelled/);
  await pane.press("Try again");
  await expect.poll(() => pane.text(".summary")).toMatch(/^488601 cells/);
});

test("the picture takes the colours of each theme", async () => {
  const { pane } = await editor.preview("themes.svg", readFileSync("examples/apartment.svg"), /^\d+ cells/);
  const inks = [];
  for (const theme of [
    "Default Dark Modern",
    "Default High Contrast",
    "Default High Contrast Light",
    "Default Light Modern",
  ]) {
    await configure(editor, "workbench.colorTheme", theme);
    await pane.frame.locator(`body[data-vscode-theme-id="${theme}"]`).waitFor();
    inks.push((await pane.colourAt([24, 400]))[1]);
    await editor.screenshot(theme);
  }
  expect(Math.min(inks[0], inks[1])).toBeGreaterThan(Math.max(inks[2], inks[3]));
});

test.runIf(hasShared)("the LAR authors' drawings show their known cells", async () => {
  const open = (name, summary) =>
    editor.preview(name, readFileSync(`${sharedFolder}/plans/lar-cc/${name}`), summary);
  const { file } = await open("dwelling.svg", /^7 cells/);
  await expect
    .poll(async () => (await problemsOf(editor, file)).filter(({ code }) => code === "overshoot").length)
    .toBeGreaterThan(10);
  const { pane } = await open("facade.svg", /^10 cells · 9 bridges/);
  await pane.openTab("Lattice");
  const levels = () =>
    pane.frame.getByRole("treeitem").evaluateAll((rows) =>
      rows
        .map((row) => row.ariaLevel)
        .sort()
        .join(""),
    );
  await expect.poll(levels).toBe("1222222334");
  await openText(editor, file);
  await editor.screenshot("facade");
});
