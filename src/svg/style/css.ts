import type { CssNode, List } from "css-tree";
import parse from "css-tree/parser";
import { tokenize, tokenTypes } from "css-tree/tokenizer";
import { quote } from "../findings.js";
import { limitError, readerLimits } from "../limits.js";

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export interface CssRule {
  readonly selectors: string;
  readonly declarations: readonly Declaration[];
}

export type ReportSkipped = (code: "external-reference" | "unsupported", message: string) => void;

const RAW = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false };
const DECLARATION = /^\s*([-\w\u0080-\uffff]+)\s*:([^]*)$/;
const CLOSERS = new Map([
  [tokenTypes.Function, tokenTypes.RightParenthesis],
  [tokenTypes.LeftParenthesis, tokenTypes.RightParenthesis],
  [tokenTypes.LeftSquareBracket, tokenTypes.RightSquareBracket],
  [tokenTypes.LeftCurlyBracket, tokenTypes.RightCurlyBracket],
]);
const MET_FEATURE = /^\((?:min-[\w-]+:.*|prefers-color-scheme: ?light|color)\)$/;

/**
 * The content of a `style` attribute. This takes only css-tree's tokens: its parser clears, at each
 * call, a buffer as large as the largest text that it has ever read.
 */
export function parseDeclarations(text: string): Declaration[] {
  if (text.length > readerLimits.styleCharacters) throw limitError("styleCharacters");
  const declarations: Declaration[] = [];
  const closers: number[] = [];
  let piece = "";
  const endPiece = (): void => {
    const [, name, rest] = DECLARATION.exec(piece) ?? [];
    const mark = rest?.lastIndexOf("!") ?? -1;
    const isImportant = mark >= 0 && /^!\s*important\s*$/i.test(rest.slice(mark));
    if (name)
      declarations.push({
        name: normalName(name),
        value: (isImportant ? rest.slice(0, mark) : rest).trim(),
        isImportant,
      });
    piece = "";
  };
  tokenize(text, (type, start, end) => {
    if (type === tokenTypes.Semicolon && closers.length === 0) return endPiece();
    if (type !== tokenTypes.Comment) piece += text.slice(start, end);
    if (CLOSERS.has(type)) closers.push(CLOSERS.get(type)!);
    if (type !== closers.at(-1)) return;
    closers.pop();
    if (closers.length === 0 && type === tokenTypes.RightCurlyBracket && piece.trimStart().startsWith("@"))
      piece = "";
  });
  endPiece();
  return declarations;
}

/** The rules of a style sheet that hold on a screen, in order. */
export function parseRules(text: string, report: ReportSkipped): CssRule[] {
  const rules: CssRule[] = [];
  const collect = (nodes: List<CssNode>, parent: string | null, depth: number): void => {
    if (depth > readerLimits.nesting) throw limitError("nesting");
    const declarations = declarationsOf(nodes);
    if (parent !== null) rules.push({ selectors: parent, declarations });
    for (const node of nodes) {
      if (node.type === "Rule" && parent === null)
        collect(node.block.children, rawText(node.prelude), depth + 1);
      else if (node.type === "Rule" || (node.type === "Raw" && node.value.includes("{"))) {
        report("unsupported", "A nested or malformed style rule is ignored.");
      } else if (node.type === "Atrule") {
        const [name, prelude] = [node.name.toLowerCase(), rawText(node.prelude)];
        if (name === "import")
          report("external-reference", `The style sheet ${quote(prelude)} is not loaded.`);
        else if (node.block && holds(name, prelude)) collect(node.block.children, parent, depth + 1);
      }
    }
  };
  const sheet = parse(text, RAW);
  if (sheet.type === "StyleSheet") collect(sheet.children, null, 0);
  return rules;
}

/** Whether a media query holds for a large screen with a light theme. */
export function mediaHolds(queries: string): boolean {
  return queries.split(",").some((query) => {
    const [, prefix, rest] = /^(not |only )?(.*)$/.exec(query.trim().toLowerCase().replace(/\s+/g, " "))!;
    const isMet = rest
      .split(" and ")
      .every((test) => ["", "all", "screen"].includes(test) || MET_FEATURE.test(test));
    return isMet !== (prefix === "not ");
  });
}

function holds(atRule: string, prelude: string): boolean {
  if (atRule === "media") return mediaHolds(prelude);
  return atRule === "layer" || (atRule === "supports" && !/^not\b/i.test(prelude));
}

function declarationsOf(nodes: List<CssNode>): Declaration[] {
  const declarations: Declaration[] = [];
  for (const node of nodes) {
    if (node.type !== "Declaration") continue;
    declarations.push({
      name: normalName(node.property),
      value: rawText(node.value),
      isImportant: node.important !== false,
    });
  }
  return declarations;
}

function normalName(property: string): string {
  return property.startsWith("--") ? property : property.toLowerCase();
}

function rawText(node: CssNode | null): string {
  return node?.type === "Raw" ? node.value.replace(/\/\*[^]*?(?:\*\/|$)/g, "").trim() : "";
}
