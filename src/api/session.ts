// A prompt session behind the public interface.
import { faultReport } from "../driver/fault.ts";
import { DONE, INTERRUPTED, REJECTED, type Result } from "../driver/machine.ts";
import { complete } from "../repl/complete.ts";
import { enterLines, type ReadLine } from "../repl/input.ts";
import { nextInputLength, pastedLines, unwrappedPaste } from "../repl/paste.ts";
import { traceExpression } from "../repl/step.ts";
import { stoppable } from "../driver/surroundings.ts";
import { Session } from "../repl/session.ts";
import type { Workspace } from "../driver/workspace.ts";
import { DEFAULT_STEP_OPTIONS, type StepOptions } from "../step/index.ts";
import { outcomeText } from "../step/text.ts";
import { Capture, sourceOf } from "./setup.ts";
import type * as Api from "./types.ts";

export function openSession(workspace: Workspace, options: Api.ProgramOptions): Api.Session {
  const capture = new Capture(options, "<interactive>");
  let current: Session | undefined = new Session({
    workspace,
    host: capture.host,
    onReport: capture.onReport,
  });
  let queue: Promise<unknown> = Promise.resolve();

  function open(): Session {
    if (!current) throw new Error("The session has been disposed");
    return current;
  }

  /** Starts the work when all earlier calls have ended, however they ended. */
  function inTurn<T>(work: (session: Session) => T | Promise<T>): Promise<T> {
    const result = queue.then(() => work(open()));
    queue = result.then(ignore, ignore);
    return result;
  }

  return {
    load: (text) =>
      inTurn((session) => capture.take(session.load([sourceOf(text, options)]) ? DONE : REJECTED)),
    evaluate: (input, { signal } = {}) =>
      inTurn(async (session) =>
        capture.take(
          await enterText(session, input, signal, () => signal?.aborted === true || !current),
        ),
      ),
    step: (expression, { library = false, maxSteps = DEFAULT_STEP_OPTIONS.maxSteps } = {}) =>
      inTurn(async (session) => ({
        ...(await trace(session, expression, { library, maxSteps })),
        diagnostics: capture.take(DONE).diagnostics,
      })),
    complete: (line) => complete(open(), line),
    dispose() {
      current?.interrupt();
      current?.close();
      current = undefined;
    },
  };
}

const ignore = (): void => undefined;

/** Enters text as if it were pasted at the prompt, up to the first input that fails. */
async function enterText(
  session: Session,
  text: string,
  signal: Api.Signal | undefined,
  isStopped: () => boolean,
): Promise<Result> {
  const lines = pastedLines(unwrappedPaste(session, text));
  const readLine: ReadLine = (_, continues) => {
    if (lines.length === 0 || isStopped()) return undefined;
    const length = continues || lines.length === 1 ? 1 : nextInputLength(session, lines);
    return lines.splice(0, length).join("\n");
  };
  session.finished = false;
  const result = await stoppable(
    signal,
    () => session.interrupt(),
    () => enterLines(session, readLine, { stopAtError: true }),
  );
  return result === DONE && lines.length > 0 && isStopped() ? INTERRUPTED : result;
}

async function trace(
  session: Session,
  expression: string,
  options: StepOptions,
): Promise<Omit<Api.Trace, "diagnostics">> {
  const seen: { start?: Api.Picture; readonly steps: Api.Step[] } = { steps: [] };
  try {
    const outcome = await traceExpression(session, expression, options, {
      start: (start) => (seen.start = start),
      step: (step) => seen.steps.push(step),
    });
    if (outcome?.tag === "value") return { ...seen, ending: "value", conclusion: outcome.text };
    if (outcome)
      return {
        ...seen,
        ending: outcome.tag === "limit" ? "limit" : "failed",
        conclusion: outcomeText(outcome, options).trim(),
      };
  } catch (error) {
    session.report(faultReport(error));
  }
  return { ...seen, ending: "rejected", conclusion: "" };
}
