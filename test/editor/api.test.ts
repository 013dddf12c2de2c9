// What can be seen through the editor's API alone, so it runs in the desktop VS Code too.
import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { startEditor } from "./support/editor.mjs";
import {
  closeAll,
  configure,
  execute,
  openText,
  problemsOf,
  replaceText,
  svg,
  textOf,
} from "./support/pane.mjs";
import { OUTLINE, SHORT_WALL, twoRooms, WALL } from "./support/plans.mjs";

let editor;
beforeAll(async () => {
  editor = await startEditor();
  console.log(`Editor API tests run through: ${editor.route}`);
});
afterEach(() => closeAll(editor));
afterAll(() => editor?.close());

const codesOf = async (file) => (await problemsOf(editor, file)).map(({ code }) => code).sort();
const tabs = () =>
  editor.evaluate((vscode) => vscode.window.tabGroups.all.map(({ tabs }) => tabs.map(({ label }) => label)));

async function extract(name, content) {
  const file = editor.write(name, content);
  await openText(editor, file);
  await execute(editor, "planCells.extractCells");
  return file;
}

const quickFixes = (file, line, apply) =>
  editor.evaluate(
    async (vscode, [file, line, apply]) => {
      const range = new vscode.Range(line - 1, 1, line - 1, 1);
      const actions = await vscode.commands.executeCommand(
        "vscode.executeCodeActionProvider",
        vscode.Uri.file(file),
        range,
        "quickfix",
      );
      if (apply) await vscode.workspace.applyEdit(actions[0].edit);
      return actions.map(({ title }) => title);
    },
    [file, line, apply],
  );

test("every command in the manifest is registered", async () => {
  const { contributes } = JSON.parse(readFileSync("package.json", "utf8"));
  await execute(editor, "planCells.showOutput");
  const registered = await editor.evaluate((vscode) => vscode.commands.getCommands());
  expect(registered.filter((name) => /^planCells\.\w+$/.test(name)).sort()).toEqual(
    contributes.commands.map(({ command }) => command).sort(),
  );
  await execute(editor, "workbench.action.closePanel");
});

test("Extract cells opens one preview beside the plan, also from the image preview", async () => {
  await execute(editor, "vscode.open", { file: editor.write("image.svg", twoRooms) });
  await expect.poll(tabs).toEqual([["image.svg"]]);
  expect(
    await editor.evaluate((vscode) => vscode.window.tabGroups.activeTabGroup.activeTab.input.viewType),
  ).toBe("imagePreview.previewEditor");
  await execute(editor, "planCells.extractCells");
  await execute(editor, "planCells.extractRooms");
  await expect.poll(tabs).toEqual([["image.svg"], ["Rooms of image.svg"]]);
});

test("a near miss names the other element, and its quick fix closes the room under a transform", async () => {
  const turned = (wall) => svg('<g transform="rotate(30) scale(2 3)">', OUTLINE, wall, "</g>");
  const file = await extract("gap.svg", turned(SHORT_WALL));
  await expect
    .poll(() => problemsOf(editor, file))
    .toMatchObject([{ code: "near-miss", severity: "Warning", line: 4, related: [3] }]);
  expect((await problemsOf(editor, file))[0].message).toContain("1.5");
  expect(await quickFixes(file, 4, true)).toHaveLength(2);
  expect(await textOf(editor, file)).toBe(turned(WALL));
  await expect.poll(() => codesOf(file)).toEqual([]);
});

test("fix all is one undo step, and keeps CRLF", async () => {
  const careless = svg(
    OUTLINE,
    '<line x1="50" y1="4" x2="50" y2="54.5"/>',
    '<line x1="5" y1="5" x2="95" y2="5"/>',
  ).replaceAll("\n", "\r\n");
  const file = await extract("careless.svg", careless);
  await expect.poll(() => codesOf(file)).toEqual(["duplicate-line", "near-miss", "overshoot"]);
  await execute(editor, "planCells.fixAll");
  expect(await textOf(editor, file)).toBe(twoRooms.replaceAll("\n", "\r\n"));
  await openText(editor, file);
  await execute(editor, "undo");
  await expect.poll(() => textOf(editor, file)).toBe(careless);
});

test("a line shared through use has a finding but no fix", async () => {
  const file = await extract(
    "shared.svg",
    svg(
      OUTLINE,
      `<defs>${SHORT_WALL.replace("<line", '<line id="w"')}</defs>`,
      '<use href="#w"/><use href="#w" x="20"/>',
    ),
  );
  await expect.poll(() => codesOf(file)).toEqual(["near-miss", "near-miss"]);
  expect(await quickFixes(file, 4)).toEqual([]);
  expect(await quickFixes(file, 3)).toEqual([]);
});

test("malformed XML is one error at its place, until it is mended", async () => {
  const file = await extract("broken.svg", twoRooms);
  await replaceText(editor, file, WALL, `<g>\n${WALL}</h>`);
  await expect
    .poll(() => problemsOf(editor, file))
    .toMatchObject([{ code: "unreadable", severity: "Error", line: 4 }]);
  await replaceText(editor, file, "</h>", "</g>");
  await expect.poll(() => codesOf(file)).toEqual([]);
});

test("only extracted files, and those that match a glob, get diagnostics", async () => {
  const [icon, plan] = ["icons/a.svg", "floors/b.svg"].map((name) =>
    editor.write(name, svg(OUTLINE, SHORT_WALL)),
  );
  for (const file of [icon, plan]) await openText(editor, file);
  await configure(editor, "planCells.diagnostics.files", ["floors/*.svg"]);
  await expect.poll(() => codesOf(plan)).toEqual(["near-miss"]);
  expect(await codesOf(icon)).toEqual([]);
  await configure(editor, "planCells.diagnostics.files", null);
  await expect.poll(() => codesOf(plan)).toEqual([]);

  await execute(editor, "planCells.extractCells", { file: icon });
  await expect.poll(() => codesOf(icon)).toEqual(["near-miss"]);
  await execute(editor, "planCells.stopChecking", { file: icon });
  await expect.poll(() => codesOf(icon)).toEqual([]);
});

test("severities and the cap are settings", async () => {
  const walls = [25, 50, 75].map((x) => SHORT_WALL.replaceAll('"50"', `"${x}"`));
  const file = await extract("many.svg", svg(OUTLINE, ...walls));
  await configure(editor, "planCells.diagnostics.severity", { "near-miss": "error" });
  await configure(editor, "planCells.diagnostics.limit", 1);
  await expect
    .poll(() => problemsOf(editor, file))
    .toMatchObject([
      { code: "near-miss", severity: "Error" },
      { code: "more-findings", message: expect.stringMatching(/^2 more findings/) },
    ]);
  for (const key of ["severity", "limit"]) await configure(editor, `planCells.diagnostics.${key}`, null);
});

test("a zipped plan is checked, and follows its settings file", async () => {
  const file = editor.write("zipped.svgz", gzipSync(svg(OUTLINE, SHORT_WALL)));
  await execute(editor, "planCells.extractCells", { file });
  await expect.poll(() => codesOf(file)).toEqual(["near-miss"]);
  editor.write("zipped.svgz.plan-cells.json", '{ "tolerance": 1 }');
  await expect.poll(() => codesOf(file)).toEqual([]);
  editor.write("zipped.svgz.plan-cells.json", '{ "tolerance": "wide" }');
  await expect
    .poll(() => problemsOf(editor, file))
    .toMatchObject([{ message: expect.stringMatching(/^zipped.svgz.plan-cells.json: .*tolerance/) }]);
});

test("a rename takes the preview, the diagnostics and the settings along", async () => {
  const settings = editor.write("old.svg.plan-cells.json", '{ "tolerance": 0.001 }');
  const file = await extract("old.svg", svg(OUTLINE, SHORT_WALL));
  const renamed = file.replace("old.svg", "new.svg");
  await expect.poll(() => codesOf(file)).toEqual(["near-miss"]);
  await editor.evaluate(
    async (vscode, files) => {
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(...files.map((file) => vscode.Uri.file(file)));
      await vscode.workspace.applyEdit(edit);
    },
    [file, renamed],
  );
  await expect.poll(tabs).toEqual([["new.svg"], ["Cells of new.svg"]]);
  await expect.poll(() => codesOf(renamed)).toEqual(["near-miss"]);
  expect(await codesOf(file)).toEqual([]);
  expect([existsSync(settings), existsSync(`${renamed}.plan-cells.json`)]).toEqual([false, true]);
});
