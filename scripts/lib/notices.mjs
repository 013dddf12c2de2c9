import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./run.mjs";

/** The licences of the packages that these bundled files belong to. */
export function noticesFor(files) {
  const folders = new Set(files.flatMap((file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = new Set([...folders].map((folder) => noticeOf(path.resolve(root, folder))).sort());
  return ["Plan Cells includes the following packages.", ...notices].join(`\n\n${"-".repeat(72)}\n\n`) + "\n";
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(
    readFileSync(path.join(folder, "package.json"), "utf8"),
  );
  const file = readdirSync(folder).find((entry) => /^(un)?licen[cs]e/i.test(entry));
  if (!file && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const text = file
    ? readFileSync(path.join(folder, file), "utf8").trim()
    : `Released under the ${license} licence by ${author?.name ?? author ?? "its authors"}.`;
  return `${name} ${version} (${license ?? "see below"})\n\n${text}`;
}
