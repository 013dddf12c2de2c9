// What the command spends on inputs near and past its limits.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { printTable, root, scratch } from "./harness.mjs";
import { segments, toSvg } from "./workloads.mjs";

const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

const repeat = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join("");
const svg = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" fill="none" stroke="black">${content}</svg>`;
const grid = (lines) =>
  svg(
    repeat(lines, (i) => `<path d="M0 ${100 * i}H${100 * (lines - 1)}M${100 * i} 0V${100 * (lines - 1)}"/>`),
  );
const cornerOf = (i) => [2 * (i % 1000), 2 * Math.floor(i / 1000)];
const sheet = () => `<style>${repeat(50_000, (i) => `.rule-${i} { stroke-width: ${i}.25px }\n`)}</style>`;
const styledLines = () =>
  repeat(20_000, (i) => `<path d="M${i} 0v1" style="stroke:#123;stroke-width:0.${i}"/>`);

const INPUTS = [
  [
    "extract",
    "2 GB of gzipped spaces",
    () => Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(1e7, " ")))),
  ],
  ["extract", "100,000 nested groups", () => svg("<g>".repeat(100_000) + "</g>".repeat(100_000))],
  [
    "extract",
    "Entities that triple 30 times",
    () =>
      `<!DOCTYPE svg [<!ENTITY e0 "wall">${repeat(30, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(3)}">`)}]>${svg("&e30;")}`,
  ],
  [
    "extract",
    "`use` that doubles 30 times",
    () =>
      svg(
        `<defs><g id="u0"/>${repeat(30, (i) => `<g id="u${i + 1}">${`<use href="#u${i}"/>`.repeat(2)}</g>`)}</defs><use href="#u30"/>`,
      ),
  ],
  ["extract", "A path of 6,000,000 segments", () => svg(`<path d="M0 0${"h1v1".repeat(3_000_000)}"/>`)],
  ["extract", "A grid of 400,000,000 crossings", () => grid(20_000)],
  ["extract", "A grid of 1,960,000 crossings", () => grid(1400)],
  [
    "extract",
    "999,000 squares in one path",
    () => svg(`<path d="${repeat(999_000, (i) => `M${cornerOf(i)}h1v1h-1z`)}"/>`),
  ],
  [
    "extract",
    "1,190,000 `line` elements with ids",
    () => svg(repeat(1_190_000, (i) => `<line id="l${i}" x1="${i}" x2="${i}" y2="9"/>`)),
  ],
  ["layers", "A style sheet of 2 MB", () => svg(sheet())],
  ["layers", "20,000 `style` attributes", () => svg(styledLines())],
  ["layers", "That sheet and those attributes", () => svg(sheet() + styledLines())],
  ["rooms", "Offices of 100,000 segments", () => toSvg(segments("offices", 100_000))],
  ["rooms", "A grid of 100,489 rooms", () => grid(318)],
];

export const limitSections = {
  limits() {
    printTable(["Command", "Input", "Outcome", "Seconds", "Peak MB"], INPUTS, ([command, name, create]) => {
      const file = path.join(scratch, "limits.svg");
      writeFileSync(file, create());
      const words = ["--import", REPORT_MEMORY, path.join(root, "dist", "cli.js"), command, file];
      const start = performance.now();
      const { status, stderr } = spawnSync(process.execPath, words, { encoding: "utf8", maxBuffer: 2 ** 30 });
      const seconds = (performance.now() - start) / 1000;
      const isRefused = status === 2 && stderr.includes("limit");
      if (status !== 0 && !isRefused) throw new Error(`${name} failed: ${stderr}`);
      const kilobytes = Number(stderr.trim().split("\n").at(-1));
      return [`\`${command}\``, name, isRefused ? "refused" : "read", seconds, Math.round(kilobytes / 1024)];
    });
  },
};
