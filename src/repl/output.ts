// How commands answer when they cannot do what was asked.
import { isError } from "../diagnostics/report.ts";
import type { Log } from "../driver/log.ts";
import { DONE, REJECTED, type Result } from "../driver/machine.ts";
import type { Session } from "./session.ts";

export function refuse(session: Session, text: string): Result {
  session.report({ tag: "failure", code: "command", text });
  return REJECTED;
}

/**
 * Reports what the phases found in a line. It is rejected if that holds an error, or a warning that
 * `-Werror` makes one.
 */
export function showLog(session: Session, log: Log): Result {
  const reports = log.reports(session.state.promptFlags);
  reports.forEach(session.report);
  return reports.some(isError) ? REJECTED : DONE;
}
