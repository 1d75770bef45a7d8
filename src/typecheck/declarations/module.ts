// The state that the checks of a module's declarations share, and what they leave for inference.
import type { Name } from "../../syntax/name.ts";
import { noSpan, type Span } from "../../syntax/span.ts";
import type { Ref, ValueDeclaration } from "../../syntax/tree.ts";
import type { CheckContext } from "../types/context.ts";
import type { InstanceInfo, ModuleTypes } from "../types/environment.ts";
import type { Type } from "../types/type.ts";
import type { Checker } from "./problem.ts";

/** The module whose declarations are being checked. `env` sees whatever is added to `types`. */
export interface Declaring extends Checker, CheckContext {
  readonly name: string;
  readonly types: ModuleTypes;
  /** The names that its instances have taken. */
  readonly dictionaries: Set<Name>;
}

/** An instance whose head is checked, and whose superclasses and methods are not yet. */
export interface PendingInstance {
  readonly info: InstanceInfo;
  readonly span: Span;
  readonly body: readonly ValueDeclaration<Ref>[];
  readonly derived: boolean;
  /**
   * For newtype deriving: the methods are those of the instance that has this type as its last
   * argument.
   */
  readonly representation?: Type;
}

/** Messages place what a library defines by its module, so it keeps no span. */
export const definedAt = (checker: Checker, span: Span): Span =>
  checker.options.origin === "library" ? noSpan : span;
