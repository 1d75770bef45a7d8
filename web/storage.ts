// Keeps the user's work in the browser between visits.
import { notify } from "./dom.ts";
import { deserialise, serialise, type Work } from "./work.ts";

/** "replaced" holds the user's own work while an example or a link has taken its place. */
type Slot = "current" | "replaced";

const keyOf = (slot: Slot): string => `hasklet.playground.${slot}`;

/** The warning is given once for each load of the page. */
let hasWarned = false;

export function load(slot: Slot): Work | undefined {
  try {
    return deserialise(localStorage.getItem(keyOf(slot)) ?? "");
  } catch {
    return undefined;
  }
}

export function save(slot: Slot, work: Work): void {
  try {
    localStorage.setItem(keyOf(slot), serialise(work));
  } catch {
    if (!hasWarned)
      notify(
        "This browser does not let the page store your text, so it will be gone after a reload.",
      );
    hasWarned = true;
  }
}
