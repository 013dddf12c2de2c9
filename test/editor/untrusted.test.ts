import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { flat } from "../measures/flat.js";
import { execute } from "./support/pane.mjs";
import { useWorkbench } from "./support/workbench.mjs";

const editor = useWorkbench({
  isTrusted: false,
  settings: { "security.workspace.trust.startupPrompt": "never" },
});

test("in an untrusted workspace rooms are found and settings saved, but Git is not run", async () => {
  expect(await editor.evaluate((vscode) => vscode.workspace.isTrusted)).toBe(false);
  const { file, pane } = await editor.preview("a.svg", flat(), /^3 rooms/, "planCells.extractRooms");
  await pane.press("Accept ≈");
  await expect.poll(() => existsSync(`${file}.plan-cells.json`)).toBe(true);
  await execute(editor, "planCells.compareWithHead", { file });
  await editor.page.getByText("needs a trusted workspace").first().waitFor();
});
