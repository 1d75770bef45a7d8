// What checking a module leaves behind for its importers. All of it is plain JSON: it holds no
// skolem and no unification variable.
import type { Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import type { InstanceDeclaration, Minimal } from "../../syntax/tree.ts";
import type { Binder, Type, TypeCon } from "./type.ts";

/**
 * A top-level variable, record field or method. A method's type is
 * `forall params. C params => own type`, nested.
 */
export interface ValueInfo {
  readonly name: Name;
  readonly type: Type;
  /** The span of the name where it is defined. */
  readonly span: Span;
  /** For a field, the data type or pattern synonym that declares it. */
  readonly fieldOf?: Name;
  /** For a method, its class. */
  readonly methodOf?: Name;
}

export interface FieldInfo {
  readonly type: Type;
  readonly strict: boolean;
  readonly label?: Name;
}

/**
 * `forall universals existentials. (equalities, context) => fields -> T universals`. The universals
 * are the parameters of its type, and the existentials are types that a value hides. At run time it
 * holds one dictionary for each constraint of `context`, then its fields.
 */
export interface ConstructorInfo {
  readonly tag: "constructor";
  readonly name: Name;
  readonly span: Span;
  readonly typeName: Name;
  /** Its place among the `siblings` constructors of its type. */
  readonly index: number;
  readonly siblings: number;
  readonly newtype: boolean;
  readonly form: "prefix" | "infix" | "record";
  /** Its type as an expression, as the user wrote it. */
  readonly type: Type;
  readonly universals: readonly Binder[];
  readonly existentials: readonly Binder[];
  /** What a GADT constructor's result type says of the universals. */
  readonly equalities: readonly { readonly variable: Name; readonly type: Type }[];
  readonly context: readonly Type[];
  readonly fields: readonly FieldInfo[];
}

/** `forall binders. context => forall existentials. provided => fields -> result` */
export interface PatternSynonymInfo {
  readonly tag: "synonym";
  readonly name: Name;
  readonly span: Span;
  readonly binders: readonly Binder[];
  readonly context: readonly Type[];
  readonly existentials: readonly Binder[];
  readonly provided: readonly Type[];
  readonly fields: readonly FieldInfo[];
  readonly result: Type;
  /**
   * A function of the context's dictionaries and the value. It gives `Nothing`, or `Just` the
   * provided dictionaries and the fields: in a tuple, unless there is just one.
   */
  readonly matcher: Name;
  readonly builder?: Name;
  /** The sets of its `COMPLETE` pragmas. */
  readonly complete?: readonly (readonly Name[])[];
}

/** Whatever can stand at the head of a constructor pattern. */
export type ConLike = ConstructorInfo | PatternSynonymInfo;

interface Declared {
  readonly name: Name;
  /** The span of the whole declaration. */
  readonly span: Span;
  readonly kind: Type;
  readonly params: readonly Binder[];
}

export interface DataInfo extends Declared {
  readonly tag: "data";
  readonly newtype: boolean;
  readonly constructors: readonly Name[];
  /** A library's declaration without constructors whose values the runtime makes, such as `Int`. */
  readonly primitive: boolean;
}

export interface AliasInfo extends Declared {
  readonly tag: "alias";
  readonly type: Type;
}

export interface MethodInfo {
  readonly name: Name;
  /** Its own type, in which the class's parameters are free. */
  readonly type: Type;
  /** The top-level function, of the class's dictionary, that holds its default definition. */
  readonly fallback?: Name;
}

/** A functional dependency, over the positions of a class's parameters. */
export interface Dependency {
  readonly from: readonly number[];
  readonly to: readonly number[];
}

/** A dictionary holds one dictionary for each superclass, then the methods. */
export interface ClassInfo extends Declared {
  readonly tag: "class";
  readonly superclasses: readonly Type[];
  readonly methods: readonly MethodInfo[];
  readonly dependencies: readonly Dependency[];
  readonly minimal: Minimal;
}

export type TypeInfo = DataInfo | AliasInfo | ClassInfo;

export interface InstanceInfo {
  /**
   * The top-level name of its dictionary, which is a function of one dictionary for each constraint
   * of `context`.
   */
  readonly dictionary: Name;
  readonly span: Span;
  readonly binders: readonly Binder[];
  readonly context: readonly Type[];
  readonly head: TypeCon;
  readonly overlap?: InstanceDeclaration<never>["overlap"];
}

/** What one module defines, exported or not. */
export interface ModuleTypes {
  readonly values: Map<Name, ValueInfo>;
  readonly constructors: Map<Name, ConLike>;
  readonly types: Map<Name, TypeInfo>;
  /** By class. */
  readonly instances: Map<Name, InstanceInfo[]>;
}

/**
 * Finds any top-level name by its defining module, imported or not. Instances are those of the
 * modules imported, however indirectly.
 */
export interface Environment {
  value(name: Name): ValueInfo | undefined;
  conLike(name: Name): ConLike | undefined;
  type(name: Name): TypeInfo | undefined;
  instances(className: Name): readonly InstanceInfo[];
}
