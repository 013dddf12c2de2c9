import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { segments as workload } from "../../bench/workloads.mjs";
import { arrange } from "../../src/arrangement/index.js";
import { transform } from "./drawings.js";
import { sum } from "./invariants.js";

// A worker thread needs JavaScript, so these tests run on bundles.
const folder = mkdtempSync(path.join(tmpdir(), "plan-cells-threads-"));
let arrangeInParallel;

beforeAll(async () => {
  const entryPoints = ["src/arrangement/parallel.ts", "src/arrangement/search/search-worker.ts"];
  await build({
    entryPoints,
    outdir: folder,
    entryNames: "[name]",
    bundle: true,
    platform: "node",
    format: "esm",
  });
  writeFileSync(path.join(folder, "package.json"), '{ "type": "module" }');
  ({ arrangeInParallel } = await import(pathToFileURL(path.join(folder, "parallel.js")).href));
});
afterAll(() => rmSync(folder, { recursive: true }));

const bytesOf = (arrangement) =>
  Object.values(arrangement).map((value) =>
    value.buffer ? Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("base64") : value,
  );

describe("arrangeInParallel", () => {
  it.each([
    ["turned offices", transform(workload("offices", 70_000), { angle: 0.3 }), 0],
    ["random lines with a tolerance", workload("random", 35_000), 0.05],
  ])("gives exactly the result of one thread for %s", (_name, segments, tolerance) => {
    const alone = bytesOf(arrange(segments, { tolerance }));
    // The main thread waits only for a helper that took a band, and a helper may start too late for the first run.
    const waits = vi.spyOn(Atomics, "wait");
    for (let run = 0; run < 30 && !waits.mock.results.some(({ value }) => value !== "timed-out"); run++) {
      const together = bytesOf(arrangeInParallel(segments, { tolerance, threads: 3 }));
      expect(together.map((bytes, i) => bytes === alone[i])).not.toContain(false);
    }
    expect(waits).toHaveBeenCalled();
    waits.mockRestore();
  });

  it("keeps to the limit on crossings", () => {
    expect(() =>
      arrangeInParallel(workload("random", 35_000), { threads: 2, maxCrossings: 100_000 }),
    ).toThrow(/limit of 100,000/);
  });

  it("says what it expected", () => {
    expect(() => arrangeInParallel(new Float64Array(0), { threads: 0 })).toThrow(/from 1 to 64/);
  });
});

describe("bands", () => {
  it("lose no contact between them", () => {
    const count = 40_000;
    const { cellAreas } = arrange(workload("hatch", count));
    expect([cellAreas.length, sum(cellAreas)]).toEqual([count - 3, expect.closeTo(2 * count * count, 0)]);

    const offices = workload("offices", 70_000);
    expect(arrange(transform(offices, { angle: 1 }), { tolerance: 1e-6 }).cellAreas).toHaveLength(
      arrange(offices).cellAreas.length,
    );
  });
});
