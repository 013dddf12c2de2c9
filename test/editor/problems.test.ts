// From the image preview, which is how VS Code opens an SVG, through Problems to a saved fix.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { execute, findPane, problemsOf, svg } from "./support/pane.mjs";
import { OUTLINE, SHORT_WALL, twoRooms } from "./support/plans.mjs";
import { useWorkbench } from "./support/workbench.mjs";

const editor = useWorkbench();
const gapped = svg(OUTLINE, SHORT_WALL);
const entry = () => editor.page.locator(".markers-panel .monaco-list-row", { hasText: "stops 0.5 short" });
const activeTab = () =>
  editor.evaluate((vscode) => {
    const { label, isDirty, input } = vscode.window.tabGroups.activeTabGroup.activeTab;
    const line = vscode.window.activeTextEditor?.selection.start.line + 1;
    return { label, isDirty, kind: input.viewType ?? "text", line };
  });

async function checkImage(name, content = gapped) {
  const file = editor.write(name, content);
  await execute(editor, "vscode.open", { file });
  await expect.poll(activeTab).toMatchObject({ kind: "imagePreview.previewEditor" });
  await execute(editor, "planCells.extractCells");
  await expect.poll(() => problemsOf(editor, file)).toMatchObject([{ code: "near-miss" }]);
  return file;
}

async function save(file, expected) {
  await editor.page.keyboard.press("Control+s");
  await expect.poll(() => readFileSync(file, "utf8")).toBe(expected);
}

/** The menu closes if the findings are renewed under it, as they are when the text opens. */
async function chooseFix(openMenu) {
  const fix = editor.page.getByText("Extend to the wall").first();
  let box = null;
  for (let attempt = 0; attempt < 10 && !box; attempt++) {
    await openMenu();
    // A menu ignores a click that comes as it opens.
    await editor.page.waitForTimeout(1500);
    box = await fix.boundingBox({ timeout: 3000 }).catch(() => null);
  }
  await editor.page.mouse.move(box.x + 20, box.y + 5, { steps: 3 });
  await editor.page.mouse.click(box.x + 20, box.y + 5);
}

test("after one offer, a click on an entry goes to its line, and other SVG files stay images", async () => {
  const file = await checkImage("flat [1].svg");
  await execute(editor, "workbench.actions.view.problems");
  await editor.page.getByRole("button", { name: "Open plans as text" }).waitFor();
  await editor.screenshot("the offer to open plans as text");
  await editor.page.getByRole("button", { name: "Open plans as text" }).click();
  const associations = () =>
    editor.evaluate(
      (vscode) => vscode.workspace.getConfiguration("workbench").inspect("editorAssociations").workspaceValue,
    );
  await expect.poll(associations).toEqual({ "**/plans/flat ?1?.svg": "default" });

  await entry().dblclick();
  await expect.poll(activeTab).toMatchObject({ label: "flat [1].svg", kind: "text", line: 3 });
  await chooseFix(() => editor.page.keyboard.press("Control+."));
  await expect.poll(activeTab).toMatchObject({ isDirty: true });
  await editor.screenshot("from Problems to the fix");
  await save(file, twoRooms);
  await findPane(editor, /^2 cells/);

  await execute(editor, "vscode.open", { file: editor.write("icon.svg", gapped) });
  await expect.poll(activeTab).toMatchObject({ kind: "imagePreview.previewEditor" });
});

test("with only the image open, the entry has its quick fix, which shows the text to save", async () => {
  const file = await checkImage("second.svg");
  await execute(editor, "workbench.actions.view.problems");
  await chooseFix(async () => {
    await entry().hover();
    await entry().locator(".markers-panel-action-quickfix:not(.disabled)").click();
  });
  await expect.poll(activeTab).toMatchObject({ label: "second.svg", kind: "text", isDirty: true, line: 3 });
  await save(file, twoRooms);
  await execute(editor, "workbench.action.closePanel");
});

test("Fix all shows the text, which can be saved, and the pane goes on following the file", async () => {
  const note = "<!-- \ufffd -->";
  const file = await checkImage("third.svg", gapped + note);
  await execute(editor, "planCells.fixAll");
  await expect.poll(activeTab).toMatchObject({ label: "third.svg", kind: "text", isDirty: true });
  await save(file, twoRooms + note);
  await findPane(editor, /^2 cells/);
  editor.write("third.svg", svg(OUTLINE));
  await findPane(editor, /^1 cell/);
});

test("a file that is open in the wrong encoding is not fixed", async () => {
  await checkImage(
    "latin.svg",
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><!-- é -->${gapped}`, "latin1"),
  );
  await execute(editor, "planCells.fixAll");
  await editor.page.getByText("open in the wrong encoding").first().waitFor();
});
