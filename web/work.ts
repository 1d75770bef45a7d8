// What the user has written, as it is stored and as it travels in a link. docs/playground.md states
// both formats.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

export interface Work {
  readonly source: string;
  readonly stdin: string;
  /** For the stepper. */
  readonly expression: string;
}

const VERSION = 1;
const VERSION_AND_PAYLOAD = /^#v(\d+)=(.*)$/;

/** A short link could otherwise inflate to more than the page can hold. */
const MAX_LINK_BYTES = 1 << 20;

export const serialise = ({ source, stdin, expression }: Work): string =>
  JSON.stringify({ version: VERSION, source, stdin, expression });

export function deserialise(text: string): Work | undefined {
  try {
    const { version, source, stdin, expression } = JSON.parse(text) as Record<string, unknown>;
    const isWhole =
      typeof source === "string" && typeof stdin === "string" && typeof expression === "string";
    return version === VERSION && isWhole ? { source, stdin, expression } : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if the work is too large for a link. */
export function fragmentOf(work: Work): string | undefined {
  const bytes = strToU8(serialise(work));
  if (bytes.length > MAX_LINK_BYTES) return undefined;
  const base64 = btoa(strFromU8(deflateSync(bytes), true));
  return `#v${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export function readFragment(fragment: string): Work | "none" | "newer" | "damaged" {
  const [, version, payload] = VERSION_AND_PAYLOAD.exec(fragment) ?? [];
  if (payload === undefined) return "none";
  if (Number(version) > VERSION) return "newer";
  try {
    const bytes = strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true);
    return (
      deserialise(strFromU8(inflateSync(bytes, { out: new Uint8Array(MAX_LINK_BYTES) }))) ??
      "damaged"
    );
  } catch {
    return "damaged";
  }
}
