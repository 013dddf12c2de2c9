// npm run fit -- FOLDER...: fits src/rooms/weights.json to the marked plans in the folders.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { main, root } from "./lib/run.mjs";

await main(async () => {
  const folders = process.argv.slice(2);
  if (folders.length === 0) throw new Error("Expected one or more folders of marked plans.");
  // The fit needs the finder's inner steps, which the library does not export.
  const outfile = path.join(root, ".cache", "fit-weights.cjs");
  await build({
    entryPoints: [path.join(root, "scripts", "fit", "fit-weights.mjs")],
    bundle: true,
    platform: "node",
    outfile,
  });
  const { fitWeights } = (await import(pathToFileURL(outfile).href)).default;
  fitWeights(folders, path.join(root, "src", "rooms", "weights.json"));
});
