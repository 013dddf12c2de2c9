// npm test: every check, the quickest first.
import { findBrowser } from "./lib/browser.mjs";
import { installPackages, main, run } from "./lib/run.mjs";

await main(() => {
  findBrowser();
  installPackages();
  for (const script of ["format:check", "lint", "typecheck", "build", "test:unit", "test:editor"])
    run("npm", ["run", script]);
});
