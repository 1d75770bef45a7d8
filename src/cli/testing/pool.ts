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
/** The most milliseconds that `setTimeout` takes. */
const MAX_DELAY = 2 ** 31 - 1;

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

/** The children that are alive, so that none outlives its parent. */
class Workers {
  private readonly alive = new Set<ChildProcess>();

  start(nodeFlags: readonly string[] = []): ChildProcess {
    const env = { ...process.env, [WORKER_VARIABLE]: "1" };
    const worker = fork(process.argv[1] ?? "", process.argv.slice(2), {
      env,
      execArgv: [...nodeFlags, ...process.execArgv],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.alive.add(worker);
    return worker;
  }

  stop(worker: ChildProcess): void {
    if (this.alive.delete(worker)) worker.kill("SIGKILL");
  }

  readonly stopAll = (): void => this.alive.forEach((worker) => this.stop(worker));
}

/** Gives nothing if the child dies, as it does where the system's own stack is too small. */
async function askWithLargerStack(workers: Workers, file: TestFile): Promise<Done | undefined> {
  const worker = workers.start([LARGER_STACK]);
  const answer = await ask(worker, file);
  workers.stop(worker);
  return typeof answer === "string" ? undefined : answer;
}

/** `onResult` hears of each file in the order given, and `onProgress` as soon as any ends. */
export async function runInPool(
  files: readonly TestFile[],
  jobs: number,
  onResult: (result: FileResult, file: TestFile) => void,
  onProgress: (finished: number) => void,
): Promise<void> {
  const workers = new Workers();
  const results = new Map<number, FileResult>();
  let reported = 0;
  const finish = (index: number, result: FileResult): void => {
    results.set(index, result);
    for (; results.has(reported); reported++) onResult(results.get(reported)!, files[reported]!);
    onProgress(results.size);
  };
  // The jobs share one iterator, so each file goes to whichever is free first.
  const queue = files.entries();
  const job = async (): Promise<void> => {
    let worker: ChildProcess | undefined;
    for (const [index, file] of queue) {
      const start = performance.now();
      worker ??= workers.start();
      let answer = await ask(worker, file);
      if (typeof answer === "string") {
        workers.stop(worker);
        worker = undefined;
      } else if (answer.wasTooDeep) answer = (await askWithLargerStack(workers, file)) ?? answer;
      const findings = typeof answer === "string" ? fileFailure(answer) : answer.findings;
      const seconds = Math.round(performance.now() - start) / 1000;
      finish(index, { path: file.path, ...findings, seconds });
    }
  };
  process.on("exit", workers.stopAll);
  try {
    await Promise.all(Array.from({ length: Math.min(jobs, files.length) }, job));
  } finally {
    workers.stopAll();
    process.off("exit", workers.stopAll);
  }
}
