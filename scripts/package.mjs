import { statSync } from "node:fs";
import { main, root, run } from "./lib/run.mjs";
import { packExtension, vsixFile } from "./lib/vsix.mjs";

const LARGEST_VSIX = 2_000_000;

await main(() => {
  run(process.execPath, ["scripts/build.mjs"]);
  packExtension(root, vsixFile);
  const { size } = statSync(vsixFile);
  if (size > LARGEST_VSIX)
    throw new Error(`${vsixFile} has ${size} bytes, more than the ${LARGEST_VSIX} allowed.`);
  console.error(`Wrote ${vsixFile} (${Math.round(size / 1000)} kB).`);
});
