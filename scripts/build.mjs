// Builds every bundle into dist/, with the library's type declarations. With --debug, it adds source maps instead.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

import { noticesFor } from "./lib/notices.mjs";
import { installPackages, main, root, run } from "./lib/run.mjs";

const isDebug = process.argv.includes("--debug");
const common = { absWorkingDir: root, bundle: true, metafile: true, sourcemap: isDebug, logLevel: "warning" };
// Node reads every byte at each start. Names stay, for stack traces.
const node = { ...common, platform: "node", target: "node20", minifyWhitespace: !isDebug, lineLimit: 500 };
// Bundled CommonJS packages call require(), which an ES module lacks.
const requireShim = `import { createRequire as createRequireForBundle } from "node:module";
const require = createRequireForBundle(import.meta.url);`;
const nodeModule = { ...node, format: "esm", banner: { js: requireShim }, outdir: "dist" };

const worker = { ...nodeModule, entryPoints: ["src/extension/worker/pipeline-worker.ts"] };
const bundles = [
  {
    ...nodeModule,
    entryPoints: {
      index: "src/index.ts",
      "search-worker": "src/arrangement/search/search-worker.ts",
    },
  },
  // Split, so that each command loads only its own code. The chunks stay beside search-worker.js.
  {
    ...nodeModule,
    entryPoints: { cli: "src/cli/main.ts" },
    chunkNames: "cli-[name]-[hash]",
    splitting: true,
  },
  {
    ...node,
    entryPoints: ["src/extension/extension.ts"],
    outfile: "dist/extension.cjs",
    external: ["vscode"],
  },
  // Split, so that three.js loads only with the 3D view.
  {
    ...common,
    entryPoints: ["webview/main.ts"],
    outdir: "dist/webview",
    format: "esm",
    target: "chrome120",
    splitting: true,
    minify: !isDebug,
  },
];

await main(async () => {
  // So that npm pack and npm run package work in a fresh clone.
  if (!existsSync(path.join(root, "node_modules", "esbuild"))) installPackages();
  const { build } = await import("esbuild");
  rmSync(path.join(root, "dist"), { recursive: true, force: true });
  const plugins = [await (await import("./kernel/compile.mjs")).kernelPlugin()];
  const { keepClosuresPlugin } = await import("./lib/keep-closures.mjs");
  const results = await Promise.all([
    ...bundles.map((bundle) => build({ ...bundle, plugins })),
    build({ ...worker, plugins: [...plugins, keepClosuresPlugin()] }),
  ]);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(path.join(root, "dist", "THIRD-PARTY-NOTICES.txt"), noticesFor(inputs));
  if (!isDebug) run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"]);
});
