// A file's text without all that is not shown: hidden and excluded parts, comments, scripts and editors' notes.
import { sum } from "../collections.js";
import type { ReadOptions, SourceRange } from "./drawing.js";
import { applyEdits } from "./edit/text-edits.js";
import { Layers } from "./layers.js";
import { namesOf } from "./names.js";
import { readPage } from "./page.js";
import { isVisible, type Placed, type Visitor } from "./placed.js";
import { Source } from "./source.js";
import { appearanceOf } from "./style/appearance.js";
import { Walker } from "./walk.js";
import { findAttributes, type XmlElement } from "./xml/element.js";

const UNSHOWN = new Set(["script", "title", "desc", "metadata"]);
const UNSHOWN_ATTRIBUTE = /^on|^(?!xmlns:|xml:|[^:]+:href$)[^:]+:/;
const REFERENCE = /url\(\s*["']?#([^)"'\s]+)/g;
/** What is kept comes first, so that nothing inside it is taken for a comment. */
const ASIDES = /<!\[CDATA\[[^]*?\]\]>|<\?xml\s[^]*?\?>|<[^!?][^>]*>|(<!--[^]*?-->|<\?[^]*?\?>)/g;

/** Something that is painted: the element in its place, and all that a `use` there shows. */
type Mark = Set<XmlElement>;

/** One SVG, or several to be painted over each other if it would be longer than `mostCharacters`. */
export function showOnly(text: string, options: ReadOptions, mostCharacters = Infinity): string[] {
  const source = new Source(text);
  const batches: Mark[][] = [[]];
  let length = 0;
  for (const mark of findMarks(source, options)) {
    const own = sum(mark, ({ range }) => range.end - range.start);
    if (length + own > mostCharacters && length > 0) {
      batches.push([]);
      length = 0;
    }
    batches.at(-1)!.push(mark);
    length += own;
  }
  return batches.map((marks) =>
    keepOnly(
      text,
      source,
      marks.flatMap((mark) => [...mark]),
    ),
  );
}

function findMarks(source: Source, options: ReadOptions): Mark[] {
  const [page, layers] = [readPage(source), new Layers(options)];
  const marks = new Map<XmlElement, Mark>();
  const uses: XmlElement[] = [];
  const add = (placed: Placed, isKept: () => boolean): void => {
    layers.enter(namesOf(placed.element, false));
    const top = placed.use ?? placed.element;
    if (isKept())
      for (const element of [...uses, placed.element])
        marks.set(top, (marks.get(top) ?? new Set()).add(element));
    layers.leave();
  };
  const groups: XmlElement[] = [];
  const visitor: Visitor = {
    enter({ element }) {
      layers.enter(namesOf(element, true));
      groups.push(element);
      if (element.name === "use") uses.push(element);
    },
    leave() {
      layers.leave();
      if (groups.pop()!.name === "use") uses.pop();
    },
    shape: (placed) => add(placed, () => layers.addShape(appearanceOf(placed, source, page.pixel).stroke, 1)),
    other: (placed) =>
      add(placed, () =>
        placed.element.name === "image"
          ? isVisible(placed.style) && layers.addShape(null, 1)
          : showsText(placed.element, source) && layers.addText(),
      ),
  };
  new Walker(source).walkRoot(page.root, visitor);
  return [...marks.values()];
}

function showsText(element: XmlElement, source: Source): boolean {
  const style = source.cascade.styleInPlace(element);
  return (
    style.own.display !== "none" &&
    (isVisible(style) || element.children.some((child) => showsText(child, source)))
  );
}

function keepOnly(text: string, source: Source, shown: readonly XmlElement[]): string {
  const { root, ids, styleElements } = source.document;
  /** Kept with what they hold, or only as the way to such. */
  const [whole, containers] = [new Set<XmlElement>(), new Set<XmlElement>([root])];
  const waiting = [...shown, ...styleElements];
  const follow = (element: XmlElement): void => {
    const words = [...element.values, element.name === "style" ? element.text : ""];
    const targets = words.flatMap((it) => Array.from(it.matchAll(REFERENCE), ([, id]) => id));
    // Of what a `use` in the drawing shows, the walk has told the parts.
    const href = element.get("href") ?? element.get("xlink:href");
    if (href?.startsWith("#") && !(element.name === "use" && painted.has(element)))
      targets.push(href.slice(1));
    for (const id of targets) if (ids.has(id)) waiting.push(ids.get(id)!);
  };
  const painted = new Set(shown);
  for (let element; (element = waiting.pop());) {
    if (whole.has(element)) continue;
    whole.add(element);
    follow(element);
    const isText = painted.has(element) && element.name !== "use";
    for (const child of element.children) {
      const isHidden = isText && !showsText(child, source);
      if (!UNSHOWN.has(child.name) && !isHidden) waiting.push(child);
    }
    for (let outer = element.parent; outer && !containers.has(outer); outer = outer.parent) {
      containers.add(outer);
      follow(outer);
    }
  }
  follow(root);

  const cuts: { range: SourceRange; text: string }[] = [];
  const cut = (element: XmlElement): void => {
    if (element.source === null) return;
    if (!whole.has(element) && !containers.has(element)) {
      // A selector such as :nth-child counts what is not shown too.
      const stand =
        source.cascade.sheet.countsSiblings && element.isSvg ? `<${element.tag} display="none"/>` : "";
      return void cuts.push({ range: element.range, text: stand });
    }
    if (element.keys.some((key) => UNSHOWN_ATTRIBUTE.test(key)))
      cuts.push(...cutAttributes(text, element, source));
    if (element.name === "style" && element.children.length === 0)
      cuts.push(...cutCssComments(text, element.range));
    element.children.forEach(cut);
  };
  cut(root);
  return applyEdits(text, cuts).replace(ASIDES, (match, aside) => (aside ? "" : match));
}

function cutAttributes(
  text: string,
  { range }: XmlElement,
  { document }: Source,
): { range: SourceRange; text: string }[] {
  const isSelected = (name: string): boolean =>
    document.styleElements.some(
      (style) => style.text.includes(name.split(":").at(-1)!) && name.includes(":"),
    );
  return findAttributes(text, range.start)
    .filter(({ name }) => UNSHOWN_ATTRIBUTE.test(name) && !isSelected(name))
    .map(({ name, start, end }) => ({
      range: { start: text.lastIndexOf(name, start - 1), end: end + 1 },
      text: "",
    }));
}

function cutCssComments(text: string, { start, end }: SourceRange): { range: SourceRange; text: string }[] {
  return Array.from(
    text.slice(start, end).matchAll(/"[^"]*"|'[^']*'|url\([^)]*\)|(\/\*[^<\]]*?\*\/)/g),
  ).flatMap(({ index, 1: comment }) =>
    comment ? { range: { start: start + index, end: start + index + comment.length }, text: "" } : [],
  );
}
