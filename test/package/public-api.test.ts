// What later releases must keep. A line may be added to these lists, but never changed or removed.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { builtCommand } from "../support/command.js";

const { run } = builtCommand();

test("the library's names, signatures and fields", async () => {
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    types: ["node"],
  };
  const program = ts.createProgram(["src/index.ts"], options);
  const checker = program.getTypeChecker();
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const show = (type, more = 0) => checker.typeToString(type, undefined, flags | more);
  const lines = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile("src/index.ts")))
    .flatMap((exported) => {
      const { name } = exported;
      const symbol = checker.getAliasedSymbol(exported);
      if (symbol.flags & ts.SymbolFlags.Value) return [`${name}: ${show(checker.getTypeOfSymbol(symbol))}`];
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      if (symbol.flags & ts.SymbolFlags.TypeAlias)
        return [`type ${name} = ${show(type, ts.TypeFormatFlags.InTypeAlias)}`];
      return type
        .getProperties()
        .map((field) => `${name}.${field.name}: ${show(checker.getTypeOfSymbol(field))}`);
    });
  await expect(`${lines.sort().join("\n")}\n`).toMatchFileSnapshot("public-api.txt");
});

test("the commands' flags, and the editor's commands, views and settings", async () => {
  const { commands, customEditors, configuration } = JSON.parse(
    readFileSync("package.json", "utf8"),
  ).contributes;
  const helpOf = async (...words) => (await run(".", [...words, "--help"])).stdout;
  const lines = [
    ...commands.map(({ command }) => command),
    ...customEditors.map(({ viewType }) => viewType),
    ...Object.keys(configuration.properties),
  ];
  for (const [, name] of (await helpOf()).matchAll(/^ {2}(\w+) \[options\]/gm)) {
    for (const [, flag] of (await helpOf(name)).matchAll(/^ {2}((?:-\w, )?--[\w-]+)/gm))
      lines.push(`plan-cells ${name} ${flag}`);
  }
  await expect(`${lines.sort().join("\n")}\n`).toMatchFileSnapshot("public-controls.txt");
});
