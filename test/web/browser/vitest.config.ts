import { defineConfig } from "vitest/config";

// These tests need Chromium, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ["test/web/browser/*.browser.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
