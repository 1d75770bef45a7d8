// Builds dist/playground, a static site that loads the API from dist/api and the libraries from
// dist/library.
import { build } from "esbuild";

export async function buildPlayground(): Promise<void> {
  await build({
    entryPoints: ["web/main.ts", "web/worker.ts", "web/style.css", "web/index.html"],
    outdir: "dist/playground",
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    loader: { ".hs": "text", ".stdin": "text", ".html": "copy" },
    plugins: [
      {
        name: "public-api",
        setup: (bundler) =>
          bundler.onResolve({ filter: /^hasklet$/ }, () => ({
            path: "../api/browser.js",
            external: true,
          })),
      },
    ],
    logLevel: "warning",
  });
}
