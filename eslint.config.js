import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Data flows down this list, so a folder imports only from the folders before it. */
const layers = [
  "lar",
  "arrangement",
  "boolean",
  "svg",
  "rooms",
  "export",
  "plan",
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

export default typescript.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.ts", "webview/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  layers.map(layerRule),
);
