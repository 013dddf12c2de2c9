import { readFileSync } from "node:fs";
import path from "node:path";
import { root, run } from "./run.mjs";

const { name, version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));

/** Where `npm run package` writes the extension. */
export const vsixFile = path.join(root, `${name}-${version}.vsix`);

/** Packs the extension in `folder` as it is: bundles need no installed packages. */
export function packExtension(folder, file, readme) {
  const vsce = path.join(root, "node_modules", "@vscode", "vsce", "vsce");
  const flags = [
    "--no-dependencies",
    "--allow-missing-repository",
    "--no-rewrite-relative-links",
    "--skip-license",
    ...(readme ? ["--readme-path", readme] : []),
  ];
  run(process.execPath, [vsce, "package", ...flags, "--out", file], {
    cwd: folder,
    stdio: ["ignore", "ignore", 2],
  });
}
