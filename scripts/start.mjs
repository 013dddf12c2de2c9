// npm start: builds, prints the example's cells, and opens it in VS Code with the extension.
import { randomBytes } from "node:crypto";
import path from "node:path";
import { findCodeCommand, openWithExtension } from "./lib/code-command.mjs";
import { installCodeServer, startCodeServer, workbenchUrl } from "./lib/code-server.mjs";
import { installPackages, main, root, run } from "./lib/run.mjs";
import { vsixFile } from "./lib/vsix.mjs";

const examples = path.join(root, "examples");
const plan = path.join(examples, "apartment.svg");
const NEXT_STEP = 'Then run "Plan Cells: Extract cells" or "Extract rooms" from the command palette (F1).';

await main(async () => {
  installPackages();
  run(process.execPath, ["scripts/package.mjs"]);
  run(process.execPath, ["dist/cli.js", "extract", path.relative(root, plan)]);

  const code = findCodeCommand();
  if (code) {
    console.log(`\n${openWithExtension(code, examples, plan)} ${NEXT_STEP}`);
    return;
  }

  installCodeServer();
  const password = randomBytes(12).toString("hex");
  const { address } = await startCodeServer({
    profile: path.join(root, ".cache", "start"),
    vsix: vsixFile,
    password,
    settings: { "git.openRepositoryInParentFolders": "never" },
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit());
  console.log(
    `\nOpen ${workbenchUrl(address, examples, plan)}\nPassword: ${password}\n${NEXT_STEP} Ctrl+C stops the server.`,
  );
});
