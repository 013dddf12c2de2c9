import type { CssNode, List } from "css-tree";
import parse from "css-tree/parser";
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
const MET_FEATURE = /^\((?:min-[\w-]+:.*|prefers-color-scheme: ?light|color)\)$/;

/** The content of a `style` attribute. */
export function parseDeclarations(text: string): Declaration[] {
  if (text.length > readerLimits.styleCharacters) throw limitError("styleCharacters");
  const list = parse(text, { ...RAW, context: "declarationList" });
  return list.type === "DeclarationList" ? declarationsOf(list.children) : [];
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
    const name = node.property.startsWith("--") ? node.property : node.property.toLowerCase();
    declarations.push({ name, value: rawText(node.value), isImportant: node.important !== false });
  }
  return declarations;
}

function rawText(node: CssNode | null): string {
  return node?.type === "Raw" ? node.value.replace(/\/\*[^]*?(?:\*\/|$)/g, "").trim() : "";
}
