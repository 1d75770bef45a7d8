// Reads source, golden files and documents from disk, whatever their encoding.
import { readFileSync, statSync } from "node:fs";
import type { Target } from "../../driver/load.ts";
import { InputError, checkSize, decodeSource } from "../../driver/source-text.ts";

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

/**
 * Gives `undefined` if there is no such file, and throws an `InputError` if there is one that
 * cannot be used.
 */
export function readSource(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (stats.isDirectory()) throw new InputError(`${path} is a folder, not a file`);
    if (stats.isCharacterDevice() && path !== "/dev/stdin")
      throw new InputError(`${path} is a device, not a file`);
    checkSize(path, stats.size);
    return decodeSource(path, readFileSync(path));
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    if (code === "ENOTDIR" || code === "ENAMETOOLONG") return undefined;
    const isDenied = code === "EACCES" || code === "EPERM";
    throw new InputError(`can't read ${path}: ${isDenied ? "permission denied" : code}`);
  }
}

/**
 * Like `readSource`, for a file that the user named: `-` is standard input, and a missing file is
 * an `InputError`.
 */
export async function readNamedSource(path: string): Promise<string> {
  const text = path === "-" ? await readStandardInput() : readSource(path);
  if (text === undefined) throw new InputError(`can't find file: ${path}`);
  return text;
}

async function readStandardInput(): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkSize("standard input", (size += chunk.length));
    chunks.push(chunk);
  }
  return decodeSource("standard input", Buffer.concat(chunks));
}

/** What to load for a file named on the command line. */
export async function targetFor(path: string): Promise<Target> {
  return path === "-" ? { file: "<stdin>", text: await readStandardInput() } : path;
}
