// The lines typed at the prompt, kept between runs. A home folder that cannot be written only loses
// the history.
import { appendFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

export const HISTORY_SIZE = 1000;

const historyFile = (): string =>
  process.env.HASKLET_HISTORY ||
  join(process.env.XDG_STATE_HOME || join(homedir(), ".local", "state"), "hasklet", "history");

/** Newest first. */
export function readHistory(): string[] {
  try {
    const file = historyFile();
    const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
    const kept = lines.slice(-HISTORY_SIZE);
    if (lines.length > 2 * HISTORY_SIZE) {
      writeFileSync(`${file}.${process.pid}`, `${kept.join("\n")}\n`, { mode: 0o600 });
      renameSync(`${file}.${process.pid}`, file);
    }
    return kept.reverse();
  } catch {
    return [];
  }
}

/** Appending keeps the lines of sessions that are open at the same time. */
export function remember(line: string): void {
  try {
    mkdirSync(dirname(historyFile()), { recursive: true });
    if (line.trim() !== "") appendFileSync(historyFile(), `${line}\n`, { mode: 0o600 });
  } catch {
    return;
  }
}
