import { compile, type Options } from "css-select";
import { isTraversal, parse, type Selector, SelectorType } from "css-what";
import { type FindingList, quote } from "../findings.js";
import { Budget } from "../limits.js";
import type { XmlElement } from "../xml/element.js";
import { type Declaration, mediaHolds, parseRules, type ReportSkipped } from "./css.js";

export interface SheetRule {
  readonly order: number;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
  readonly matches: (element: XmlElement) => boolean;
}

const NO_RULES: readonly SheetRule[] = [];
const LONGEST_SELECTOR = 200;
const never = (): boolean => false;
const isRoot = ({ parent }: XmlElement): boolean => parent === null;
const PSEUDOS = { root: isRoot, focus: never, "focus-within": never, "focus-visible": never, target: never };

/** The rules of all `style` elements. */
export class StyleSheet {
  /** Some rule depends on where an element stands among the others. */
  countsSiblings = false;
  /** The element that a `use` is showing. Selectors see nothing around it. */
  shown: XmlElement | null = null;
  /** Rules by the id, class or tag that they ask of an element, as `#id`, `.class`, `tag` or `*`. */
  private readonly rules = new Map<string, SheetRule[]>();
  private readonly options: Options<XmlElement, XmlElement>;
  private count = 0;

  constructor(
    elements: readonly XmlElement[],
    isRead: (property: string) => boolean,
    findings: FindingList,
    private readonly steps: Budget,
  ) {
    const adapter = createAdapter(steps, (element) => element === this.shown);
    this.options = { xmlMode: true, relativeSelector: false, cacheResults: false, adapter, pseudos: PSEUDOS };
    const size = new Budget("styleCharacters");
    for (const element of elements) {
      const isCss = ["", "text/css"].includes(element.get("type")?.toLowerCase() ?? "");
      if (!isCss || !mediaHolds(element.get("media") ?? "")) continue;
      // Embedded fonts can be far larger than all the rules.
      const text = element.textContent().replace(/;base64,[\w+/=\s]+/g, "");
      size.spend(text.length);
      const report: ReportSkipped = (code, message) => findings.add(code, message, element.nameRange());
      for (const rule of parseRules(text, report)) {
        const declarations = rule.declarations.filter(({ name }) => isRead(name));
        if (declarations.length > 0) this.add(rule.selectors, declarations, report);
      }
    }
  }

  /** The weakest first. */
  match(element: XmlElement): readonly SheetRule[] {
    if (this.count === 0) return NO_RULES;
    const matched: SheetRule[] = [];
    const id = element.get("id");
    const keys = ["*", element.name, ...classesOf(element).map((name) => `.${name}`)];
    for (const key of id === undefined ? keys : [...keys, `#${id}`]) {
      const rules = this.rules.get(key) ?? NO_RULES;
      this.steps.spend(rules.length);
      for (const rule of rules) if (rule.matches(element)) matched.push(rule);
    }
    this.steps.spend(5 * matched.length);
    return matched.sort((a, b) => a.specificity - b.specificity || a.order - b.order);
  }

  private add(selectors: string, declarations: readonly Declaration[], report: ReportSkipped): void {
    let compiled: { key: string; rule: SheetRule }[];
    try {
      compiled = parse(selectors)
        .filter((selector) => !selector.some(({ type }) => type === SelectorType.PseudoElement))
        .map((selector) => this.compile(selector, declarations));
    } catch {
      return report(
        "unsupported",
        `The rule for ${quote(selectors)} is ignored: its selector cannot be read.`,
      );
    }
    this.countsSiblings ||= /[+~](?!=)|:(?:nth|first|last|only|has|empty)/.test(selectors);
    this.steps.spend(200 * compiled.length);
    for (const { key, rule } of compiled) {
      const rules = this.rules.get(key) ?? [];
      this.rules.set(key, rules);
      rules.push(rule);
    }
  }

  private compile(
    selector: Selector[],
    declarations: readonly Declaration[],
  ): { key: string; rule: SheetRule } {
    if (
      selector.length > LONGEST_SELECTOR ||
      isTraversal(selector[0]) ||
      isTraversal(selector[selector.length - 1])
    ) {
      throw new SyntaxError("Not a selector");
    }
    const [key, specificity] = [keyOf(selector), specificityOf(selector)];
    const isKeyAlone = selector.length === 1 && key !== "*";
    const matches = isKeyAlone ? () => true : compile([selector], this.options);
    return { key, rule: { order: this.count++, specificity, declarations, matches } };
  }
}

export function classesOf(element: XmlElement): string[] {
  return element.get("class")?.split(/\s+/, 1000).filter(Boolean) ?? [];
}

function keyOf(selector: Selector[]): string {
  const subject = selector.slice(selector.findLastIndex(isTraversal) + 1);
  const keys = subject.map((part) => {
    if (isShorthand(part, "id") && part.type === SelectorType.Attribute) return `#${part.value}`;
    if (isShorthand(part, "class") && part.type === SelectorType.Attribute) return `.${part.value}`;
    return part.type === SelectorType.Tag ? part.name : "*";
  });
  return keys.findLast((key) => key !== "*") ?? "*";
}

/** `#name` or `.name`, as against an attribute selector in brackets. */
function isShorthand(part: Selector, name: "id" | "class"): boolean {
  return part.type === SelectorType.Attribute && part.name === name && part.ignoreCase === "quirks";
}

function specificityOf(selector: Selector[]): number {
  let sum = 0;
  for (const part of selector) {
    if (part.type === SelectorType.Tag) sum += 1;
    else if (part.type === SelectorType.Attribute) sum += isShorthand(part, "id") ? 1e6 : 1e3;
    else if (part.type === SelectorType.Pseudo && part.name !== "where") {
      sum += Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : 1e3;
    }
  }
  return sum;
}

function createAdapter(
  steps: Budget,
  isAlone: (element: XmlElement) => boolean,
): Options<XmlElement, XmlElement>["adapter"] {
  const charged = <Result>(cost: number, result: Result): Result => {
    steps.spend(cost);
    return result;
  };
  const list = (elements: readonly XmlElement[]): XmlElement[] =>
    charged(elements.length, elements as XmlElement[]);
  return {
    isTag: (node): node is XmlElement => node !== null,
    getAttributeValue: (element, name) =>
      charged(1 + ((element.get(name)?.length ?? 0) >> 6), element.get(name)),
    hasAttrib: (element, name) => element.keys.includes(name),
    getName: (element) => element.name,
    getText: () => "",
    getParent: (element) => charged(1, isAlone(element) ? null : element.parent),
    prevElementSibling: (element) => (isAlone(element) ? null : element.previous),
    getChildren: (element) => list(element.children),
    getSiblings: (element) => list(element.parent && !isAlone(element) ? element.parent.children : [element]),
    removeSubsets: (elements) => elements,
  };
}
