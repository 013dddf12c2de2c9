import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { startWorkbench } from "./editor.mjs";
import { closeAll, execute, findPane, openText } from "./pane.mjs";

/** One window for the tests of a file. A script error or a broken content policy in a preview fails the test. */
export function useWorkbench(options) {
  const errors = [];
  const editor = {
    /** Writes a plan, opens its text and its preview, and waits for the summary. */
    async preview(name, content, summary, command = "planCells.extractCells") {
      const file = editor.write(name, content);
      await openText(editor, file);
      await execute(editor, command);
      return { file, pane: await findPane(editor, summary) };
    },
  };
  beforeAll(async () => {
    Object.assign(editor, await startWorkbench(options));
    editor.page.on("pageerror", ({ stack = "" }) => stack.includes("dist/webview") && errors.push(stack));
    editor.page.on(
      "console",
      (message) => /Content Security Policy.*nonce/s.test(message.text()) && errors.push(message.text()),
    );
    await execute(editor, "workbench.action.closeSidebar");
  });
  afterEach(async ({ task }) => {
    if (task.result?.state === "fail") await editor.screenshot(`failed ${task.name.replace(/\W+/g, " ")}`);
    await closeAll(editor);
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => editor.close?.());
  return editor;
}
