// npm run fit -- FOLDER...: fits src/rooms/weights.json to the marked plans in the folders.
// With --set-aside it writes nothing, and scores plans that the fit has not seen.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { kernelPlugin } from "./kernel/compile.mjs";
import { main, root } from "./lib/run.mjs";

await main(async () => {
  const { values: flags, positionals: folders } = parseArgs({
    allowPositionals: true,
    options: { "set-aside": { type: "boolean" } },
  });
  if (folders.length === 0) throw new Error("Expected one or more folders of marked plans.");
  if (flags["set-aside"]) (await load("set-aside")).scoreSetAside(folders);
  else (await load("fit-weights")).fitAndSave(folders, path.join(root, "src", "rooms", "weights.json"));
});

/** The fit needs the finder's inner steps, which the library does not export. */
async function load(name) {
  const outfile = path.join(root, ".cache", `${name}.cjs`);
  await build({
    entryPoints: [path.join(root, "scripts", "fit", `${name}.mjs`)],
    plugins: [await kernelPlugin()],
    bundle: true,
    platform: "node",
    outfile,
  });
  return (await import(pathToFileURL(outfile).href)).default;
}
