import { afterAll, expect, test } from "vitest";
import { hasklet } from "../testing/run.ts";
import { serve } from "./serve.ts";

const site = await serve();
afterAll(site.close);

test("the site is served on loopback", async () => {
  expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
  expect(await (await fetch(new URL("/", site.url))).text()).toContain(
    "<title>hasklet playground</title>",
  );
});

test.each(["/hasklet.cjs", "/api/..%2Fhasklet.cjs", "/api/index.d.ts", "/playground/missing.js"])(
  "%s is not",
  async (path) => {
    expect((await fetch(new URL(path, site.url))).status).toBe(404);
  },
);

test("a port that is in use is said to be", () => {
  const { stderr, status } = hasklet(["playground", "--port", new URL(site.url).port]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("it is in use")]);
});
