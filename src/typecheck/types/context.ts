// What the type checker needs to know of a module's surroundings.
import type { Name, Namespace } from "../../syntax/name.ts";
import type { Options } from "../../syntax/options.ts";
import type { Fixity, Ref } from "../../syntax/tree.ts";
import type { Environment } from "./environment.ts";
import type { Type } from "./type.ts";

export interface CheckContext {
  readonly imported: Environment;
  readonly options: Options;
  /** What an earlier `default` declaration at the prompt said. */
  readonly defaults?: readonly Type[];
  fixity(name: Name): Fixity;
  inScope(name: Name, namespace: Namespace): boolean;
  /**
   * Hears of each constructor or field that `coerce` or a derived instance needs, though the source
   * does not mention it.
   */
  use?(name: Name): void;
  isExported?(name: Name): boolean;
  /**
   * Hears of each name where it is bound or used. The type is final only when checking has ended.
   */
  observe?(id: Ref, type: Type): void;
}
