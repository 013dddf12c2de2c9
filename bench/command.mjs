import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { printTable, root, runJob, runNativeGeos, saveSegments, scratch } from "./harness.mjs";
import { segments, toSvg } from "./workloads.mjs";

const LEAST_SEGMENTS_OF_PLAN = 3000;

/** The best time of the whole process, with its output piped. */
function timeCommand(words, runs) {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    const run = spawnSync(process.execPath, [path.join(root, "dist", "cli.js"), ...words], {
      maxBuffer: 2 ** 30,
    });
    if (run.status !== 0) throw new Error(`plan-cells ${words.join(" ")} failed: ${run.stderr}`);
    return performance.now() - start;
  });
  return Math.min(...times);
}

function timeGeos(file, ourMs) {
  const { ms, failure } = runNativeGeos(file);
  return failure ? [failure, ""] : [ms, ms / ourMs];
}

export const commandSections = {
  command() {
    const offices = segments("offices", 100_000);
    const plan = path.join(scratch, "offices.svg");
    writeFileSync(plan, toSvg(offices));
    printTable(["Whole process", "ms", "GEOS's arrangement alone, ms", "Ratio"], [plan], () => {
      const ms = timeCommand(["extract", plan, "--format", "json"], 5);
      return ["`extract --format json`, offices 100,000", ms, ...timeGeos(saveSegments(offices), ms)];
    });
  },

  async plans() {
    const folder = process.env.BENCH_PLANS ?? path.join(root, "..", "shared", "plans");
    if (!existsSync(folder)) console.log("Set BENCH_PLANS to a folder of SVG plans, to add them.\n");
    const { readSvg } = await import("../dist/index.js");
    const plansIn = (place) =>
      (existsSync(place) ? readdirSync(place, { recursive: true }) : [])
        .filter((name) => name.endsWith(".svg"))
        .sort()
        .map((name) => ({
          plan: path.join(place, name),
          drawing: readSvg(readFileSync(path.join(place, name), "utf8")),
        }));
    const plans = [
      ...plansIn(path.join(root, "examples")),
      ...plansIn(folder).filter(({ drawing }) => drawing.segments.length >= 4 * LEAST_SEGMENTS_OF_PLAN),
    ];
    const heads = [
      "Plan",
      "Segments",
      "`arrange`, ms",
      "Default tolerance",
      "Native GEOS",
      "Ratio",
      "`extract`, ms",
      "`rooms`, ms",
    ];
    printTable(heads, plans, ({ plan, drawing }) => {
      const file = saveSegments(drawing.segments);
      const [exact, tolerant] = [false, true].map(
        (withTolerance) => runJob("arrange", { file, withTolerance }).ms,
      );
      const commands = ["extract", "rooms"].map((command) =>
        timeCommand([command, plan, "--format", "json"], 2),
      );
      return [
        path.basename(plan),
        drawing.segments.length / 4,
        exact,
        tolerant,
        ...timeGeos(file, exact),
        ...commands,
      ];
    });
  },
};
