// The little that the project needs to know about its own Markdown pages.

const CODE_BLOCK = /(^```[^]*?^```$)/m;

/** Changes the text between code blocks. */
export function mapProse(markdown, change) {
  return markdown
    .split(CODE_BLOCK)
    .map((part, i) => (i % 2 ? part : change(part)))
    .join("");
}

/** The anchor that GitHub and VS Code give to a heading. */
export function anchorOf(title) {
  return title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}
