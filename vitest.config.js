import { defineConfig } from "vitest/config";
import { compileKernel, PLACEHOLDER } from "./scripts/kernel/compile.mjs";

const kernel = await compileKernel();

export default defineConfig({
  // The tests run the compiled kernel, as the product does.
  plugins: [{ name: "kernel", enforce: "pre", load: (file) => (PLACEHOLDER.test(file) ? kernel : null) }],
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/editor/**"],
    // Only a guard against hangs: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
