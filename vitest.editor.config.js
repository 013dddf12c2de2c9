import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The others need code-server, which does not run on Windows.
    include: [process.platform === "win32" ? "test/editor/api.test.ts" : "test/editor/**/*.test.ts"],
    // Each file starts a VS Code of its own.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
