// One job at a time runs in the worker, and Stop ends it.
import { Client } from "./client.ts";
import { byId } from "./dom.ts";

const client = new Client();
const stopButton = byId<HTMLButtonElement>("stop");
let current: Promise<unknown> = Promise.resolve();
/** How many are running or waiting. */
let jobs = 0;

stopButton.onclick = () => client.stop();

/** Stops the job that is running, and then starts this one. */
export function perform(
  job: (client: Client) => Promise<void>,
  onFailure: (message: string) => void,
): void {
  if (jobs++ > 0) client.stop();
  stopButton.disabled = false;
  current = current
    .then(() => job(client))
    .catch((error: Error) => onFailure(error.message))
    .finally(() => {
      if (--jobs > 0) return;
      if (document.activeElement === stopButton) byId("run").focus();
      stopButton.disabled = true;
    });
}
