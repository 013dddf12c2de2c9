import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { anchorOf } from "../../scripts/lib/markdown.mjs";
import { builtCommand } from "../support/command.js";
import { commitAll, temporaryFolder } from "../support/folder.js";
import { read, root, runScript } from "./scripts.js";

const pages = ["README.md", ...readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`)];
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"))].map(([, code]) => code);
const commandsOf = (page) =>
  blocks(page, "sh").flatMap((block) => block.split("\n").filter((line) => line.startsWith("plan-cells ")));
const { run } = builtCommand();

test.each(pages.filter((page) => blocks(page, "js").length > 0))(
  "the scripts in %s print what their comments say",
  async (page) => {
    for (const script of blocks(page, "js")) {
      const promised = [...script.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
      expect((await runScript(script)).stdout).toBe(promised.join(""));
    }
  },
);

test.each(pages.filter((page) => commandsOf(page).length > 0))("the commands in %s run", async (page) => {
  const plans = readdirSync(path.join(root, "examples")).filter((name) => name.endsWith(".svg"));
  const folder = temporaryFolder(
    Object.fromEntries(plans.map((name) => [`examples/${name}`, read(`examples/${name}`)])),
  );
  commitAll(folder);
  for (const line of commandsOf(page)) {
    const [command, input] = line.replace(/\s+#.*/, "").split(" < ");
    const words = command.match(/"[^"]*"|'[^']*'|\S+/g).map((word) => word.replace(/^["']|["']$/g, ""));
    const { status, stderr } = await run(folder, words.slice(1), input && read(input));
    expect(status, `${line}\n${stderr}`).toBeLessThanOrEqual(words[1] === "check" ? 1 : 0);
  }
});

test("every link between pages leads somewhere", () => {
  const anchorsOf = (page) => [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) => anchorOf(title));
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      return existsSync(path.join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
