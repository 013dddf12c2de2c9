// One measurement, printed as JSON: node --expose-gc jobs.mjs NAME INPUT_AS_JSON
import { readFileSync } from "node:fs";
import { overlayWorkloads } from "./overlay-workloads.mjs";
import { solidWorkloads } from "./solid-workloads.mjs";

const LEAST_MS = 3000;
const library = () => import("../dist/index.js");
const sum = (values) => values.reduce((total, value) => total + value, 0);

function loadSegments(file) {
  const bytes = readFileSync(file);
  return new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);
}

/** The first and the best time of at least three runs, or of one that is very slow, and a digest of the result. */
function time(work, digest = () => ({})) {
  const times = [];
  let summary;
  let peakMb;
  while (sum(times) < LEAST_MS || (times.length < 3 && sum(times) < 10_000)) {
    // A forced collection also discards compiled code, so it is kept for runs that leave much garbage.
    if (times.at(-1) > 1000) globalThis.gc();
    const start = performance.now();
    const result = work();
    times.push(result?.milliseconds ?? performance.now() - start);
    peakMb ??= process.resourceUsage().maxRSS / 1024;
    summary ??= digest(result);
  }
  return { ms: Math.min(...times), firstMs: times[0], peakMb, ...summary };
}

const digestAreas = (areas) => ({ cells: areas.length, area: sum(areas) });

const jobs = {
  async arrange({ file, withTolerance }) {
    const { arrange, defaultTolerance } = await library();
    const segments = loadSegments(file);
    const options = () => ({ tolerance: withTolerance ? defaultTolerance(segments) : 0 });
    return time(
      () => arrange(segments, options()),
      ({ cellAreas }) => digestAreas(cellAreas),
    );
  },

  async firstCall({ file }) {
    const { arrange } = await library();
    const segments = loadSegments(file);
    const start = performance.now();
    arrange(segments);
    return { ms: performance.now() - start };
  },

  /** In turns, since the difference is smaller than a shared machine's drift. */
  async threads({ file }) {
    const { arrangeInParallel } = await library();
    const segments = loadSegments(file);
    const times = [[], []];
    const areas = new Set();
    for (let turn = 0; turn < 10; turn++) {
      const start = performance.now();
      const { cellAreas } = arrangeInParallel(segments, { threads: 1 + (turn % 2) });
      times[turn % 2].push(performance.now() - start);
      areas.add(sum(cellAreas));
    }
    return areas.size > 1
      ? { failure: "the results differ" }
      : { one: Math.min(...times[0]), two: Math.min(...times[1]) };
  },

  async stages({ file, bundle }) {
    const { timeStages } = await import(bundle);
    const segments = loadSegments(file);
    const runs = [];
    time(() => void runs.push(timeStages(segments)));
    return Object.fromEntries(
      Object.keys(runs[0]).map((stage) => [stage, Math.min(...runs.map((run) => run[stage]))]),
    );
  },

  async derived({ file }) {
    const { arrange, findBridges, labelCells, triangulateCells } = await library();
    const arrangement = arrange(loadSegments(file));
    return [findBridges, labelCells, triangulateCells].map((derive) => time(() => derive(arrangement)).ms);
  },

  async geosWasm({ file }) {
    const { polygonizeWithGeos } = await import("./peers/geos-wasm.mjs");
    return time(
      () => polygonizeWithGeos(loadSegments(file)),
      ({ areas }) => digestAreas(areas),
    );
  },

  async jsts({ file }) {
    const { polygonizeWithJsts } = await import("./peers/jsts.mjs");
    return time(
      () => polygonizeWithJsts(loadSegments(file)),
      ({ areas }) => digestAreas(areas),
    );
  },

  async solids({ workload }) {
    const lar = await library();
    const solids = solidWorkloads[workload](lar);
    return time(
      () => lar.combineSolids("union", solids),
      (model) => ({ cells: model.cells.length, volume: lar.measure(model) }),
    );
  },

  /** From meshes to a mesh, as ours is from models to a model. */
  async manifold({ workload }) {
    const lar = await library();
    const wasm = await (await import("manifold-3d")).default();
    wasm.setup();
    const meshes = solidWorkloads[workload](lar).map((solid) => {
      const { positions, triangles } = lar.meshOf(solid, { pieces: "parts" });
      return new wasm.Mesh({ numProp: 3, vertProperties: Float32Array.from(positions), triVerts: triangles });
    });
    function unite() {
      const operands = meshes.map((mesh) => new wasm.Manifold(mesh));
      const union = wasm.Manifold.union(operands);
      union.getMesh();
      const volume = union.volume();
      for (const manifold of [...operands, union]) manifold.delete();
      return { volume };
    }
    return time(unite, (result) => result);
  },

  async overlay({ workload, engine }) {
    const { prepareOverlay } = await import("./peers/overlays.mjs");
    const { run, area } = await prepareOverlay(engine, overlayWorkloads[workload]());
    return time(run, (result) => ({ area: area(result) }));
  },
};

console.log(JSON.stringify(await jobs[process.argv[2]](JSON.parse(process.argv[3]))));
