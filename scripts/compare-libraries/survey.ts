// What one implementation says of the libraries. Every name in a text has its defining module, as
// in `GHC.Base.Functor`.

export interface Export {
  /** Such as `GHC.Base.fmap`. */
  readonly origin: string;
  readonly sort: "value" | "type" | "class";
  /** A value's type, a class's head or a synonym's definition. A data type has none. */
  readonly declaration?: string;
  readonly fixity?: string;
}

export interface Instance {
  /** Such as `GHC.Classes.Eq a => GHC.Classes.Eq [a]`. */
  readonly text: string;
  /** For an orphan, the modules whose import brings it into scope. */
  readonly broughtBy?: readonly string[];
}

export interface Survey {
  /** By module, and then by `keyOf`. */
  readonly exports: ReadonlyMap<string, ReadonlyMap<string, Export>>;
  readonly instances: readonly Instance[];
}

export const QUALIFIED_NAME = /((?:[A-Z][\w']*\.)+)([\w'#]+|[-!#$%&*+./<=>?@\\^|~:]+)/g;

export const unqualified = (text: string): string => text.replace(QUALIFIED_NAME, "$2");

export const namesIn = (text: string): string[] => text.match(QUALIFIED_NAME) ?? [];

export const headOf = (instance: string): string => instance.split(" => ").at(-1)!;

/** Tells apart a type and a constructor of one name. */
export const keyOf = ({ origin, sort }: Export): string =>
  `${sort === "value" ? "value" : "type"} ${unqualified(origin)}`;

const KIND_FORALL = /^forall (?:[^.(]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\. /;
const KIND_ANNOTATION = /\((\w+) :: (?:[^()]|\([^()]*\))*\)/g;
const RESULT_KIND = / :: .*$/;

/** Few of hasklet's types are polymorphic in their kinds, so kinds are not compared. */
export const withoutKinds = (text: string): string =>
  text.replace(KIND_FORALL, "").replace(KIND_ANNOTATION, "$1").replace(RESULT_KIND, "");
