import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import {
  downloadAndUnzipVSCode,
  resolveCliPathFromVSCodeExecutablePath,
  runTests,
} from "@vscode/test-electron";
import { isWindows, quoteForCmd, root, run } from "../../../scripts/lib/run.mjs";
import { vsixFile } from "../../../scripts/lib/vsix.mjs";

/** The oldest that the extension supports. This @vscode/test-electron cannot start the newest on macOS. */
const VERSION = "1.100.3";

/** The desktop VS Code's executable, or null where there is no display or it cannot be downloaded. */
export async function findDesktop() {
  const { PLAN_CELLS_VSCODE, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (PLAN_CELLS_VSCODE) return PLAN_CELLS_VSCODE;
  if (process.platform === "linux" && !DISPLAY && !WAYLAND_DISPLAY) return null;
  try {
    return await downloadAndUnzipVSCode({ version: VERSION, cachePath: path.join(root, ".cache", "vscode") });
  } catch (error) {
    if (isWindows)
      throw new Error(
        `Could not download VS Code ${VERSION}. Set PLAN_CELLS_VSCODE to the path of Code.exe.`,
        { cause: error },
      );
    console.error(`Using code-server, since VS Code ${VERSION} could not be downloaded: ${error.message}`);
    return null;
  }
}

/** Starts it with the packaged extension. `exited` resolves once the driver's link has closed. */
export async function startDesktop({ executable, folder, workspace, driver, env, settings }) {
  const userFolder = path.join(folder, "data", "User");
  mkdirSync(userFolder, { recursive: true });
  writeFileSync(path.join(userFolder, "settings.json"), JSON.stringify(settings));
  const profileFlags = (write) => [
    `--user-data-dir=${write(path.dirname(userFolder))}`,
    `--extensions-dir=${write(path.join(folder, "extensions"))}`,
  ];
  run(resolveCliPathFromVSCodeExecutablePath(executable), [
    ...profileFlags(String),
    "--install-extension",
    vsixFile,
  ]);
  // On Windows, runTests hands its words to the shell as they are.
  const quote = isWindows ? quoteForCmd : String;
  const exited = runTests({
    vscodeExecutablePath: executable,
    extensionDevelopmentPath: quote(driver),
    extensionTestsPath: quote(path.join(driver, "driver.cjs")),
    extensionTestsEnv: env,
    launchArgs: [quote(workspace), ...profileFlags(quote)],
  });
  return { exited };
}
