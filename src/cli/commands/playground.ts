// `hasklet playground`: serves the built site on loopback.
import { readFileSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST_FOLDER } from "../dist-folder.ts";
import { stderr, stdout } from "../node/host.ts";

const LOOPBACK = "127.0.0.1";

/** The browser keeps the user's text by address, so the port should be the same from run to run. */
const DEFAULT_PORT = 8790;

/** Only a plain file name in one of the site's folders is served. */
const SERVED = /^\/(playground|api|library)\/\w[\w.-]*$/;
const MAX_PATH_LENGTH = 200;
const QUERY = /\?.*/;
const ACCEPTS_GZIP = /\bgzip\b/;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".gz": "application/gzip",
};

function respond({ method, url = "/", headers }: IncomingMessage, response: ServerResponse): void {
  const asked = url.replace(QUERY, "");
  const path = asked === "/playground/" ? "/playground/index.html" : asked;
  if (method !== "GET" && method !== "HEAD")
    return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
  if (path === "/" || path === "/playground")
    return void response.writeHead(302, { Location: "/playground/" }).end();
  const type =
    SERVED.test(path) && path.length < MAX_PATH_LENGTH ? TYPES[extname(path)] : undefined;
  const stats = type && statSync(join(DIST_FOLDER, path), { throwIfNoEntry: false });
  if (!stats)
    return void response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");

  const common = {
    ETag: `"${stats.size}-${stats.mtimeMs}"`,
    "Cache-Control": "no-cache",
    Vary: "Accept-Encoding",
  };
  if (headers["if-none-match"] === common.ETag) return void response.writeHead(304, common).end();
  const bytes = readFileSync(join(DIST_FOLDER, path));
  const compress = extname(path) !== ".gz" && ACCEPTS_GZIP.test(headers["accept-encoding"] ?? "");
  response.writeHead(200, {
    ...common,
    "Content-Type": type,
    "X-Content-Type-Options": "nosniff",
    ...(compress && { "Content-Encoding": "gzip" }),
  });
  response.end(compress ? gzipSync(bytes) : bytes);
}

function whyNotServed({ code, message }: NodeJS.ErrnoException): string {
  if (code === "EADDRINUSE") return "it is in use";
  return code === "EACCES" ? "it needs privileges" : message;
}

/** Settles only if the site cannot be served. */
export function playgroundCommand(port = DEFAULT_PORT): Promise<number> {
  return new Promise((resolve) => {
    const server = createServer(respond);
    server.on("error", (error: NodeJS.ErrnoException) => {
      const reason = whyNotServed(error);
      stderr.write(
        `hasklet: can't serve on port ${port}: ${reason}. Choose another with --port.\n`,
      );
      resolve(1);
    });
    server.listen(port, LOOPBACK, () => {
      const site = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/playground/`;
      stdout.write(`The playground is at ${site}\nCtrl-C stops it.\n`);
    });
  });
}
