import type { Name, Namespace } from "../syntax/name.ts";
import type { Options } from "../syntax/options.ts";
import type { Fixity } from "../syntax/tree.ts";
import type { Environment } from "./environment.ts";

/** What the type checker needs to know of a module's surroundings. */
export interface CheckContext {
  readonly imported: Environment;
  readonly options: Options;
  fixity(name: Name): Fixity;
  inScope(name: Name, namespace: Namespace): boolean;
}
