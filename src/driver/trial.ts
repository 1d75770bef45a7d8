// Most programs end sooner than they could be optimised. So a program is first run as it is,
// briefly and with no effect on the world. If it ends, what it wrote is passed on. If not, nothing
// has happened, and it can be started again in earnest.
import type { Report } from "../diagnostics/report.ts";
import type { Files, Host, Output } from "../eval/host.ts";
import type { Name } from "../syntax/name.ts";
import { createMachine, type Result } from "./machine.ts";
import type { World } from "./unit.ts";
import type { Workspace } from "./workspace.ts";

/** A few milliseconds' worth of calls and allocated words. */
const TRIAL_WORK = 120_000;

/** Gives nothing if the program must be started again. */
export async function trial(
  action: Name,
  world: World,
  workspace: Workspace,
  host: Host,
  report: (report: Report) => void,
): Promise<Result | undefined> {
  const postponed: (() => void)[] = [];
  let needsTheWorld = false;
  const sealed = sealedHost(host, postponed, () => (needsTheWorld = true));
  const machine = createMachine(world, workspace, sealed, (shown) =>
    postponed.push(() => report(shown)),
  );
  const result = await machine.run(action, "program", TRIAL_WORK);
  machine.system.close();
  const hasEnded = result.ending === "done" || result.ending === "failed";
  if (needsTheWorld || !hasEnded) return undefined;
  try {
    postponed.shift()?.();
  } catch {
    // The output cannot be written. The program must meet that itself, as an exception.
    return undefined;
  }
  for (const perform of postponed) perform();
  return result;
}

/** A host on which writing is put off, input never comes, and no file can be reached. */
function sealedHost(host: Host, postponed: (() => void)[], onRefusal: () => void): Host {
  function refuse(): never {
    onRefusal();
    throw Object.assign(new Error("Not during a trial"), { code: "EACCES" });
  }
  const recording = (output: Output): Output => ({
    isTerminal: output.isTerminal,
    write: (text) => void postponed.push(() => output.write(text)),
  });
  return {
    ...host,
    stdout: recording(host.stdout),
    stderr: recording(host.stderr),
    stdin: host.stdin && {
      get isTerminal() {
        return host.stdin?.isTerminal;
      },
      read: () => new Promise(() => undefined),
      setMode: () => void onRefusal(),
    },
    files: host.files && new Proxy({} as Files, { get: () => refuse }),
  };
}
