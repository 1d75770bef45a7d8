import { defineConfig } from "vitest/config";

// Files share their workers, so that the compiler is imported once in each and not once for every
// file.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    maxWorkers: "100%",
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
