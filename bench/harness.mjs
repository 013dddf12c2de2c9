import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "..");
export const scratch = path.join(root, ".cache", "bench");
mkdirSync(scratch, { recursive: true });

const TIME_CAP_SECONDS = Number(process.env.BENCH_TIME_CAP ?? 60);
const PYTHON = process.env.BENCH_PYTHON ?? "/usr/bin/python3";

/** Runs a program that prints JSON. Where it fails or runs out of time, the result has only `failure`. */
function runForJson(program, words) {
  const run = spawnSync(program, words, {
    encoding: "utf8",
    timeout: 1000 * TIME_CAP_SECONDS,
    killSignal: "SIGKILL",
  });
  if (run.status === 0) return JSON.parse(run.stdout);
  if (run.error?.code === "ETIMEDOUT") return { failure: `over ${TIME_CAP_SECONDS} s` };
  return {
    failure: "failed",
    detail: run.error?.message ?? run.stderr.match(/^\w*(Error|Exception).*/m)?.[0],
  };
}

/** Runs one of the jobs in jobs.mjs in a fresh process, so that none warms up or litters for another. */
export function runJob(name, input) {
  return runForJson(process.execPath, [
    "--expose-gc",
    path.join(import.meta.dirname, "jobs.mjs"),
    name,
    JSON.stringify(input),
  ]);
}

export function saveSegments(segments) {
  const file = path.join(scratch, "segments.f64");
  writeFileSync(file, segments);
  return file;
}

export function runNativeGeos(file, runs = 3) {
  const result = runForJson(PYTHON, [
    path.join(import.meta.dirname, "peers", "geos-cells.py"),
    file,
    String(runs),
  ]);
  if (result.failure === "failed")
    console.error(`Native GEOS needs ${PYTHON} with Shapely 1.8 (python3-shapely): ${result.detail}`);
  return result;
}

let cgal;

/** The peer is compiled once, and needs g++ and Debian's libcgal-dev. */
export function runCgal(file) {
  cgal ??= compileCgal();
  return cgal ? runForJson(cgal, [file]) : { failure: "not installed" };
}

function compileCgal() {
  const [source, program] = [
    path.join(import.meta.dirname, "peers", "cgal-cells.cpp"),
    path.join(scratch, "cgal-cells"),
  ];
  if (existsSync(program) && statSync(program).mtimeMs > statSync(source).mtimeMs) return program;
  const { status } = spawnSync("g++", [
    "-O2",
    "-DNDEBUG",
    "-std=c++17",
    source,
    "-o",
    program,
    "-lgmp",
    "-lmpfr",
  ]);
  if (status !== 0) console.error("CGAL needs g++ and libcgal-dev.");
  return status === 0 && program;
}

/** The time of a peer and how many times ours it is. A different answer fails the run. */
export function comparePeer(ours, peer, areaSlack = 1e-9) {
  if (peer.failure) return peer.failure;
  // CGAL counts its cells, but does not measure them.
  const agrees =
    peer.cells === ours.cells && Math.abs((peer.area ?? ours.area) - ours.area) <= areaSlack * ours.area;
  if (!agrees) process.exitCode = 1;
  return `${show(peer.ms)} (${show(peer.ms / ours.ms)}×)${agrees ? "" : ` DIFFERS: ${peer.cells} cells, area ${peer.area}`}`;
}

export function show(value) {
  return value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 });
}

/** Prints a Markdown table, each row as soon as it is measured. */
export function printTable(heads, items, rowOf) {
  const print = (cells) =>
    console.log(`| ${cells.map((cell) => (typeof cell === "number" ? show(cell) : cell)).join(" | ")} |`);
  print(heads);
  print(heads.map(() => "---"));
  for (const item of items) print(rowOf(item));
}
