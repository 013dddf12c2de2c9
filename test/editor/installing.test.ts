// From a remote terminal to the extension's own page.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openWithExtension } from "../../scripts/lib/code-command.mjs";
import { workbenchFolder } from "../../scripts/lib/code-server.mjs";
import { startWorkbench } from "./support/editor.mjs";
import { closeAll, execute, findPane } from "./support/pane.mjs";

const ID = "plan-cells.plan-cells";

let editor;
beforeAll(async () => {
  editor = await startWorkbench({ hasExtension: false, viewport: { width: 1500, height: 1000 } });
});
afterAll(() => editor?.close());

const isInstalled = () => editor.evaluate((vscode, id) => Boolean(vscode.extensions.getExtension(id)), ID);
const tabs = () =>
  editor.evaluate((vscode) =>
    vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label)),
  );

test("in a remote terminal, npm start installs the extension and opens the plan", async () => {
  expect(await isInstalled()).toBe(false);
  const socket = await editor.evaluate(() => process.env.VSCODE_IPC_HOOK_CLI);
  // What a remote window puts on its terminals' PATH.
  const command = path.join(editor.workspace, "..", "code");
  const script = path.join(workbenchFolder, "out", "server-cli.js");
  writeFileSync(command, `#!/bin/sh\nexec "${process.execPath}" "${script}" code 1 0 code "$@"\n`, {
    mode: 0o755,
  });

  const plan = editor.write("bungalow.svg", readFileSync("examples/bungalow.svg"));
  openWithExtension(command, editor.workspace, plan, { ...process.env, VSCODE_IPC_HOOK_CLI: socket });
  await expect.poll(isInstalled).toBe(true);
  await expect.poll(tabs).toEqual(["bungalow.svg"]);
  await execute(editor, "planCells.extractRooms");
  const pane = await findPane(editor, /^8 rooms/);
  await execute(editor, "workbench.action.closeSidebar");
  await execute(editor, "notifications.clearAll");
  await pane.settled();
  // The README's picture.
  await editor.screenshot("preview");
  await closeAll(editor);
});

async function frameWith(selector) {
  const find = async () => {
    for (const frame of editor.page.frames())
      if (
        await frame
          .locator(selector)
          .count()
          .catch(() => 0)
      )
        return frame;
  };
  await expect.poll(find).toBeDefined();
  return find();
}

test("the extension's page shows its picture, its links lead somewhere, and it has a changelog", async () => {
  await execute(editor, "extension.open", ID);
  const page = await frameWith("h1:text-is('Plan Cells') ~ p img");
  await expect
    .poll(() => page.$$eval("img", (all) => all.map(({ naturalWidth }) => naturalWidth > 500)))
    .toEqual([true]);
  await editor.screenshot("extension-page");

  const links = await page.$$eval("a:not([id])", (all) => all.map((link) => link.getAttribute("href")));
  const ids = await page.$$eval("a[id]", (all) => all.map(({ id }) => `#${id}`));
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter((link) => !ids.includes(link) && !link?.startsWith("https://"))).toEqual([]);

  await page.getByRole("link", { name: "Limits", exact: true }).first().click();
  const topOfLimits = async () =>
    await page.locator("h1:text-is('Limits')").evaluate((title) => title.getBoundingClientRect().top);
  await expect.poll(async () => Math.abs(await topOfLimits())).toBeLessThan(100);
  await editor.screenshot("extension-page-limits");

  await editor.page.locator(".extension-editor .navbar").getByText("Changelog").click();
  await frameWith("li:has-text('Find rooms')");
});
