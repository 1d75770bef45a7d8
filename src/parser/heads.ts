// Contexts, the heads of declarations and constructors, from the types that they were read as.
import { isConstructor } from "../syntax/name.ts";
import type { Span } from "../syntax/span.ts";
import type {
  ConstructorDeclaration,
  ConstructorField,
  Ident,
  TypeBinder,
  TypeExpr,
} from "../syntax/tree.ts";
import { headName, withoutParens } from "../syntax/written-types.ts";
import { Failure } from "./problem.ts";
import { claim, type ParseState } from "./state.ts";

type Type = TypeExpr<Ident>;

export function toContext(type: Type): readonly Type[] {
  const inner = withoutParens(type);
  return inner.tag === "tuple" ? inner.items : [type];
}

/** `T a b` as its head `T` and its arguments. */
function spine(type: Type, throughParens: boolean): { head: Type; args: Type[] } {
  const args: Type[] = [];
  let head = type;
  while (head.tag === "app" || (throughParens && head.tag === "paren")) {
    if (head.tag === "app") args.push(head.arg);
    head = head.tag === "app" ? head.fn : head.inner;
  }
  return { head, args: args.reverse() };
}

/** The `T a b` of a declaration that starts with `keyword`. */
export function toHead(type: Type, keyword: string): { id: Ident; params: TypeBinder<Ident>[] } {
  const { head, args } = spine(type, true);
  if (head.tag === "binary") args.unshift(head.left, head.right);
  const id = headName(head);
  if (!id) throw new Failure(head.span, { tag: "malformedHead", type });
  const params = args.map((arg): TypeBinder<Ident> => {
    const param = withoutParens(arg);
    const { span } = param;
    if (param.tag === "var") return { span, id: param.id };
    if (param.tag === "kinded" && param.type.tag === "var")
      return { span, id: param.type.id, kind: param.kind };
    throw new Failure(span, { tag: "typeParameter", type: param, keyword, id, arity: args.length });
  });
  return { id, params };
}

export function toField(state: ParseState, type: Type): ConstructorField<Ident> {
  const form = state.fieldForms.get(type);
  if (form?.tag !== "strict") return { span: type.span, type, strict: false };
  claim(state.fieldForms, type);
  return { span: type.span, type: form.type, strict: true };
}

function recordFields(
  state: ParseState,
  args: readonly Type[],
): readonly ConstructorField<Ident>[] | undefined {
  const [only] = args;
  const form = only && args.length === 1 ? state.fieldForms.get(only) : undefined;
  if (!only || form?.tag !== "record") return undefined;
  claim(state.fieldForms, only);
  return form.fields;
}

type Shape = Pick<ConstructorDeclaration<Ident>, "form" | "fields">;

function shapeOf(state: ParseState, args: readonly Type[]): Shape {
  const fields = recordFields(state, args);
  return fields
    ? { form: "record", fields }
    : { form: "prefix", fields: args.map((arg) => toField(state, arg)) };
}

function constructorName(id: Ident): Ident {
  if (!isConstructor(id.text))
    throw new Failure(id.span, { tag: "notDataConstructor", text: id.text });
  return id;
}

/** `A t u`, `t :+ u` or `A { x :: t }` */
export function toConstructor(state: ParseState, type: Type): Shape & { id: Ident } {
  if (type.tag === "binary") {
    if (type.left.tag === "binary") throw new Failure(type.span, { tag: "infixConstructor", type });
    return {
      id: constructorName(type.op),
      form: "infix",
      fields: [toField(state, type.left), toField(state, type.right)],
    };
  }
  const { head, args } = spine(type, false);
  const isStandIn = head.tag === "con" && (head.promoted || state.fieldForms.has(head));
  if ((head.tag !== "con" && head.tag !== "var") || isStandIn)
    throw new Failure(type.span, { tag: "constructor", type });
  return { id: constructorName(head.id), ...shapeOf(state, args) };
}

/** `A, B :: forall a. C a => a -> T a` */
export function toGadtConstructors(
  state: ParseState,
  span: Span,
  ids: readonly Ident[],
  signature: Type,
): ConstructorDeclaration<Ident>[] {
  const binders = signature.tag === "forall" ? signature.binders : [];
  const qualified = signature.tag === "forall" ? signature.body : signature;
  const context = qualified.tag === "qualified" ? qualified.context : [];
  const args: Type[] = [];
  let result = qualified.tag === "qualified" ? qualified.body : qualified;
  for (; result.tag === "function"; result = result.to) args.push(result.from);
  const shape = shapeOf(state, args);
  return ids.map((id) => ({ span, id, ...shape, binders, context, result }));
}
