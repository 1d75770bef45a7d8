// The library API's entry point in a browser, which fetches the libraries from where the package is
// served.
import { gunzipSync } from "fflate";
import { PRELOAD_FILE, openLibrary } from "../driver/library.ts";
import type { Library } from "../driver/unit.ts";
import { InputError } from "../driver/source-text.ts";
import { createApi } from "./index.ts";

/** The part of the browser's class that is used. */
declare class XMLHttpRequest {
  readonly status: number;
  readonly responseText: string;
  open(method: "GET", url: string, async: false): void;
  overrideMimeType(type: string): void;
  send(): void;
}

/**
 * By folder. Each is a constant that is built on first use: a library holds no state of any
 * program, so all sessions share it. A fetch that fails is not kept.
 */
const libraries = new Map<string, Promise<Library>>();

const GZIP_FIRST_BYTE = 0x1f;

/**
 * Some servers send a `.gz` file as compressed text, which the browser has then inflated already.
 */
const inflate = (bytes: Uint8Array): string =>
  new TextDecoder().decode(bytes[0] === GZIP_FIRST_BYTE ? gunzipSync(bytes) : bytes);

const unreachable = (url: URL): Error =>
  new InputError(`can't fetch the libraries from ${url.href}`);

async function fetchBytes(url: URL): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw unreachable(url);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * The compiler and the runtime cannot wait for a promise. In a worker, blocking holds up nobody
 * else.
 */
function fetchBytesNow(url: URL): Uint8Array {
  const request = new XMLHttpRequest();
  request.open("GET", url.href, false);
  // Outside a worker a blocking request can only give text; this character set keeps each byte.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  try {
    request.send();
  } catch {
    throw unreachable(url);
  }
  if (request.status !== 200) throw unreachable(url);
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
}

/** What every program needs is fetched at once, and any other module when it is first asked for. */
async function fetchLibrary(folder: string): Promise<Library> {
  const urlOf = (file: string): URL => new URL(`${file}.gz`, folder);
  const { files, preloaded } = JSON.parse(inflate(await fetchBytes(urlOf(PRELOAD_FILE)))) as {
    readonly files: readonly string[];
    readonly preloaded: Readonly<Record<string, string>>;
  };
  return openLibrary((file) =>
    files.includes(file) ? (preloaded[file] ?? inflate(fetchBytesNow(urlOf(file)))) : undefined,
  );
}

function library(url = "../library/"): Promise<Library> {
  const folder = new URL(url.endsWith("/") ? url : `${url}/`, import.meta.url).href;
  if (!libraries.has(folder)) {
    const fetched = fetchLibrary(folder);
    libraries.set(folder, fetched);
    fetched.catch(() => libraries.delete(folder));
  }
  return libraries.get(folder)!;
}

export const { check, run, repair, createSession } = createApi({ library });
