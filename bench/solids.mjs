import { printTable, runJob, show } from "./harness.mjs";
import { solidWorkloads } from "./solid-workloads.mjs";

export const solidSections = {
  solids() {
    printTable(
      ["Union of", "Cells", "Ours, ms", "First call", "Manifold, ms", "First call", "Ours ÷ Manifold"],
      Object.keys(solidWorkloads),
      (workload) => {
        const [ours, peer] = ["solids", "manifold"].map((job) => runJob(job, { workload }));
        if (ours.failure || peer.failure) return [workload, ours.failure ?? peer.failure];
        // Manifold takes its meshes in single precision.
        const agrees = Math.abs(ours.volume - peer.volume) <= 1e-6 * peer.volume;
        if (!agrees) process.exitCode = 1;
        const ratio = agrees ? show(ours.ms / peer.ms) : `DIFFERS: ${ours.volume} and ${peer.volume}`;
        return [workload, ours.cells, ours.ms, ours.firstMs, peer.ms, peer.firstMs, ratio];
      },
    );
  },
};
