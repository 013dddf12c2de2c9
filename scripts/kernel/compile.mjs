// Compiles the arrangement's inner loops to WebAssembly. The result stands in for src/arrangement/kernel/compiled.ts.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { root } from "../lib/run.mjs";
import { ARRAYS, lower } from "./lower.mjs";

const folder = path.join(root, "src", "arrangement", "kernel");
export const PLACEHOLDER = /arrangement[\\/]kernel[\\/]compiled\.ts$/;
/** In pages of 64 kB: 512 MB. */
const MOST_PAGES = 8192;
const FLAGS = `-O3 --noAssert --runtime stub --use abort= --enable threads,simd --importMemory --sharedMemory --initialMemory 16 --maximumMemory ${MOST_PAGES}`;

/** For esbuild. */
export async function kernelPlugin() {
  const contents = await compileKernel();
  return { name: "kernel", setup: (build) => build.onLoad({ filter: PLACEHOLDER }, () => ({ contents })) };
}

/** The text of the module. */
export async function compileKernel() {
  const { entries, declarations } = gather();
  const source = [prelude(), ...declarations.map((it) => spell(it, entries.includes(it)))].join("\n");
  const bytes = await assemble(source);
  const records = declarations
    .filter(ts.isInterfaceDeclaration)
    .map(({ name, members }) => [
      name.text,
      members.map((member) => [member.name.text, member.type.getText()]),
    ]);
  const functions = entries.map(({ name, parameters, type }) => [
    name.text,
    [type, ...parameters.map((it) => it.type)].map((it) => it.getText()),
  ]);
  const compiled = {
    base64: bytes.toString("base64"),
    mostPages: MOST_PAGES,
    records: Object.fromEntries(records),
    functions: Object.fromEntries(functions),
  };
  return `export const compiled = ${JSON.stringify(compiled)};`;
}

/** The functions that entries.ts exports, and all the top-level declarations that they use, those used first. */
function gather() {
  const file = path.join(folder, "entries.ts");
  const program = ts.createProgram([file], { noLib: true, types: [], module: ts.ModuleKind.Preserve });
  const checker = program.getTypeChecker();
  function declarationOf(symbol) {
    const [found] =
      (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
    const statement = found && ts.isVariableDeclaration(found) ? found.parent.parent : found;
    return statement?.parent && ts.isSourceFile(statement.parent) && !ts.isTypeAliasDeclaration(statement)
      ? statement
      : undefined;
  }
  const [seen, declarations] = [new Set(), []];
  function visit(node) {
    const used = ts.isIdentifier(node) && declarationOf(checker.getSymbolAtLocation(node));
    if (used) add(used);
    node.forEachChild(visit);
  }
  function add(declaration) {
    if (seen.has(declaration) || isIn("intrinsics.ts", declaration)) return;
    seen.add(declaration);
    if (!isIn("host.ts", declaration)) visit(declaration);
    declarations.push(declaration);
  }
  const entries = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(declarationOf);
  entries.forEach(add);
  return { entries, declarations };
}

function isIn(file, declaration) {
  return declaration.getSourceFile().fileName.endsWith(`/kernel/${file}`);
}

function spell(declaration, isEntry) {
  if (!isIn("host.ts", declaration))
    return isEntry ? `export ${lower(declaration).replace("@inline", "")}` : lower(declaration);
  const { name, parameters, type } = declaration;
  return `@external("host", "${name.text}") declare function ${name.text}(${parameters.map(lower)}): ${lower(type)};`;
}

function prelude() {
  const [common, array] = readFileSync(path.join(import.meta.dirname, "prelude.as"), "utf8").split(
    "// FOR EACH ARRAY",
  );
  const arrays = Object.values(ARRAYS).map(([name, stored, value]) =>
    array.replaceAll("ARRAY", name).replaceAll("STORED", stored).replaceAll("VALUE", value),
  );
  return common + arrays.join("");
}

/** It takes some seconds, so the result is kept. */
async function assemble(source) {
  const { version } = JSON.parse(
    readFileSync(path.join(root, "node_modules", "assemblyscript", "package.json"), "utf8"),
  );
  const hash = createHash("sha256")
    .update(version + FLAGS + source)
    .digest("hex")
    .slice(0, 16);
  const cached = path.join(root, ".cache", "kernel", `${hash}.wasm`);
  if (existsSync(cached)) return readFileSync(cached);

  let bytes;
  const { main } = await import("assemblyscript/asc");
  // With --debug the functions keep their names, for profiles.
  const { error, stderr } = await main(
    ["kernel.ts", "--outFile", "kernel.wasm", "--debug", ...FLAGS.split(" ")],
    {
      readFile: (name) => (name === "kernel.ts" ? source : null),
      writeFile: (_, contents) => void (bytes = Buffer.from(contents)),
      listFiles: () => [],
    },
  );
  if (error) throw new Error(`The kernel does not compile.\n${stderr}`);
  mkdirSync(path.dirname(cached), { recursive: true });
  writeFileSync(`${cached}.${process.pid}`, bytes);
  renameSync(`${cached}.${process.pid}`, cached);
  return bytes;
}
