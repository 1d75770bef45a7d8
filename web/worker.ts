// Runs hasklet off the page's thread, through its public API alone.
import {
  check,
  createSession,
  repair,
  run,
  type CheckResult,
  type Diagnostic,
  type Session,
} from "hasklet";
import {
  OUTPUT_LIMIT,
  appended,
  latest,
  type FromWorker,
  type Piece,
  type Requests,
  type ToWorker,
} from "./protocol.ts";

const FLUSH_INTERVAL_MS = 100;
const MAX_UNSENT_PIECES = 100;

const post = (message: FromWorker): void => postMessage(message);

let unsent: Piece[] = [];
let sentAt = 0;
let timer: number | undefined;

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  sentAt = performance.now();
  if (unsent.length > 0) post({ tag: "output", pieces: latest(unsent) });
  unsent = [];
}

/**
 * Output goes in batches, so that a program that prints without end cannot flood the page with
 * messages.
 */
function write(kind: Piece["kind"], text: string): void {
  unsent = appended(unsent, { kind, text });
  if (unsent.length > MAX_UNSENT_PIECES || unsent.at(-1)!.text.length > 2 * OUTPUT_LIMIT)
    unsent = latest(unsent);
  if (performance.now() - sentAt > FLUSH_INTERVAL_MS) flush();
  else timer ??= setTimeout(flush, FLUSH_INTERVAL_MS);
}

const streams = {
  onStdout: (text: string): void => write("output", text),
  onStderr: (text: string): void => write("error", text),
  onDiagnostic: ({ severity, rendered }: Diagnostic): void =>
    write(severity, rendered.replace(/^\n/, "")),
};

// A worker serves one page, and this is that page's state.
let controller = new AbortController();
let checked: CheckResult | undefined;
let session: Session | undefined;
/** The source that the session has loaded. */
let loaded: string | undefined;
let promptInput: string[] = [];

/** The prompt's session, with this source loaded. */
async function sessionFor(source: string): Promise<Session> {
  session ??= await createSession({ ...streams, stdin: () => promptInput.pop() });
  if (source !== loaded) {
    if (loaded !== undefined)
      write("note", "[the editor's text has changed, and is loaded anew]\n");
    await session.load(source);
    loaded = source;
  }
  return session;
}

const requests: Requests = {
  async check(source) {
    checked = await check(source, { flags: ["-Wincomplete-patterns"] });
    return checked.diagnostics;
  },
  typeAt: async (line, column) => checked?.typeAt(line, column),
  repair: (source) => repair(source),
  run: (source, stdin) => run(source, { ...streams, stdin, signal: controller.signal }),
  async evaluate(source, input, stdin) {
    const { signal } = controller;
    promptInput = [stdin].filter(Boolean);
    return (await sessionFor(source)).evaluate(input, { signal });
  },
  async step(source, expression, library) {
    const own = await createSession();
    try {
      const { ending, diagnostics } = await own.load(source);
      return ending === "done"
        ? await own.step(expression, { library })
        : { steps: [], ending: "rejected", conclusion: "", diagnostics };
    } finally {
      own.dispose();
    }
  },
};

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (data.tag === "stop") {
    controller.abort();
    controller = new AbortController();
    return;
  }
  let reply: FromWorker;
  try {
    const value = await (requests[data.name] as (...args: readonly unknown[]) => Promise<unknown>)(
      ...data.args,
    );
    reply = { tag: "answer", id: data.id, value };
  } catch (error) {
    reply = {
      tag: "failure",
      id: data.id,
      message: error instanceof Error ? error.message : String(error),
    };
  }
  flush();
  post(reply);
});
