import { statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { extensionPage } from "./lib/extension-page.mjs";
import { main, root, run } from "./lib/run.mjs";
import { packExtension, vsixFile } from "./lib/vsix.mjs";

const LARGEST_VSIX = 2_000_000;
const PAGE = "dist/extension-page.md";

await main(() => {
  run(process.execPath, ["scripts/build.mjs"]);
  writeFileSync(path.join(root, PAGE), extensionPage());
  packExtension(root, vsixFile, PAGE);
  const { size } = statSync(vsixFile);
  if (size > LARGEST_VSIX)
    throw new Error(`${vsixFile} has ${size} bytes, more than the ${LARGEST_VSIX} allowed.`);
  console.error(`Wrote ${vsixFile} (${Math.round(size / 1000)} kB).`);
});
