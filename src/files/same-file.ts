import fs from "node:fs/promises";
import path from "node:path";

const MOST_LINKS = 40;

/** Whether writing to one path would write the other, through links or a file system that ignores case. */
export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all(
    [first, second].map((file) => fs.stat(file, { bigint: true }).catch(() => null)),
  );
  // Some network drives number no files.
  if (a && b && a.ino !== 0n) return a.ino === b.ino && a.dev === b.dev;
  if (!a !== !b) return false;
  return (await destinationOf(first)).toLowerCase() === (await destinationOf(second)).toLowerCase();
}

/** Where a file is, or would be made. */
async function destinationOf(file: string): Promise<string> {
  let place = path.resolve(file);
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder = await fs.realpath(path.dirname(place)).catch(() => path.dirname(place));
    const target = await fs.readlink(place).catch(() => null);
    if (target === null) return path.join(folder, path.basename(place));
    place = path.resolve(folder, target);
  }
  return place;
}
