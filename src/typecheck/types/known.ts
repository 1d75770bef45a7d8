// The library names that the language's syntax stands for.
import { UNIT, globalName, type Name } from "../../syntax/name.ts";
import { con, listType, type Type } from "./type.ts";

const inModule =
  (module: string) =>
  (text: string): Name =>
    globalName(module, text);

// Each of these gives the name that a text has in one library module.
export const base = inModule("GHC.Base");
export const classes = inModule("GHC.Classes");
export const enumeration = inModule("GHC.Enum");
export const types = inModule("GHC.Types");
const real = inModule("GHC.Real");

export const BOOL = con(types("Bool"));
export const CHAR = con(types("Char"));
export const INT = con(types("Int"));
export const WORD = con(types("Word"));
export const DOUBLE = con(types("Double"));
export const FLOAT = con(types("Float"));
export const INTEGER = con(globalName("GHC.Num.Integer", "Integer"));
export const UNIT_TYPE = con(UNIT);
/** What a variable becomes when nothing ever says what it is. */
export const ANY = con(types("Any"));
export const STRING: Type = {
  tag: "alias",
  name: base("String"),
  args: [],
  expansion: listType(CHAR),
};
export const IO = types("IO");
export const MAYBE = globalName("GHC.Maybe", "Maybe");

/** A method together with its class. */
export interface Method {
  readonly className: Name;
  readonly name: Name;
}

const method = (module: string, className: string, name: string): Method => ({
  className: globalName(module, className),
  name: globalName(module, name),
});

export const FROM_INTEGER = method("GHC.Num", "Num", "fromInteger");
export const NEGATE = method("GHC.Num", "Num", "negate");
export const FROM_RATIONAL = method("GHC.Real", "Fractional", "fromRational");
export const FROM_STRING = method("Data.String", "IsString", "fromString");
export const EQUALS = method("GHC.Classes", "Eq", "==");
export const BIND = method("GHC.Base", "Monad", ">>=");
export const THEN = method("GHC.Base", "Monad", ">>");
export const RETURN = method("GHC.Base", "Monad", "return");
export const FAIL = method("Control.Monad.Fail", "MonadFail", "fail");

export const NUM = FROM_INTEGER.className;
export const IS_STRING = FROM_STRING.className;
export const HAS_CALL_STACK = globalName("GHC.Stack.Types", "HasCallStack");
export const COERCIBLE = types("Coercible");
export const TYPEABLE = globalName("Data.Typeable.Internal", "Typeable");

export const NUMERIC_CLASSES: readonly Name[] = [
  NUM,
  ...["Real", "Integral", "Fractional", "RealFrac"].map(real),
  ...["Floating", "RealFloat"].map(inModule("GHC.Float")),
];

/** Besides the numeric ones, the classes that call for defaulting at the prompt. */
export const INTERACTIVE_CLASSES: readonly Name[] = [
  globalName("GHC.Show", "Show"),
  classes("Eq"),
  classes("Ord"),
  globalName("Data.Foldable", "Foldable"),
  globalName("Data.Traversable", "Traversable"),
];

/** The classes that do not stand in the way of defaulting. */
export const STANDARD_CLASSES: readonly Name[] = [
  ...NUMERIC_CLASSES,
  ...INTERACTIVE_CLASSES,
  ...["Enum", "Bounded"].map(enumeration),
  ...["Functor", "Applicative", "Alternative", "Monad", "MonadPlus", "Semigroup", "Monoid"].map(
    base,
  ),
  globalName("GHC.Ix", "Ix"),
  globalName("GHC.Read", "Read"),
  IS_STRING,
];
