import type { FindingList } from "../findings.js";
import { Budget } from "../limits.js";
import { DEFAULT_BASIS, type Viewport } from "../tracing/lengths.js";
import type { XmlElement } from "../xml/element.js";
import { type Declaration, parseDeclarations } from "./css.js";
import { INITIAL, isRead, PRESENTATION_ATTRIBUTES, setProperty, type Values } from "./properties.js";
import { type SheetRule, StyleSheet } from "./style-sheet.js";

/** The computed style of an element. Elements that declare the same under the same parent share one. */
export interface Style extends Values {
  readonly id: number;
  readonly variables: ReadonlyMap<string, string>;
  readonly invalid: readonly Declaration[];
  /** The style of a child that declares nothing. */
  plain?: Style;
}

const MOST_CACHED = 10_000;
const MOST_SUBSTITUTIONS = 50;
const LONGEST_SUBSTITUTED = 100_000;

export class Cascade {
  readonly sheet: StyleSheet;
  /** What the root inherits. */
  readonly initial: Style;
  private readonly steps = new Budget("styleSteps");
  private readonly cache = new Map<string, Style>();
  private count = 0;
  /** The attribute names of the last element that had no style among them. */
  private unstyledKeys: readonly string[] = [];

  constructor(
    styleElements: readonly XmlElement[],
    private readonly findings: FindingList,
    screen: Viewport,
  ) {
    this.initial = {
      id: 0,
      inherited: { ...DEFAULT_BASIS, ...INITIAL, screen },
      own: {},
      variables: new Map(),
      invalid: [],
    };
    this.sheet = new StyleSheet(styleElements, isRead, findings, this.steps);
  }

  /** `parent` is the style of the parent, or of the `use` that shows the element. */
  styleOf(element: XmlElement, parent: Style): Style {
    const rules = this.sheet.match(element);
    const declared = this.describe(element, rules);
    if (declared === "") return (parent.plain ??= { ...parent, own: {}, invalid: [] });
    const key = parent.id + declared;
    let style = this.cache.get(key);
    if (!style) {
      if (this.cache.size === MOST_CACHED) this.cache.clear();
      style = this.compute(listDeclarations(element, rules), parent);
      this.cache.set(key, style);
    }
    for (const { name, value } of style.invalid) this.findings.addBadValue(element, name, value);
    return style;
  }

  /** The style that an element has where it is written, as the content of a clip path has. */
  styleInPlace(element: XmlElement): Style {
    this.steps.spend(10 + ((element.get("style")?.length ?? 0) >> 4));
    return this.styleOf(element, element.parent ? this.styleInPlace(element.parent) : this.initial);
  }

  /** A key for all that applies to an element. */
  private describe({ keys, values }: XmlElement, rules: readonly SheetRule[]): string {
    let key = "";
    if (keys !== this.unstyledKeys) {
      for (let i = 0; i < keys.length; i++) {
        if (keys[i] === "style" || PRESENTATION_ATTRIBUTES.has(keys[i])) key += `\0${keys[i]}=${values[i]}`;
      }
      if (key === "") this.unstyledKeys = keys;
    }
    for (let i = 0; i < rules.length; i++) key += `\0${rules[i].order}`;
    return key;
  }

  private compute(declarations: readonly Declaration[], parent: Style): Style {
    const custom = declarations.filter(({ name }) => name.startsWith("--"));
    const variables =
      custom.length === 0
        ? parent.variables
        : new Map([...parent.variables, ...custom.map(({ name, value }) => [name, value] as const)]);
    this.steps.spend(10 * declarations.length + (custom.length > 0 ? 10 * variables.size : 0));
    const values: Values = { inherited: { ...parent.inherited }, own: {} };
    const invalid: Declaration[] = [];
    for (const declaration of declarations) {
      const { name, value } = declaration;
      if (name.startsWith("--") || value === "") continue;
      const isValid = setProperty(values, name, this.substitute(value, variables), parent);
      if (!isValid && invalid.length < 10) invalid.push(declaration);
    }
    const inherited =
      parent === this.initial ? { ...values.inherited, rootFont: values.inherited } : values.inherited;
    return { inherited, own: values.own, id: ++this.count, variables, invalid };
  }

  /** Replaces each `var()`. A value with one that cannot be resolved acts as `unset`. */
  private substitute(value: string, variables: ReadonlyMap<string, string>): string {
    for (let round = 0; round < MOST_SUBSTITUTIONS && value.length < LONGEST_SUBSTITUTED; round++) {
      this.steps.spend(value.length >> 4);
      const start = value.indexOf("var(");
      if (start < 0) return value.trim();
      let end = start + "var(".length;
      for (let depth = 1; end < value.length; end++) {
        if (value[end] === "(") depth++;
        else if (value[end] === ")" && --depth === 0) break;
      }
      const [name, ...fallback] = value.slice(start + "var(".length, end).split(",");
      const replacement = variables.get(name.trim()) ?? (fallback.length > 0 ? fallback.join(",") : null);
      if (replacement === null) break;
      value = value.slice(0, start) + replacement + value.slice(end + 1);
    }
    return value.includes("var(") ? "unset" : value;
  }
}

/** The weakest first. */
function listDeclarations(element: XmlElement, rules: readonly SheetRule[]): Declaration[] {
  const attributes = element.keys.flatMap((name, i) =>
    PRESENTATION_ATTRIBUTES.has(name) ? { name, value: element.values[i].trim(), isImportant: false } : [],
  );
  const inline = element.get("style");
  const css = [
    ...rules.flatMap((rule) => rule.declarations),
    ...(inline ? parseDeclarations(inline).filter(({ name }) => isRead(name)) : []),
  ];
  return [...attributes, ...css.filter((one) => !one.isImportant), ...css.filter((one) => one.isImportant)];
}
