// An esbuild plugin for the editor's worker. src/extension/worker/kept-closures.ts says why.
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { root } from "./run.mjs";

const KEEPER = path.join(root, "src", "extension", "worker", "kept-closures.ts");

export function keepClosuresPlugin() {
  let places = 0;
  const rewritten = new Map(
    globSync("src/{geometry,rooms,measures,findings}/**/*.ts", { cwd: root })
      .sort()
      .map((name) => path.join(root, name))
      .map((file) => [file, wrapClosures(readFileSync(file, "utf8"), () => places++)]),
  );
  const load = ({ path: file }) =>
    rewritten.has(file)
      ? {
          contents: `${rewritten.get(file)}\nimport { keepClosure } from ${JSON.stringify(KEEPER)};`,
          loader: "ts",
        }
      : undefined;
  return { name: "keep-closures", setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) };
}

/** Writes `keepClosure(place, …)` around each arrow function that lies in another function. Lines keep their numbers. */
export function wrapClosures(text, nextPlace) {
  const file = ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true);
  let [written, at] = ["", 0];
  const insert = (position, words) => {
    written += text.slice(at, position) + words;
    at = position;
  };
  function visit(node) {
    const isClosure = ts.isArrowFunction(node) && ts.findAncestor(node.parent, ts.isFunctionLike);
    if (isClosure) insert(node.getStart(), ` keepClosure(${nextPlace()}, `);
    node.forEachChild(visit);
    if (isClosure) insert(node.end, ")");
  }
  visit(file);
  return written + text.slice(at);
}
