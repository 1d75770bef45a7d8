// Declarations of types and classes, as GHCi shows them.
import {
  beside,
  braces,
  empty,
  fsep,
  hang,
  hsep,
  nest,
  parens,
  sep,
  vcat,
  type Doc,
} from "../../syntax/doc.ts";
import { isOperator, textOf, type Name } from "../../syntax/name.ts";
import { filledList, stackedList } from "../../syntax/print-types.ts";
import type { Minimal } from "../../syntax/tree.ts";
import { constructorsOf, resultOf } from "../../typecheck/declarations/data.ts";
import { resultKind } from "../../typecheck/declarations/kinds.ts";
import { rolesOf } from "../../typecheck/declarations/roles.ts";
import type {
  ClassInfo,
  ConstructorInfo,
  DataInfo,
  Environment,
  FieldInfo,
  TypeInfo,
} from "../../typecheck/types/environment.ts";
import { sameType } from "../../typecheck/types/substitute.ts";
import { STAR } from "../../typecheck/types/type.ts";
import { dependencyDoc } from "../declarations/instances.ts";
import type { Qualify } from "../diagnostic.ts";
import {
  ARGUMENT,
  OPERAND,
  TOP,
  contextArrowDoc,
  forallDoc,
  nameText,
  prefixName,
  signatureDoc,
  Naming,
  typeDoc,
  type Precedence,
} from "../show/types.ts";

/** Which constructors, fields and methods to show: all, none, or only the one named. */
export type Focus = "all" | "header" | { readonly member: Name };

export interface TypeContext {
  readonly env: Environment;
  readonly qualify: Qualify;
}

const isShown = (focus: Focus, name: Name | undefined): boolean =>
  focus === "all" || (focus !== "header" && focus.member === name);

/** Each run of items left out becomes "...". */
function trimmed(docs: readonly (Doc | undefined)[]): Doc[] {
  const continuesRun = (i: number): boolean => i > 0 && docs[i - 1] === undefined;
  return docs.flatMap((doc, i) => (doc === undefined && continuesRun(i) ? [] : [doc ?? "..."]));
}

function headDoc(info: TypeInfo, qualify: Qualify): Doc {
  return hsep([
    prefixName(info.name, "type", qualify),
    ...info.params.map((param) => textOf(param.name)),
  ]);
}

function constructorDoc(
  constructor: ConstructorInfo,
  gadt: boolean,
  focus: Focus,
  qualify: Qualify,
): Doc {
  const naming = new Naming(qualify);
  const { fields, form, existentials, context } = constructor;
  const name = prefixName(constructor.name, "value", qualify);
  const field = ({ type, strict }: FieldInfo, precedence: Precedence): Doc =>
    strict ? beside("!", typeDoc(type, naming, ARGUMENT)) : typeDoc(type, naming, precedence);
  const labelled = (each: FieldInfo): Doc | undefined =>
    isShown(focus, each.label)
      ? hsep([prefixName(each.label!, "value", qualify), "::", field(each, TOP)])
      : undefined;
  const record =
    form === "record" && fields.length > 0
      ? braces(stackedList(trimmed(fields.map(labelled))))
      : undefined;
  if (gadt) {
    const [first, ...rest] = [
      ...(record ? [record] : fields.map((each) => field(each, OPERAND))),
      typeDoc(resultOf(constructor), naming),
    ];
    return hsep([
      name,
      "::",
      sep([
        contextArrowDoc(context, naming),
        fsep([first, ...rest.map((part) => hsep(["->", part]))]),
      ]),
    ]);
  }
  const args = fields.map((each) => field(each, ARGUMENT));
  const operator = nameText(constructor.name, "value", qualify);
  const body =
    form === "infix"
      ? sep([
          args[0]!,
          isOperator(textOf(constructor.name)) ? operator : `\`${operator}\``,
          args[1]!,
        ])
      : hsep([name, record ?? sep(args)]);
  return sep([forallDoc(existentials, naming), contextArrowDoc(context, naming), body]);
}

function dataDoc(info: DataInfo, focus: Focus, { env, qualify }: TypeContext): Doc {
  const constructors = constructorsOf({ env }, info);
  // A constructor in GADT syntax has variables of its own.
  const gadt = constructors.some(({ universals }) => universals[0]?.name !== info.params[0]?.name);
  const docs = trimmed(
    constructors.map((each) =>
      isShown(focus, each.name) || each.fields.some(({ label }) => isShown(focus, label))
        ? constructorDoc(each, gadt, focus, qualify)
        : undefined,
    ),
  );
  const head = hsep([info.newtype ? "newtype" : "data", headDoc(info, qualify)]);
  if (gadt) return vcat([hsep([head, "where"]), nest(2, vcat(docs))]);
  return hang(head, 2, sep(docs.map((doc, i) => hsep([i === 0 ? "=" : "|", doc]))));
}

function minimalDoc(formula: Minimal, withinAll = false): Doc {
  if (typeof formula === "string") return isOperator(formula) ? parens(formula) : formula;
  const parts = formula.of.map((part) =>
    minimalDoc(part, formula.tag === "all" && formula.of.length > 1),
  );
  if (formula.tag === "all") return filledList(parts);
  const doc = fsep(parts.flatMap((part, i) => (i === 0 ? [part] : ["|", part])));
  return withinAll ? parens(doc) : doc;
}

function classDoc(info: ClassInfo, focus: Focus, qualify: Qualify): Doc {
  const methods = info.methods.map(({ name, type }) =>
    isShown(focus, name)
      ? hsep([
          prefixName(name, "value", qualify),
          "::",
          signatureDoc(type, new Naming(qualify), false),
        ])
      : undefined,
  );
  const head = sep([
    contextArrowDoc(info.superclasses, new Naming(qualify)),
    headDoc(info, qualify),
  ]);
  const dependencies = info.dependencies.map((dependency) => dependencyDoc(info, dependency));
  const minimal = focus === "all" ? minimalDoc(info.minimal) : empty;
  return vcat([
    hsep([
      "class",
      head,
      dependencies.length > 0 ? hsep(["|", filledList(dependencies)]) : empty,
      methods.length > 0 && focus !== "header" ? "where" : empty,
    ]),
    nest(
      2,
      vcat([
        ...trimmed(methods),
        minimal === empty ? empty : hsep(["{-# MINIMAL", minimal, "#-}"]),
      ]),
    ),
  ]);
}

/** The kind signature and the declaration. */
export function declarationDoc(info: TypeInfo, focus: Focus, context: TypeContext): Doc {
  const { env, qualify } = context;
  const name = prefixName(info.name, "type", qualify);
  const kind = hsep(["type", name, "::", signatureDoc(info.kind, new Naming(qualify), true)]);
  if (info.tag === "class") return vcat([kind, classDoc(info, focus, qualify)]);
  if (info.tag === "alias") {
    const naming = new Naming(qualify);
    const result = resultKind(info);
    const body = sep([
      typeDoc(info.type, naming),
      sameType(result, STAR) ? empty : hsep(["::", typeDoc(result, naming)]),
    ]);
    return vcat([kind, hang(hsep(["type", headDoc(info, qualify), "="]), 2, body)]);
  }
  const roles = rolesOf(env, info);
  const usual = roles.every((role) => role === "representational");
  return vcat([
    usual ? empty : hsep(["type role", name, ...roles]),
    kind,
    dataDoc(info, focus, context),
  ]);
}
