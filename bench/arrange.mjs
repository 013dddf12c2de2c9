import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { kernelPlugin } from "../scripts/kernel/compile.mjs";
import {
  comparePeer,
  printTable,
  runCgal,
  runJob,
  runNativeGeos,
  saveSegments,
  scratch,
  show,
} from "./harness.mjs";
import { segments } from "./workloads.mjs";

const WORKLOADS = [
  ["random", 5000],
  ["random", 50_000],
  ["offices", 100_000],
  ["hall", 100_000],
  ["nested", 10_000],
  ["hatch", 3000],
];
const nameOf = ([kind, count]) => `${kind} ${show(count)}`;
const save = ([kind, count]) => saveSegments(segments(kind, count));

function turned(flat) {
  return flat.map((value, i) => (i % 2 ? 0.6 * flat[i - 1] + 0.8 * value : 0.8 * value - 0.6 * flat[i + 1]));
}

const TURNS = 7;
const quickest = (runs) =>
  runs.find(({ failure }) => failure) ?? runs.reduce((best, run) => (run.ms < best.ms ? run : best));

export const arrangeSections = {
  cgal() {
    printTable(
      ["Workload", "Warm, ms", "First call, ms", "CGAL, ms (× warm)", "× first call"],
      WORKLOADS.slice(0, 4),
      (workload) => {
        const file = save(workload);
        // In turns, so that a shared machine's slow spells hit both.
        const turns = Array.from({ length: TURNS }, () => [
          runJob("arrange", { file }),
          runJob("firstCall", { file }),
          runCgal(file),
        ]);
        const [ours, { ms: firstMs }, peer] = [0, 1, 2].map((i) => quickest(turns.map((turn) => turn[i])));
        return [
          nameOf(workload),
          ours.ms,
          firstMs,
          comparePeer(ours, peer),
          peer.failure ? "" : peer.ms / firstMs,
        ];
      },
    );
  },

  peers() {
    const heads = ["Workload", "Cells", "Ours, ms", "Native GEOS", "geos-wasm", "JSTS"];
    printTable(heads, WORKLOADS, (workload) => {
      const file = save(workload);
      const ours = runJob("arrange", { file });
      const peers = [runNativeGeos(file), runJob("geosWasm", { file }), runJob("jsts", { file })];
      return [nameOf(workload), ours.cells, ours.ms, ...peers.map((peer) => comparePeer(ours, peer))];
    });
  },

  async stages() {
    const outfile = path.join(scratch, "stages.mjs");
    await build({
      plugins: [await kernelPlugin()],
      entryPoints: [path.join(import.meta.dirname, "stages.ts")],
      outfile,
      bundle: true,
      format: "esm",
    });
    const heads = [
      "Workload",
      "Weld",
      "Search",
      "Split",
      "Cells",
      "First call",
      "Default tolerance",
      "Peak MB",
    ];
    printTable(heads, WORKLOADS, (workload) => {
      const file = save(workload);
      const stages = runJob("stages", { file, bundle: pathToFileURL(outfile).href });
      const { firstMs, peakMb } = runJob("arrange", { file });
      return [
        nameOf(workload),
        ...Object.values(stages),
        firstMs,
        runJob("arrange", { file, withTolerance: true }).ms,
        peakMb,
      ];
    });
  },

  scaling() {
    let first;
    printTable(
      ["Workload", "ms", "Times the first", "Peak MB"],
      [
        ["offices", 100_000],
        ["offices", 1_000_000],
      ],
      (workload) => {
        const { ms, peakMb } = runJob("arrange", { file: save(workload) });
        return [nameOf(workload), ms, ms / (first ??= ms), peakMb];
      },
    );
  },

  uneven() {
    const drawings = {
      "offices 100,000 and a line 10¹² away": () =>
        Float64Array.from([...segments("offices", 100_000), 1e12, 1e12, 1e12 + 9, 1e12]),
      "offices 100,000, turned": () => turned(segments("offices", 100_000)),
      "nested 10,000, turned": () => turned(segments("nested", 10_000)),
      "hatch 30,000": () => segments("hatch", 30_000),
    };
    printTable(
      ["Drawing", "Tolerance 0, ms", "Default tolerance, ms"],
      Object.entries(drawings),
      ([name, draw]) => {
        const file = saveSegments(draw());
        return [name, ...[false, true].map((withTolerance) => runJob("arrange", { file, withTolerance }).ms)];
      },
    );
  },

  holes() {
    printTable(
      ["Holes in the hall", "Bridges, ms", "Labels, ms", "Triangles, ms"],
      [2500, 25_000, 100_000],
      (holes) => {
        const times = runJob("derived", { file: save(["hall", 4 * holes]) });
        return [holes, ...(times.failure ? [times.failure] : times)];
      },
    );
  },

  threads() {
    const workloads = [100_000, 1_000_000, 1_500_000].map((count) => ["offices", count]);
    printTable(["Workload", "One thread, ms", "Two", "Gain"], workloads, (workload) => {
      const { one, two, failure } = runJob("threads", { file: save(workload) });
      if (failure) throw new Error(`Threads on ${nameOf(workload)}: ${failure}.`);
      return [nameOf(workload), one, two, `${Math.round(100 * (1 - two / one))}%`];
    });
  },
};
