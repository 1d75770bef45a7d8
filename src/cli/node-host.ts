// The process's own streams, files and clock, as a running program sees them.
import * as fs from "node:fs";
import type { Files, Host, Input, OpenFile, OpenMode, Output } from "../eval/host.ts";
import { errorCode } from "./source-file.ts";

/** Asks without loading `node:tty`, which would cost every run several milliseconds. */
export function isTerminal(descriptor: number): boolean {
  try {
    return (
      fs.fstatSync(descriptor).isCharacterDevice() && [process.stdin, process.stdout, process.stderr][descriptor]!.isTTY === true
    );
  } catch {
    return false;
  }
}

/** Writes all of it before it returns, so that nothing is lost at exit and a slow reader holds the program back. */
function writeFully(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function output(descriptor: 1 | 2): Output {
  if (!isTerminal(descriptor)) return { write: (text) => writeFully(descriptor, text), isTerminal: false };
  // A Windows console shows Unicode only through Node's own stream.
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  return { write: (text) => void stream.write(text), isTerminal: true };
}

export const stdout = output(1);
export const stderr = output(2);

function openFile(path: string, mode: OpenMode): OpenFile {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_APPEND, O_EXCL } = fs.constants;
  const flags = {
    read: O_RDONLY,
    write: O_WRONLY | O_CREAT,
    append: O_WRONLY | O_CREAT | O_APPEND,
    readWrite: O_RDWR | O_CREAT,
    create: O_RDWR | O_CREAT | O_EXCL,
  };
  const descriptor = fs.openSync(path, flags[mode]);
  const stats = fs.fstatSync(descriptor, { bigint: true });
  if (stats.isDirectory()) {
    fs.closeSync(descriptor);
    throw Object.assign(new Error("is a directory"), { code: "EISDIR" });
  }
  // Pipes and devices have no positions.
  const at = (position: number): number | null => (stats.isFile() ? position : null);
  return {
    identity: `${stats.dev}:${stats.ino}`,
    read(position, length) {
      const bytes = new Uint8Array(length);
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, at(position)));
    },
    write(position, bytes) {
      for (let done = 0; done < bytes.length;)
        done += fs.writeSync(descriptor, bytes, done, bytes.length - done, at(position + done));
    },
    size: () => fs.fstatSync(descriptor).size,
    resize: (size) => fs.ftruncateSync(descriptor, size),
    close: () => fs.closeSync(descriptor),
  };
}

export const nodeFiles: Files = {
  open: openFile,
  kind(path) {
    if (!fs.existsSync(path)) return undefined;
    return fs.statSync(path).isDirectory() ? "directory" : "file";
  },
  list: (directory) => fs.readdirSync(directory),
  makeDirectory: (path) => fs.mkdirSync(path),
  removeFile: (path) => fs.unlinkSync(path),
  removeDirectory: (path) => fs.rmdirSync(path),
  rename: (from, to) => fs.renameSync(from, to),
  currentDirectory: () => process.cwd(),
  temporaryDirectory: () => process.env.TMPDIR ?? process.env.TEMP ?? "/tmp",
};

export function nodeHost(stdin: Input | undefined, programName: string, args: readonly string[]): Host {
  const cpuTime = (): number => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  };
  return {
    stdout,
    stderr,
    stdin,
    files: nodeFiles,
    environment: process.env,
    programName,
    args,
    clock: { now: Date.now, cpuTime },
  };
}
