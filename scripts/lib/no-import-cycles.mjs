// An ESLint rule. Unlike those of the import plugins, it counts type imports too.
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const known = new Map();

function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({
      target: path.resolve(path.dirname(file), fileName.replace(/\.js$/, ".ts")),
      offset: pos,
    }))
    .filter(({ target }) => existsSync(target));
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs)
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, "utf8")) });
  return known.get(file).imports;
}

/** The shortest chain of imports from one file to another. */
function findChain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const { target } of importsOf(file)) if (!chains.has(target)) chains.set(target, [...chain, target]);
  }
  return undefined;
}

export const noImportCycles = {
  meta: { type: "problem", schema: [] },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { target, offset } of importsIn(filename, sourceCode.text)) {
        const names = findChain(target, filename)?.map((file) => path.basename(file));
        if (!names) continue;
        context.report({
          loc: sourceCode.getLocFromIndex(offset),
          message: `This import leads back here: ${names.join(" → ")}.`,
        });
      }
    },
  }),
};
