// npm run bench [-- SECTION...]. Needs a build. Exits with 1 if a peer's answer differs from ours.
import { cpus, totalmem } from "node:os";
import { arrangeSections } from "./arrange.mjs";
import { commandSections } from "./command.mjs";
import { editorSections } from "./editor.mjs";
import { limitSections } from "./limits.mjs";
import { overlaySections } from "./overlay.mjs";
import { solidSections } from "./solids.mjs";

const sections = {
  ...arrangeSections,
  ...commandSections,
  ...limitSections,
  ...overlaySections,
  ...solidSections,
  ...editorSections,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
const unknown = chosen.find((name) => !Object.hasOwn(sections, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(sections).join(", ")}.`);
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  await sections[name]();
}
