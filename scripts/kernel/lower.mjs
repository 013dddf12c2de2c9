// Rewrites TypeScript declarations in the few ways that AssemblyScript needs. docs/architecture.md says what the kernel may use.
import ts from "typescript";
import { tunings } from "./tunings.mjs";

const LONGEST_INLINED = 900;
const BUILT_IN = new Set(["min", "max", "abs", "floor", "sqrt"]);
/** The prelude's arrays have names of their own, since AssemblyScript has slower ones with these. */
export const ARRAYS = {
  Int32Array: ["Ints", "i32", "i32"],
  Float64Array: ["Floats", "f64", "f64"],
  Uint8Array: ["Bytes", "u8", "i32"],
};

export function lower(node) {
  const kind = ts.SyntaxKind[node.kind];
  return rules[kind]?.(node) ?? tunings[kind]?.(node, lower) ?? lowerChildren(node);
}

function lowerChildren(node) {
  const { text } = node.getSourceFile();
  let [lowered, at] = ["", node.getStart()];
  node.forEachChild((child) => {
    lowered += text.slice(at, child.getStart()) + lower(child);
    at = child.end;
  });
  return lowered + text.slice(at, node.end);
}

const typeOf = ({ type, questionToken }) => lower(type) + (questionToken ? " | null" : "");
const nameOf = ({ name }) => (ts.isIdentifier(name) ? name.text : `whole${name.pos}`);

/** `{ a, b: c }` of `whole` as `a = whole.a, c = whole.b`. */
function bindings(pattern, whole) {
  return pattern.elements.flatMap(({ name, propertyName }) => {
    const field = `${whole}.${(propertyName ?? name).text}`;
    return ts.isIdentifier(name) ? `${name.text} = ${field}` : bindings(name, field);
  });
}

/** V8 does not inline WebAssembly, so what is short and has no loop is inlined here. */
function inlined(node) {
  const text = lowerChildren(node);
  return text.length < LONGEST_INLINED && !/\b(for|while) \(/.test(text) ? `@inline ${text}` : text;
}

const rules = {
  FunctionDeclaration: inlined,
  MethodDeclaration: inlined,
  ExportKeyword: () => "",
  Identifier: ({ text }) => (Object.hasOwn(ARRAYS, text) ? ARRAYS[text][0] : text),

  // The kernel itself passes only the first type of a union.
  UnionType: ({ types }) => lower(types[0]) + (types.at(-1).getText() === "null" ? " | null" : ""),

  InterfaceDeclaration({ name, members }) {
    const fields = members.map((member) => {
      const isNumber = ["Int", "number"].includes(member.type.getText());
      return `${member.name.text}: ${typeOf(member)} = ${isNumber ? 0 : `changetype<${lower(member.type)}>(0)`};`;
    });
    return `class ${name.text} { ${fields.join(" ")} }`;
  },

  FirstStatement({
    declarationList: {
      declarations: [{ name, initializer }],
    },
  }) {
    if (!initializer || !ts.isAsExpression(initializer)) return undefined;
    const constants = initializer.expression.properties.map(
      (it) => `export const ${it.name.text} = ${lower(it.initializer)};`,
    );
    return `namespace ${name.text} { ${constants.join(" ")} }`;
  },

  VariableDeclaration(node) {
    if (ts.isIdentifier(node.name)) return undefined;
    return [`${nameOf(node)} = ${lower(node.initializer)}`, ...bindings(node.name, nameOf(node))].join(", ");
  },

  Parameter(node) {
    if (node.questionToken) return `${nameOf(node)}: ${typeOf(node)} = null`;
    return ts.isIdentifier(node.name) ? undefined : `${nameOf(node)}: ${typeOf(node)}`;
  },

  Block(node) {
    const patterns = (node.parent.parameters ?? []).filter(({ name }) => !ts.isIdentifier(name));
    const unpacked = patterns.map(
      (parameter) => `const ${bindings(parameter.name, nameOf(parameter)).join(", ")};`,
    );
    return `{ ${unpacked.join(" ")}${lowerChildren(node).slice(1)}`;
  },

  PropertyAccessExpression: ({ expression, name }) =>
    expression.getText() === "Math" && BUILT_IN.has(name.text) ? name.text : undefined,

  PrefixUnaryExpression: ({ operator, operand }) =>
    operator === ts.SyntaxKind.PlusToken ? `i32(${lower(operand)})` : undefined,

  BinaryExpression({ left, operatorToken, right }) {
    const operator = operatorToken.getText();
    if (operator === "|" && right.getText() === "0") return `i32(${lower(left)})`;
    if (operator !== "**") return undefined;
    const power = Number(left.getText()) ** Number(right.getText());
    if (Number.isNaN(power))
      throw new Error(`The kernel may raise only constants to a power: ${left.parent.getText()}`);
    return power.toExponential();
  },
};
