import { existsSync, readdirSync } from "node:fs";
import path from "node:path";

export const STANDARD_INPUT = "-";

export function displayName(file: string): string {
  return file === STANDARD_INPUT ? "<stdin>" : file;
}

/** Each file once. A `*` in a file's name is expanded here, since the shells of Windows leave it alone. */
export function expandFiles(files: readonly string[]): string[] {
  const byPath = new Map<string, string>();
  for (const file of files.flatMap(expandStars)) {
    if (!byPath.has(path.resolve(file))) byPath.set(path.resolve(file), file);
  }
  return [...byPath.values()];
}

function expandStars(file: string): string[] {
  const [folder, pattern] = [path.dirname(file), path.basename(file)];
  if (!pattern.includes("*") || existsSync(file)) return [file];
  const parts = pattern.split("*").map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  const matcher = new RegExp(`^${parts.join(".*")}$`, "i");
  try {
    const names = readdirSync(folder).filter((name) => matcher.test(name));
    return names.length > 0 ? names.sort().map((name) => path.join(folder, name)) : [file];
  } catch {
    // Reading it will fail too, and say why.
    return [file];
  }
}

/** Where each plan's result goes below `folder`. Plans from different folders keep their paths below the common one. */
export function resultPaths(files: readonly string[], folder: string, ending: string): string[] {
  const paths = files.map((file) => path.resolve(file === STANDARD_INPUT ? "stdin" : file).split(path.sep));
  let common = 0;
  while (paths.every((parts) => common < parts.length - 1 && parts[common] === paths[0][common])) common++;
  // A drive letter's colon cannot be in a name.
  const names = paths.map((parts) => path.join(...parts.slice(common)).replace(/^(\w):/, "$1"));
  const stems = names.map((name) => name.replace(/\.svgz?$/i, ""));
  const uses = new Map<string, number>();
  for (const stem of stems) uses.set(stem.toLowerCase(), (uses.get(stem.toLowerCase()) ?? 0) + 1);
  // plan.svg beside plan.svgz keep their extensions.
  return stems.map((stem, index) =>
    path.join(folder, (uses.get(stem.toLowerCase()) === 1 ? stem : names[index]) + ending),
  );
}
