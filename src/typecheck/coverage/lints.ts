// The other warnings that GHC gives while it desugars, and one error of hasklet's own.
import { UNIT, type Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import type { DoStatement, Expr, Overloaded } from "../typed/tree.ts";
import { INTEGER } from "../types/known.ts";
import { primitiveNumber } from "../types/numbers.ts";
import { sameType } from "../types/substitute.ts";
import { splitApplication, view, type Type } from "../types/type.ts";
import { warn, type Checker } from "./matches.ts";

interface Bounds {
  readonly type: Name;
  readonly min?: bigint;
  readonly max?: bigint;
}

const NATURAL = /^(?:GHC\.Num|GHC|Numeric)\.Natural:Natural$/;
/** `Int`, `Word8` and their kin. It captures `Int` or `Word`, and the width if there is one. */
const FIXED_WIDTH = /^(?:GHC|Data)\.(?:Types|Int|Word):(Int|Word)(\d*)$/;
const WORD_BITS = 64;

/** The range of one of the standard integral types. */
function boundsOf(type: Type): Bounds | undefined {
  const seen = view(type);
  if (seen.tag !== "con") return undefined;
  if (seen.name === INTEGER.name) return { type: seen.name };
  if (NATURAL.test(seen.name)) return { type: seen.name, min: 0n };
  const [, sign, bits] = FIXED_WIDTH.exec(seen.name) ?? [];
  if (!sign) return undefined;
  const count = 2n ** BigInt(bits || WORD_BITS);
  const min = sign === "Int" ? -count / 2n : 0n;
  return { type: seen.name, min, max: min + count - 1n };
}

/** Ten to a higher power is more than an `Integer` may hold. */
const MAX_EXPONENT = 40_000_000;

/** A number from zero to this fits every integral type. */
const MAX_INT8 = 127n;

/** Warns of a literal that its type cannot hold. */
export function checkLiteral(
  checker: Checker,
  { literal, type }: Overloaded,
  negated: boolean,
  span: Span,
): void {
  const isHuge = literal.tag === "fraction" && Math.abs(literal.exponent) > MAX_EXPONENT;
  if (isHuge && !primitiveNumber(type))
    checker.findings.push({ span, problem: { tag: "hugeLiteral" } });
  if (literal.tag !== "integer" || (!negated && literal.value <= MAX_INT8)) return;
  const value = negated ? -literal.value : literal.value;
  const bounds = boundsOf(type);
  if (bounds?.min === undefined || (value >= bounds.min && value <= (bounds.max ?? value))) return;
  warn(checker, "overflowed-literals", span, {
    tag: "overflow",
    value,
    ...bounds,
    min: bounds.min,
  });
}

/** Warns of a range of literals that is empty, such as `[5 .. 1]`. */
export function checkRange(
  checker: Checker,
  { from, next, to, element, span }: Extract<Expr, { tag: "range" }>,
): void {
  const valueOf = (expr: Expr | undefined): bigint | undefined => {
    if (expr?.tag === "char") return BigInt(expr.value);
    return expr?.tag === "overloaded" && expr.literal.tag === "integer" && boundsOf(element)
      ? expr.literal.value
      : undefined;
  };
  const first = valueOf(from);
  const last = valueOf(to);
  const second = next ? valueOf(next) : first;
  if (first === undefined || second === undefined || last === undefined) return;
  if (second >= first ? first > last : first < last)
    warn(checker, "empty-enumerations", span, { tag: "emptyEnumeration" });
}

/** Warns of a statement in a `do` block whose result is thrown away. */
export function checkDiscarded(
  checker: Checker,
  { type, source }: Extract<DoStatement, { tag: "action" }>,
): void {
  const { warnings } = checker.options;
  if (!warnings.has("unused-do-bind") && !warnings.has("wrong-do-bind")) return;
  const [monad, result] = splitApplication(type) ?? [];
  if (!monad || !result) return;
  const seen = view(result);
  if (seen.tag === "con" && seen.name === UNIT) return;
  const problem = { tag: "discardedResult", type: result, action: source } as const;
  const inner = splitApplication(seen);
  if (warnings.has("unused-do-bind")) warn(checker, "unused-do-bind", source.span, problem);
  else if (inner && sameType(inner[0], monad)) warn(checker, "wrong-do-bind", source.span, problem);
}
