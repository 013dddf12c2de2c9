// Starts a real VS Code with the packaged extension, on an empty workspace of its own.
import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { launchBrowser } from "../../../scripts/lib/browser.mjs";
import { installCodeServer, startCodeServer, workbenchUrl } from "../../../scripts/lib/code-server.mjs";
import { root } from "../../../scripts/lib/run.mjs";
import { packExtension, vsixFile } from "../../../scripts/lib/vsix.mjs";
import { findDesktop, startDesktop } from "./desktop.mjs";
import { listenForHost } from "./host.mjs";

const driver = path.join(import.meta.dirname, "driver");
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "files.autoSave": "off",
  "git.openRepositoryInParentFolders": "never",
  "chat.commandCenter.enabled": false,
};

/** For tests of the API alone: the desktop VS Code where one can be had, else code-server. */
export async function startEditor({ settings } = {}) {
  const executable = await findDesktop();
  if (!executable) return startWorkbench({ settings });
  const { folder, host, editor } = await prepare();
  const connected = host.connected();
  const { exited } = await startDesktop({
    executable,
    folder,
    workspace: editor.workspace,
    driver,
    env: host.env,
    settings: { ...SETTINGS, ...settings },
  });
  await Promise.race([connected, exited]);
  return { ...editor, route: "desktop", close: () => editor.close(() => exited) };
}

/** For tests that look at the window too: code-server, with its Playwright `page`. */
export async function startWorkbench({
  settings,
  viewport = { width: 1440, height: 900 },
  isTrusted,
  hasExtension = true,
} = {}) {
  installCodeServer();
  const { folder, host, editor } = await prepare();
  const driverVsix = path.join(folder, "driver.vsix");
  packExtension(driver, driverVsix);
  const password = randomUUID();
  const profile = path.join(folder, "profile");
  const server = await startCodeServer({
    profile,
    vsix: hasExtension ? [vsixFile, driverVsix] : [driverVsix],
    password,
    isTrusted,
    env: host.env,
    settings: { ...SETTINGS, ...settings },
  });

  const browser = await launchBrowser();
  const context = await browser.newContext({ viewport });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  await context.request.post(`${server.address}/login`, { form: { password }, maxRedirects: 0 });
  await Promise.all([host.connected(), page.goto(workbenchUrl(server.address, editor.workspace))]);

  return {
    ...editor,
    route: "code-server",
    page,
    /** Through VS Code's own command, which saves the window's state first. The browser's reload may not wait for that. */
    reload() {
      const connected = host.connected();
      void host.evaluate((vscode) => void vscode.commands.executeCommand("workbench.action.reloadWindow"));
      return connected;
    },
    /** Opens another window, as `{ folder }`, `{ workspace }` or `{ ew: true }` for an empty one. `evaluate` then runs in it. */
    async openWindow(query) {
      const other = await context.newPage();
      other.setDefaultTimeout(60_000);
      await Promise.all([host.connected(), other.goto(`${server.address}/?${new URLSearchParams(query)}`)]);
      return { ...editor, page: other };
    },
    /** Saves a picture of the window in .cache/screenshots, and returns its path. */
    async screenshot(name) {
      const file = path.join(root, ".cache", "screenshots", `${name}.png`);
      await page.screenshot({ path: file });
      return file;
    },
    close: () => editor.close(() => browser.close().then(server.stop)),
  };
}

async function prepare() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "plan-cells-")));
  const workspace = path.join(folder, "plans");
  mkdirSync(workspace);
  const host = await listenForHost(folder);
  const editor = {
    workspace,
    evaluate: host.evaluate,
    /** Writes a file in the workspace, and returns its path. */
    write(name, content) {
      const file = path.join(workspace, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, content);
      return file;
    },
    async close(stop) {
      host.close();
      await stop();
      rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
    },
  };
  return { folder, host, editor };
}
