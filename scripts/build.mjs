// Builds every bundle into dist/. Types are checked separately, by tsc.
import { existsSync } from "node:fs";
import { build } from "esbuild";

// Bundled CommonJS packages call require(), which an ES module lacks.
const requireShim = `import { createRequire as createRequireForBundle } from "node:module";
const require = createRequireForBundle(import.meta.url);`;
const node = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };
const nodeModule = { ...node, format: "esm", banner: { js: requireShim } };

const bundles = [
  { ...nodeModule, entryPoints: ["src/index.ts"], outfile: "dist/index.js" },
  // Split, so that each command loads only its own code. The chunks stay beside search-worker.js.
  {
    ...nodeModule,
    entryPoints: ["src/cli/main.ts"],
    outdir: "dist",
    entryNames: "cli",
    chunkNames: "cli-[name]-[hash]",
    splitting: true,
  },
  {
    ...nodeModule,
    entryPoints: ["src/arrangement/search/search-worker.ts"],
    outfile: "dist/search-worker.js",
  },
];

await Promise.all(
  bundles.filter(({ entryPoints }) => existsSync(entryPoints[0])).map((bundle) => build(bundle)),
);
