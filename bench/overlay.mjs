import { comparePeer, printTable, runJob } from "./harness.mjs";
import { overlayWorkloads } from "./overlay-workloads.mjs";

export const overlaySections = {
  overlay() {
    printTable(
      ["Workload", "Ours, ms", "polygon-clipping", "clipper2-ts"],
      Object.keys(overlayWorkloads),
      (workload) => {
        const [ours, ...peers] = ["ours", "polygon-clipping", "clipper2-ts"].map((engine) =>
          runJob("overlay", { workload, engine }),
        );
        // Clipper rounds to a grid, so its areas are less exact.
        return [workload, ours.ms, ...peers.map((peer) => comparePeer(ours, peer, 1e-5))];
      },
    );
  },
};
