// Declarations of types, classes and instances.
import { isBinding } from "../syntax/binders.ts";
import { type Name, globalName, isLocal, isOperator, textOf } from "../syntax/name.ts";
import type {
  ClassDeclaration,
  ConstructorDeclaration,
  DataDeclaration,
  Declaration,
  Ident,
  InstanceDeclaration,
  Ref,
  TypeBinder,
  TypeExpr,
  ValueDeclaration,
} from "../syntax/tree.ts";
import { headName } from "../syntax/written-types.ts";
import { resolveFunction } from "./bindings.ts";
import { childrenOf } from "./global-scope.ts";
import { report, requireExtension } from "./reporter.ts";
import {
  type Resolver,
  checkDistinct,
  markUsed,
  refer,
  resolveName,
  scoped,
  unresolved,
} from "./resolver.ts";
import { type Annotations, type Subject, resolveAnnotations, subjectAmong } from "./signatures.ts";
import {
  bindExplicitly,
  bindImplicitly,
  bindParameters,
  rebind,
  resolveKind,
  resolveSignature,
  resolveType,
} from "./types.ts";

const ownRef = (module: string, id: Ident): Ref => refer(id, globalName(module, id.text));

function resolveConstructor(
  r: Resolver,
  module: string,
  con: ConstructorDeclaration<Ident>,
): ConstructorDeclaration<Ref> {
  const site = { tag: "constructor", id: con.id } as const;
  const { result, ...common } = con;
  return scoped(r, () => {
    const binders =
      result && con.binders.length === 0
        ? bindImplicitly(r, [...con.context, ...con.fields.map((field) => field.type), result])
        : bindExplicitly(r, con.binders, site);
    // `x, y :: T` shares its type, and a mistake in it is reported once.
    const types = new Map<TypeExpr<Ident>, TypeExpr<Ref>>();
    const fields = con.fields.map(({ label, ...field }) => {
      const type = types.get(field.type) ?? resolveType(r, field.type, site);
      types.set(field.type, type);
      return { ...field, type, ...(label && { label: ownRef(module, label) }) };
    });
    const context = con.context.map((constraint) => resolveType(r, constraint, site));
    return {
      ...common,
      id: ownRef(module, con.id),
      binders,
      context,
      fields,
      ...(result && { result: resolveType(r, result, site) }),
    };
  });
}

function resolveData(
  r: Resolver,
  module: string,
  { kind, ...data }: DataDeclaration<Ident>,
): DataDeclaration<Ref> {
  const site = { tag: "data", id: data.id } as const;
  const head = scoped(r, () => ({
    params: bindParameters(r, data.params, site, kind),
    ...(kind && { kind: resolveKind(r, kind, site) }),
    context: data.context.map((constraint) => resolveType(r, constraint, site)),
    deriving: data.deriving.map((type) => resolveSignature(r, type, { tag: "deriving" })),
    constructors: data.constructors.flatMap((con) =>
      con.result ? [] : [resolveConstructor(r, module, con)],
    ),
  }));
  // The parameters do not scope over constructors in GADT syntax.
  const generalised = data.constructors.flatMap((con) =>
    con.result ? [resolveConstructor(r, module, con)] : [],
  );
  return {
    ...data,
    ...head,
    id: ownRef(module, data.id),
    constructors: [...head.constructors, ...generalised],
  };
}

/**
 * Finds a class's methods however they are qualified. Of a class that is not in scope, nothing more
 * is said.
 */
function methodFinder(r: Resolver, className: Name | undefined): (id: Ident) => Ref {
  const methods = className === undefined ? [] : childrenOf(r.scope, className);
  return (id) => {
    if (className === undefined) return unresolved(id);
    if (id.qualifier !== undefined) report(r, id.span, { tag: "qualifiedBinder", id });
    const method = methods.find(({ entity }) => textOf(entity.name) === id.text);
    if (method) return refer(id, method.own ? method.entity.name : markUsed(r, method).name);
    report(r, id.span, { tag: "notAMethod", id, className, scope: r.scope });
    return unresolved(id);
  };
}

interface Methods {
  readonly body: readonly ValueDeclaration<Ident>[];
  readonly inside: "class" | "instance";
  readonly className: Name | undefined;
  /** The variables of the class's or instance's head. */
  readonly variables: readonly TypeBinder<Ref>[];
}

/**
 * The body of a class or an instance. `annotate` resolves its signatures and pragmas, given the
 * methods that it defines.
 */
function resolveMethods(
  r: Resolver,
  { body, inside, className, variables }: Methods,
  annotate: (bound: Ref[]) => Annotations,
): ValueDeclaration<Ref>[] {
  const methodFor = methodFinder(r, className);
  const functions = new Map(
    body.flatMap((member) =>
      member.tag === "function" ? [[member, methodFor(member.id)] as const] : [],
    ),
  );
  checkDistinct(r, [...functions.values()]);
  const { resolved, types } = annotate([...functions.values()]);
  return scoped(r, () => {
    if (r.options.extensions.has("ScopedTypeVariables")) rebind(r, variables);
    return body.flatMap((member): ValueDeclaration<Ref> | [] => {
      if (!isBinding(member)) return resolved.get(member) ?? [];
      const id = member.tag === "function" && functions.get(member);
      if (id) return resolveFunction(r, member, id, types.get(id.name));
      report(r, member.span, { tag: "notAMethodBinding", declaration: member, inside });
      return [];
    });
  });
}

function resolveClass(
  r: Resolver,
  module: string,
  declaration: ClassDeclaration<Ident>,
): ClassDeclaration<Ref> {
  const id = ownRef(module, declaration.id);
  const site = { tag: "class", id } as const;
  const methods = declaration.body.flatMap((member) =>
    member.tag === "signature" ? member.ids.map((method) => ownRef(module, method)) : [],
  );
  const variables = (ids: readonly Ident[]): Ref[] =>
    ids.map((variable) => resolveName(r, variable, "type"));
  const { annotations, ...head } = scoped(r, () => ({
    params: bindParameters(r, declaration.params, site),
    context: declaration.context.map((constraint) => resolveType(r, constraint, site)),
    dependencies: declaration.dependencies.map(({ from, to }) => ({
      from: variables(from),
      to: variables(to),
    })),
    annotations: resolveAnnotations(
      r,
      declaration.body,
      subjectAmong(r, methods, "method"),
      "method",
    ),
  }));
  const body = resolveMethods(
    r,
    { body: declaration.body, inside: "class", className: id.name, variables: head.params },
    () => annotations,
  );
  return { ...declaration, ...head, id, body };
}

/** The class of `forall a. C a => D (T a)`, if it is in scope. */
function classOfInstance(type: TypeExpr<Ref>): Name | undefined {
  if (type.tag === "forall" || type.tag === "qualified") return classOfInstance(type.body);
  if (type.tag === "paren") return classOfInstance(type.inner);
  if (type.tag === "app") return classOfInstance(type.fn);
  const head = headName(type);
  // A class that is not in scope was given a local name.
  return head && !isLocal(head.name) ? head.name : undefined;
}

function resolveInstance(
  r: Resolver,
  declaration: InstanceDeclaration<Ident>,
): InstanceDeclaration<Ref> {
  if (declaration.derived)
    requireExtension(r, "StandaloneDeriving", declaration.span, { tag: "standaloneDeriving" });
  const type = resolveSignature(r, declaration.type, {
    tag: declaration.derived ? "deriving" : "instance",
  });
  const variables = type.tag === "forall" ? type.binders : [];
  const body = resolveMethods(
    r,
    { body: declaration.body, inside: "instance", className: classOfInstance(type), variables },
    (bound) => {
      const amongBound = subjectAmong(r, bound, "method");
      const subject: Subject = (id, annotation) => {
        if (annotation.tag === "fixity")
          report(r, annotation.span, { tag: "misplacedFixity", fixity: annotation.fixity });
        return amongBound(id, annotation);
      };
      return scoped(r, () => {
        rebind(r, variables);
        return resolveAnnotations(r, declaration.body, subject);
      });
    },
  );
  return { ...declaration, type, body };
}

export function resolveDeclaration(
  r: Resolver,
  module: string,
  declaration: Exclude<Declaration<Ident>, ValueDeclaration<Ident>>,
): Declaration<Ref> {
  if ("params" in declaration && isOperator(declaration.id.text)) {
    requireExtension(r, "TypeOperators", declaration.id.span, {
      tag: "typeOperatorDeclared",
      id: declaration.id,
    });
  }
  switch (declaration.tag) {
    case "data":
      return resolveData(r, module, declaration);
    case "type": {
      const site = { tag: "type", id: declaration.id } as const;
      return scoped(r, () => ({
        ...declaration,
        id: ownRef(module, declaration.id),
        params: bindParameters(r, declaration.params, site),
        type: resolveType(r, declaration.type, site),
      }));
    }
    case "class":
      return resolveClass(r, module, declaration);
    case "instance":
      return resolveInstance(r, declaration);
    case "default":
      return {
        ...declaration,
        types: declaration.types.map((type) => resolveType(r, type, { tag: "default" })),
      };
    case "foreign": {
      const id = ownRef(module, declaration.id);
      return {
        ...declaration,
        id,
        type: resolveSignature(r, declaration.type, { tag: "signature", ids: [id] }),
      };
    }
  }
}
