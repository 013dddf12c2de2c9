// What a user does in the window, and what they see in the preview.
import { setTimeout } from "node:timers/promises";

export function svg(...elements) {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 60" fill="none" stroke="black" stroke-width="0.2">\n${elements.join("\n")}\n</svg>\n`;
}

export function execute(editor, command, ...words) {
  return editor.evaluate(
    (vscode, [command, words]) =>
      vscode.commands
        .executeCommand(command, ...words.map((word) => (word?.file ? vscode.Uri.file(word.file) : word)))
        .then(() => {}),
    [command, words],
  );
}

export function openText(editor, file) {
  return editor.evaluate(async (vscode, file) => {
    await vscode.window.showTextDocument(vscode.Uri.file(file), { viewColumn: 1, preview: false });
  }, file);
}

export function textOf(editor, file) {
  return editor.evaluate(
    async (vscode, file) => (await vscode.workspace.openTextDocument(file)).getText(),
    file,
  );
}

/** Edits the document without saving it. */
export function replaceText(editor, file, before, after) {
  return editor.evaluate(
    async (vscode, [file, before, after]) => {
      const document = await vscode.workspace.openTextDocument(file);
      const start = document.getText().indexOf(before);
      if (start < 0) throw new Error(`No "${before}" in ${file}`);
      const edit = new vscode.WorkspaceEdit();
      edit.replace(
        document.uri,
        new vscode.Range(document.positionAt(start), document.positionAt(start + before.length)),
        after,
      );
      await vscode.workspace.applyEdit(edit);
    },
    [file, before, after],
  );
}

export function configure(editor, key, value) {
  return editor.evaluate(
    (vscode, [key, value]) => vscode.workspace.getConfiguration().update(key, value ?? undefined, true),
    [key, value],
  );
}

export function problemsOf(editor, file) {
  return editor.evaluate(
    (vscode, file) =>
      vscode.languages
        .getDiagnostics(vscode.Uri.file(file))
        .map(({ code, severity, message, range, relatedInformation }) => ({
          code,
          severity: vscode.DiagnosticSeverity[severity],
          message,
          line: range.start.line + 1,
          related: (relatedInformation ?? []).map(({ location }) => location.range.start.line + 1),
        })),
    file,
  );
}

/** Closes every tab, and discards what is unsaved. */
export function closeAll(editor) {
  return editor.evaluate(async (vscode) => {
    for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await vscode.window.showTextDocument(document);
      await vscode.commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
    }
    await vscode.commands.executeCommand("workbench.action.closeAllEditors");
    await vscode.commands.executeCommand("notifications.clearAll");
  });
}

/** Picks the first entry that matches `words` in the quick pick with this title. */
export async function pick({ page }, title, words) {
  if (title) await page.locator(".quick-input-title", { hasText: title }).waitFor();
  await page.locator(".quick-input-box input").fill(words);
  await page
    .locator(".quick-input-list .monaco-list-row:visible", { hasText: words.replace(/^>/, "") })
    .first()
    .click();
}

export async function fromPalette(editor, title) {
  await execute(editor, "workbench.action.showCommands");
  await pick(editor, null, `>${title}`);
}

/** Answers an input box or the save dialog. */
export async function answer({ page }, title, words) {
  await page.locator(".quick-input-title", { hasText: title }).waitFor();
  const input = page.locator(".quick-input-box input");
  // The save dialog fills in its own suggestion a little after it opens.
  do {
    await page.waitForTimeout(500);
    await input.fill(words);
    await page.waitForTimeout(700);
  } while ((await input.inputValue()) !== words);
  await input.press("Enter");
}

/** Waits for a preview whose text matches, and for its picture to be drawn. */
export async function findPane({ page }, pattern, waitsForWork = true) {
  let pane;
  await waitUntil(async () => {
    const frames = page.frames();
    const read = () => (document.querySelector("main .stage") ? document.body.innerText : "");
    const texts = await Promise.all(frames.map((frame) => frame.evaluate(read).catch(() => "")));
    pane = new Pane(frames[texts.findIndex((text) => pattern.test(text))]);
    return pane.frame ? true : `No preview matches ${pattern}. They say: ${texts.join(" ").slice(0, 600)}`;
  });
  return waitsForWork ? pane.settled() : pane;
}

/** `check` gives true, or else what is wrong. */
async function waitUntil(check) {
  for (const deadline = Date.now() + 60_000; ; await setTimeout(100)) {
    const outcome = await check();
    if (outcome === true) return;
    if (Date.now() > deadline) throw new Error(outcome);
  }
}

class Pane {
  constructor(frame) {
    this.frame = frame;
  }

  async settled() {
    await this.frame.waitForFunction(
      () => !document.querySelector("[data-working], .stage [aria-busy=true]:not([hidden])"),
    );
    return this;
  }

  text(selector) {
    return this.frame.locator(selector).first().innerText();
  }

  async shows(selector, pattern) {
    await waitUntil(async () => {
      const text = await this.text(selector);
      return pattern.test(text) ? true : `${selector} says "${text}", not ${pattern}`;
    });
    await this.settled();
  }

  press(label) {
    return this.frame.getByRole("button", { name: label, exact: true }).first().click();
  }

  openTab(name) {
    return this.frame.locator("vscode-panel-tab", { hasText: name }).click();
  }

  toggle(label) {
    return this.frame.locator("vscode-checkbox", { hasText: label }).click();
  }

  /** The point of the plan in the middle of the pane, and the pixels for one unit. */
  async view() {
    await this.frame.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    return (await this.frame.locator(".plan").getAttribute("data-view")).split(" ").map(Number);
  }

  async positionOf([x, y]) {
    const [centreX, centreY, scale] = await this.view();
    const { width, height } = await this.frame.locator(".plan").boundingBox();
    return { x: (x - centreX) * scale + width / 2, y: (y - centreY) * scale + height / 2 };
  }

  async click(point, modifiers = []) {
    await this.frame.locator(".plan").click({ position: await this.positionOf(point), modifiers });
  }

  async hover(point) {
    await this.frame.locator(".plan").hover({ position: await this.positionOf(point) });
  }

  /** Red, green, blue and alpha at a point of the picture (sheet 0) or of the highlights (sheet 1). */
  async colourAt(point, sheet = 0) {
    const position = await this.positionOf(point);
    await this.settled();
    return this.frame.evaluate(
      ([{ x, y }, sheet]) => {
        const canvas = document.querySelectorAll(".sheet canvas")[sheet];
        return [
          ...canvas.getContext("2d").getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data,
        ];
      },
      [position, sheet],
    );
  }
}
