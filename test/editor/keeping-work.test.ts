// A user's corrections, through renames, reloads, full disks and other windows.
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { flat } from "../measures/flat.js";
import { answer, configure, execute, findPane, fromPalette, openText, pick } from "./support/pane.mjs";
import { useWorkbench } from "./support/workbench.mjs";

const editor = useWorkbench();
const named = (name) => JSON.stringify({ corrections: [{ kind: "rename", at: [100, 100], name }] });
const read = (file) => existsSync(file) && readFileSync(file, "utf8");
const showRooms = (name) => editor.preview(name, flat(), /^3 rooms/, "planCells.extractRooms");
const notice = (words) => editor.page.locator(".notifications-toasts").getByText(words).first().waitFor();

async function rename({ page }, pane, row, name) {
  await pane.frame.locator(`#face-${row}`).click();
  await page.keyboard.press("F2");
  await page.keyboard.type(`${name}\n`);
  await page.keyboard.press("Escape");
}

async function saveAs(name) {
  await execute(editor, "workbench.action.focusFirstEditorGroup");
  void execute(editor, "workbench.action.files.saveAs");
  await answer(editor, "Save As", `${editor.workspace}/${name}`);
  await editor.page.getByRole("tab", { name: new RegExp(`Rooms of ${name}`) }).waitFor();
}

test.each([
  ["its own", named("Own"), /Own/],
  ["no", null, /Lounge/],
])("a plan with %s settings does not adopt those left under its new name", async (kind, own, shown) => {
  const [before, after] = ["old", "new"].map((age) => `${kind.length}${age}.svg`);
  if (own) editor.write(`${before}.plan-cells.json`, own);
  const leftover = editor.write(`${after}.plan-cells.json`, named("Leftover"));
  const { file, pane } = await showRooms(before);
  await editor.evaluate(
    async (vscode, files) => {
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(...files.map((it) => vscode.Uri.file(it)));
      await vscode.workspace.applyEdit(edit);
    },
    [file, file.replace(before, after)],
  );
  await notice("was left by another plan");
  await editor.page.getByRole("tab", { name: new RegExp(`Rooms of ${after}`) }).waitFor();
  await pane.shows(".rows", shown);
  expect([read(leftover), read(`${leftover}.bak`)]).toEqual([own ?? false, named("Leftover")]);
});

test("Save As takes the corrections along, and leaves the old plan its own", async () => {
  const settings = editor.write("first.svg.plan-cells.json", named("Salon"));
  await showRooms("first.svg");
  await saveAs("copy.svg");
  await expect.poll(() => read(`${editor.workspace}/copy.svg.plan-cells.json`)).toBe(named("Salon"));
  expect(read(settings)).toBe(named("Salon"));
});

test("an untitled plan keeps its corrections through a reload, and a save that changes its text", async () => {
  await configure(editor, "files.insertFinalNewline", true);
  const openUntitled = async () => {
    await editor.evaluate(async (vscode, content) => {
      await vscode.window.showTextDocument(
        await vscode.workspace.openTextDocument({ language: "xml", content }),
      );
    }, flat());
    await execute(editor, "planCells.extractRooms");
    return findPane(editor, /^3 rooms/);
  };
  await rename(editor, await openUntitled(), 0, "Salon");
  await findPane(editor, /Room 2.*Salon/s);
  // VS Code backs an untitled text up a second after it changes.
  await editor.page.waitForTimeout(2000);
  await editor.reload();
  await findPane(editor, /Salon/);
  await saveAs("titled.svg");
  await expect.poll(() => read(`${editor.workspace}/titled.svg.plan-cells.json`)).toContain("Salon");
  expect(read(`${editor.workspace}/titled.svg`)).toBe(`${flat()}\n`);
  await execute(editor, "workbench.action.closeAllEditors");
  expect(await (await openUntitled()).text(".rows")).toContain("Lounge");
});

/** Runs in the extension host. A disk that drops what does not fit without a word, or a read-only one. */
async function mount(vscode, { scheme, isReadonly, contents }) {
  const files = new Map(Object.entries(contents).map(([path, text]) => [path, Buffer.from(text)]));
  const get = (uri) => {
    if (!files.has(uri.path)) throw vscode.FileSystemError.FileNotFound(uri);
    return files.get(uri.path);
  };
  globalThis.disk = { files, free: 0 };
  const provider = {
    onDidChangeFile: new vscode.EventEmitter().event,
    watch: () => vscode.Disposable.from(),
    stat: (uri) => ({
      ctime: 1,
      mtime: 1,
      ...(uri.path === "/" ? { type: 2, size: 0 } : { type: 1, size: get(uri).length }),
    }),
    readFile: get,
    readDirectory: () => [],
    createDirectory: () => {},
    writeFile: (uri, bytes) => void files.set(uri.path, Buffer.from(bytes.subarray(0, globalThis.disk.free))),
    delete: (uri) => void files.delete(uri.path),
    rename: (from, to) => void (files.set(to.path, get(from)), files.delete(from.path)),
  };
  vscode.workspace.registerFileSystemProvider(scheme, provider, { isReadonly });
  await vscode.commands.executeCommand("planCells.extractRooms", vscode.Uri.parse(`${scheme}:/a.svg`));
}

test.each([
  ["locked", true, "the file system is read-only"],
  ["full", false, "only a part could be written"],
])(
  "on a %s disk the settings are read, stay whole, and a change is kept with a notice",
  async (scheme, isReadonly, reason) => {
    const contents = { "/a.svg": flat(), "/a.svg.plan-cells.json": named("Salon") };
    await editor.evaluate(mount, { scheme, isReadonly, contents });
    const pane = await findPane(editor, /Salon/);
    await rename(editor, pane, 1, "Chambre");
    await notice(`was not saved: ${reason}`);
    await pane.shows(".rows", /Salon.*Chambre/s);
    const stored = () =>
      editor.evaluate(() =>
        Object.fromEntries([...globalThis.disk.files].map(([path, bytes]) => [path, String(bytes)])),
      );
    expect(await stored()).toEqual(contents);
    if (isReadonly) return;
    await editor.evaluate(() => (globalThis.disk.free = 1e6));
    await editor.page.getByRole("button", { name: "Try again" }).click();
    await expect.poll(async () => (await stored())["/a.svg.plan-cells.json"]).toMatch(/Salon.*Chambre/s);
  },
);

test.each([
  ["linked.svg", "the plan itself"],
  ["linked.svg.plan-cells.json", "the plan's settings"],
])("an export does not replace %s through a link", async (target, what) => {
  editor.write("linked.svg.plan-cells.json", named("Salon"));
  const { file, pane } = await showRooms("linked.svg");
  const link = `${editor.workspace}/${target.length}.json`;
  symlinkSync(target, link);
  await pane.press("Export…");
  await pick(editor, "Export from", "Rooms as JSON");
  await answer(editor, "Export Rooms", link);
  await editor.page.getByText("Are you sure you want to overwrite").first().waitFor();
  await editor.page.keyboard.press("Enter");
  await notice(`that would replace ${what}`);
  expect([read(file), read(`${file}.plan-cells.json`)]).toEqual([flat(), named("Salon")]);
});

test("two windows on one plan see each other's corrections, and lose none", async () => {
  const { file, pane } = await showRooms("shared.svg");
  editor.write("other/note.txt", "");
  const other = await editor.openWindow({ folder: `${editor.workspace}/other` });
  await execute(other, "planCells.extractRooms", { file });
  const otherPane = await findPane(other, /^3 rooms/);
  await Promise.all([rename(editor, pane, 0, "Salon"), rename(other, otherPane, 1, "Chambre")]);
  for (const each of [pane, otherPane]) await each.shows(".rows", /Salon.*Chambre/s);
});

test("each folder of a workspace has its own settings", async () => {
  const scales = { north: "10mm", south: "12mm" };
  for (const [folder, scale] of Object.entries(scales)) {
    editor.write(`${folder}/.vscode/settings.json`, JSON.stringify({ "planCells.scale": scale }));
    editor.write(`${folder}/plan.svg`, flat());
  }
  const folders = Object.keys(scales).map((path) => ({ path }));
  const window = await editor.openWindow({
    workspace: editor.write("both.code-workspace", JSON.stringify({ folders })),
  });
  for (const [folder, total] of [
    ["north", /34\.7 m²/],
    ["south", /49\.97 m²/],
  ]) {
    await openText(window, `${editor.workspace}/${folder}/plan.svg`);
    await execute(window, "planCells.extractRooms");
    await findPane(window, total);
  }
});

test("an untitled plan is exported from a workspace with no folders", async () => {
  const window = await editor.openWindow({
    workspace: editor.write("none.code-workspace", '{ "folders": [] }'),
  });
  expect(await window.evaluate((vscode) => vscode.workspace.workspaceFolders)).toEqual([]);
  await fromPalette(window, "Plan Cells: Open the example plan");
  await (await findPane(window, /^8 rooms/)).press("Export…");
  await pick(window, "Export from", "Rooms as CSV");
  await answer(window, "Export Rooms", `${editor.workspace}/none.csv`);
  await expect.poll(() => read(`${editor.workspace}/none.csv`)).toContain("Living room");
});
