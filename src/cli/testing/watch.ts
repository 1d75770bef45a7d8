// Waits for a change to a file that tests may read, for `hasklet test --watch`.
import { type FSWatcher, existsSync, watch } from "node:fs";
import { TESTABLE, isIgnored } from "./discover.ts";

const EXPECTATION = /\.(?:stdout|stderr|stdin|exit)$/i;
/** It may be a new folder. */
const WITHOUT_EXTENSION = /^[^.]+$/;
const WATCHED = [TESTABLE, EXPECTATION, WITHOUT_EXTENSION];

/** An editor saves in several steps. */
const SETTLING_MILLISECONDS = 100;

export interface Watch {
  /** Settles once a file has changed since the watch began. */
  readonly changed: Promise<void>;
  close(): void;
}

/** Folders are watched, and not files, since an editor may replace a file to save it. */
export function watchFolders(
  folders: Iterable<string>,
  isOwnOutput: (folder: string, name: string) => boolean,
): Watch {
  const watchers: FSWatcher[] = [];
  const matters = (folder: string, name: string): boolean =>
    WATCHED.some((pattern) => pattern.test(name)) && !isIgnored(name) && !isOwnOutput(folder, name);
  const changed = new Promise<void>((resolve) => {
    for (const folder of new Set(folders)) {
      if (!existsSync(folder)) continue;
      const onChange = (_event: string, name: string | null): void => {
        if (name === null || matters(folder, name)) setTimeout(resolve, SETTLING_MILLISECONDS);
      };
      watchers.push(watch(folder, onChange).on("error", () => resolve()));
    }
  });
  return { changed, close: () => watchers.forEach((watcher) => watcher.close()) };
}
