// Runs the files' tests in child processes, so that one that hangs or exhausts memory costs only
// its own file.
import { type ChildProcess, fork } from "node:child_process";
import { type FileResult, type Findings, fileFailure } from "../../testing/results.ts";
import type { TestFile } from "../../testing/index.ts";
import { LARGER_STACK } from "../node/deep-stack.ts";

/** Set for a child, which gets the parent's own command line. */
export const WORKER_VARIABLE = "HASKLET_TEST_WORKER";

/** What a child made of one file. */
interface Done {
  readonly tag: "done";
  readonly findings: Findings;
  /** Some of the file was nested too deeply for the child's stack. */
  readonly wasTooDeep: boolean;
}

/** `alive` gives the time limit of the test that is starting. */
export type WorkerMessage = { readonly tag: "alive"; readonly seconds: number } | Done;

/**
 * A program is stopped at its limit by the evaluator. This much later, the child is taken to be
 * stuck.
 */
const GRACE_SECONDS = 20;
const MAX_DELAY = 2 ** 31 - 1;

function startWorker(nodeFlags: readonly string[] = []): ChildProcess {
  const env = { ...process.env, [WORKER_VARIABLE]: "1" };
  const execArgv = [...nodeFlags, ...process.execArgv];
  return fork(process.argv[1] ?? "", process.argv.slice(2), {
    env,
    execArgv,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
}

/** Gives the reason instead if the child did not live to answer. */
function ask(worker: ChildProcess, file: TestFile): Promise<Done | string> {
  return new Promise((resolve) => {
    let watchdog: NodeJS.Timeout | undefined;
    const settle = (answer: Done | string): void => {
      clearTimeout(watchdog);
      for (const event of ["message", "exit"]) worker.removeAllListeners(event);
      resolve(answer);
    };
    const allow = (seconds: number): void => {
      clearTimeout(watchdog);
      watchdog = setTimeout(
        () => settle("it did not stop at its time limit"),
        Math.min(MAX_DELAY, (seconds + GRACE_SECONDS) * 1000),
      );
    };
    allow(GRACE_SECONDS);
    worker.on("message", (message: WorkerMessage) =>
      message.tag === "done" ? settle(message) : allow(message.seconds),
    );
    worker.on("exit", (code, signal) =>
      settle(`the process that ran it ended with ${signal ?? `exit code ${code}`}`),
    );
    worker
      .removeAllListeners("error")
      .on("error", (error) => settle(`the process that ran it failed: ${error.message}`));
    worker.send(file);
  });
}

/** `onResult` hears of each file in the order given, and `onProgress` as soon as any ends. */
export async function runInPool(
  files: readonly TestFile[],
  jobs: number,
  onResult: (result: FileResult, file: TestFile) => void,
  onProgress: (finished: number) => void,
): Promise<void> {
  const results = new Map<number, [FileResult, TestFile]>();
  const queue = files.entries();
  const workers = new Set<ChildProcess>();
  const stop = (worker: ChildProcess): void =>
    void (workers.delete(worker) && worker.kill("SIGKILL"));
  const stopAll = (): void => workers.forEach(stop);
  let reported = 0;
  const work = async (): Promise<void> => {
    let worker: ChildProcess | undefined;
    for (const [index, file] of queue) {
      const start = performance.now();
      workers.add((worker ??= startWorker()));
      let answer = await ask(worker, file);
      if (typeof answer === "string") worker = void stop(worker);
      else if (answer.wasTooDeep) {
        const deeper = startWorker([LARGER_STACK]);
        workers.add(deeper);
        const again = await ask(deeper, file);
        stop(deeper);
        if (typeof again !== "string") answer = again;
      }
      const findings = typeof answer === "string" ? fileFailure(answer) : answer.findings;
      results.set(index, [
        { path: file.path, ...findings, seconds: Math.round(performance.now() - start) / 1000 },
        file,
      ]);
      for (let next; (next = results.get(reported)); reported++) onResult(...next);
      onProgress(results.size);
    }
  };
  process.on("exit", stopAll);
  try {
    await Promise.all(Array.from({ length: Math.min(jobs, files.length) }, work));
  } finally {
    stopAll();
    process.off("exit", stopAll);
  }
}
