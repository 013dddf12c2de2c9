// VS Code shows an extension's README by itself: it loads no picture from the package, and follows no link to a file.
// So the packaged page is the README with its pictures inlined, and the manual after it.
import { readFileSync } from "node:fs";
import path from "node:path";
import { anchorOf, mapProse } from "./markdown.mjs";
import { root } from "./run.mjs";

const README = "README.md";
const HEADING = /^(#+) (.*)$/gm;
const LOCAL_LINK = /(!?)\[([^\]]*)\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g;

const read = (file, encoding = "utf8") => readFileSync(path.join(root, file), encoding);
const targetOf = (page, file) => (file ? path.posix.join(path.posix.dirname(page), file) : page);
/** Several pages have a heading of the same name. */
const idOf = (page, anchor = "") => `${path.posix.basename(page, ".md").toLowerCase()}--${anchor}`;

export function extensionPage() {
  const pages = pagesFrom(README);
  return pages.map((page) => mapProse(read(page), (prose) => rewrite(prose, page, pages))).join("\n");
}

/** The first page, and those in its table. */
function pagesFrom(first) {
  const table = read(first)
    .split("\n")
    .filter((line) => line.startsWith("| ["));
  return [first, ...table.map((row) => /\]\(([^)]+)\)/.exec(row)[1])];
}

function rewrite(prose, page, pages) {
  return prose
    .replace(HEADING, (heading, level, title) => {
      const id = idOf(page, level === "#" ? "" : anchorOf(title));
      return `<a id="${id}"></a>\n\n${heading}`;
    })
    .replace(LOCAL_LINK, (_, isPicture, text, file, anchor) => {
      const target = targetOf(page, file);
      if (isPicture) return `![${text}](data:image/png;base64,${read(target, "base64")})`;
      return pages.includes(target) ? `[${text}](#${idOf(target, anchor)})` : text;
    });
}
