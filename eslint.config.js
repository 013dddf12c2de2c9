import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { noImportCycles } from "./scripts/lib/no-import-cycles.mjs";

/** Data flows down this list, so a folder imports only from the folders before it. */
const layers = [
  "files",
  "geometry",
  "notation",
  "arrangement",
  "lar",
  "boolean",
  "space",
  "svg",
  "rooms",
  "measures",
  "export",
  "plan",
  "findings",
  "subjects",
  "combine",
  "compare",
  "solids",
  "cli",
  "scene",
  "extension",
];

function layerRule(layer, position) {
  const later = layers.slice(position + 1);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...later.map((name) => `${name}/`), "index\\.js$"].join("|")})`,
      message: `src/${layer} may import only from: ${layers.slice(0, position).join(", ") || "itself"}.`,
    },
  ];
  const paths = layer === "extension" ? [] : [{ name: "vscode", message: "Only src/extension uses vscode." }];
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns, paths }] } };
}

const webviewRule = {
  regex: "/src/(?!geometry/|measures/format|collections|arrangement/arrangement\\.js)",
  allowTypeImports: true,
  message: "The webview takes only types, geometry, formatting and constants from src.",
};

export default typescript.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.ts", "webview/**/*.ts"],
    plugins: { local: { rules: { "no-import-cycles": noImportCycles } } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "local/no-import-cycles": "error",
    },
  },
  layers.map(layerRule),
  {
    files: ["webview/**"],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [webviewRule] }] },
  },
);
