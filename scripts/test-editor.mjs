// npm run test:editor [-- FILE...]: packs the extension and tests it in a real VS Code.
import { findBrowser } from "./lib/browser.mjs";
import { installCodeServer } from "./lib/code-server.mjs";
import { isWindows, main, run } from "./lib/run.mjs";

await main(() => {
  findBrowser();
  if (isWindows)
    console.error(
      "code-server does not run on Windows, so only the tests of the editor's API run, in the desktop VS Code.",
    );
  else installCodeServer();
  run(process.execPath, ["scripts/package.mjs"]);
  run(process.execPath, [
    "node_modules/vitest/vitest.mjs",
    "run",
    "--config",
    "vitest.editor.config.js",
    ...process.argv.slice(2),
  ]);
});
