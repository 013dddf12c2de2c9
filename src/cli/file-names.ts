import { existsSync } from "node:fs";
import path from "node:path";

export const STANDARD_INPUT = "-";

export function displayName(file: string): string {
  return file === STANDARD_INPUT ? "<stdin>" : file;
}

/** Each file once. */
export async function expandFiles(files: readonly string[]): Promise<string[]> {
  const byPath = new Map<string, string>();
  for (const file of await expandPatterns(files))
    if (!byPath.has(path.resolve(file))) byPath.set(path.resolve(file), file);
  return [...byPath.values()];
}

/** `*`, `**` and `?` are expanded here, since the shells of Windows leave them alone. A pattern that matches nothing stays, to fail when it is read. */
export async function expandPatterns(files: readonly string[]): Promise<string[]> {
  const lists = files.map(async (file) => {
    if (!/[*?]/.test(file) || existsSync(file)) return [file];
    const { glob, escapePath } = await import("tinyglobby");
    // What comes before the first wildcard is a plain path, which may have brackets or a drive in it.
    const parts = file.split(path.sep === "/" ? "/" : /[\\/]/);
    const first = parts.findIndex((part) => /[*?]/.test(part));
    const cwd =
      parts
        .slice(0, first)
        .map((part) => part + path.sep)
        .join("") || ".";
    const pattern = parts
      .slice(first)
      .map((part) => part.replace(/[^*?]+/g, escapePath))
      .join("/");
    const names = await glob(pattern, { cwd, caseSensitiveMatch: false, expandDirectories: false });
    return names.length > 0
      ? names.sort(new Intl.Collator("en", { numeric: true }).compare).map((name) => path.join(cwd, name))
      : [file];
  });
  return (await Promise.all(lists)).flat();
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

export function isModelFile(file: string): boolean {
  return /\.json$/i.test(file);
}
