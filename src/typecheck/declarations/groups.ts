// Data types, synonyms and classes are checked in groups of those that mention each other,
// dependencies first (section 4.6 of the Haskell 2010 Report). A group has its kinds inferred, is
// entered into the environment, and is then checked for validity.
import { stronglyConnected } from "../../support/graph.ts";
import type { Name } from "../../syntax/name.ts";
import { hasErrors } from "../../syntax/span.ts";
import type {
  ClassDeclaration,
  DataDeclaration,
  Ref,
  TypeBinder,
  TypeSynonymDeclaration,
} from "../../syntax/tree.ts";
import type { AliasInfo } from "../types/environment.ts";
import { sameType, zonk } from "../types/substitute.ts";
import {
  CONSTRAINT,
  STAR,
  functionOf,
  splitForall,
  splitFunction,
  type Type,
} from "../types/type.ts";
import {
  checkClass,
  checkClassKinds,
  classFrame,
  declareClass,
  methodSignatures,
} from "./classes.ts";
import { toBinders, toType } from "./convert.ts";
import { checkData, validDataForm } from "./data-validity.ts";
import { checkDataKinds, dataFrame, dataTypeFrame, declareData } from "./data.ts";
import {
  bindVariables,
  checkKind,
  closeKind,
  finishKinds,
  resultKind,
  startKinds,
  unknownKind,
  writtenKind,
  type Kinds,
} from "./kinds.ts";
import { definedAt, type Declaring } from "./module.ts";
import { enabled, report, type Checker, type Frame, type Place } from "./problem.ts";
import { constructorsIn, type Written } from "./syntax.ts";
import { reject, validType } from "./validity.ts";

type Synonym = TypeSynonymDeclaration<Ref>;
export type TypeDeclaration = DataDeclaration<Ref> | Synonym | ClassDeclaration<Ref>;

const kindsOf = (binders: readonly TypeBinder<Ref>[]): Written[] =>
  binders.flatMap((binder) => binder.kind ?? []);

function writtenTypes(declaration: TypeDeclaration): Written[] {
  switch (declaration.tag) {
    case "type":
      return [declaration.type];
    case "class":
      return [
        ...declaration.context,
        ...methodSignatures(declaration).map((signature) => signature.type),
      ];
    case "data":
      return declaration.constructors
        .flatMap(({ binders, context, fields, result }) =>
          [kindsOf(binders), context, fields.map((f) => f.type), result ?? []].flat(),
        )
        .concat(declaration.context, declaration.kind ?? []);
  }
}

function inDependencyOrder<D extends TypeDeclaration>(
  declarations: readonly D[],
): { members: D[]; recursive: boolean }[] {
  const byName = new Map<Name, D>(
    declarations.map((declaration) => [declaration.id.name, declaration]),
  );
  // GHC collects type declarations in reverse, which decides whose error comes first.
  return stronglyConnected(declarations.toReversed(), (declaration) =>
    constructorsIn([...kindsOf(declaration.params), ...writtenTypes(declaration)]).flatMap(
      ({ name }) => byName.get(name) ?? [],
    ),
  );
}

function frameOf(declaration: TypeDeclaration): Frame {
  if (declaration.tag === "type") return { tag: "declaration", sort: "type", id: declaration.id };
  return declaration.tag === "data" ? dataFrame(declaration) : classFrame(declaration);
}

/** What a kind gives once it has all its arguments. */
function finalKind(kind: Type): Type {
  const arrow = splitFunction(splitForall(kind).body);
  return arrow ? finalKind(arrow[1]) : kind;
}

function assumedResult(kinds: Kinds, declaration: TypeDeclaration, frames: readonly Frame[]): Type {
  switch (declaration.tag) {
    case "class":
      return CONSTRAINT;
    case "type":
      return unknownKind();
    case "data":
      return declaration.kind ? writtenKind(kinds, declaration.kind, frames) : STAR;
  }
}

/**
 * Gives the declared name a kind with unknowns in it, and returns the part that follows its
 * parameters.
 */
function assumeKind(kinds: Kinds, declaration: TypeDeclaration): Type {
  const frames = [declaration.tag === "data" ? dataTypeFrame(declaration) : frameOf(declaration)];
  const params = bindVariables(kinds, declaration.params, frames);
  const result = assumedResult(kinds, declaration, frames);
  kinds.known.set(declaration.id.name, functionOf(params, result));
  return result;
}

/** Infers the kinds of a group, and says whether all is well. */
function inferGroup(kinds: Kinds, group: readonly TypeDeclaration[]): boolean {
  const results = group.map((declaration) => assumeKind(kinds, declaration));
  group.forEach((declaration, i) => {
    if (declaration.tag === "data") checkDataKinds(kinds, declaration);
    else if (declaration.tag === "class") checkClassKinds(kinds, declaration);
    else
      checkKind(kinds, declaration.type, results[i]!, [
        { tag: "type", type: declaration.type },
        frameOf(declaration),
      ]);
  });
  if (!finishKinds(kinds) || hasErrors(kinds.findings)) return false;
  return group.every((declaration, i) => {
    if (declaration.tag !== "data") return true;
    const kind = zonk(finalKind(results[i]!));
    if (sameType(kind, STAR)) return validDataForm(kinds, declaration);
    const place = { span: declaration.span, frames: [frameOf(declaration)] };
    return reject(kinds, place, { tag: "returnKind", newtype: declaration.newtype, kind });
  });
}

function checkSynonym(checker: Checker, synonym: Synonym): void {
  const info = checker.env.type(synonym.id.name) as AliasInfo;
  const place: Place = {
    span: synonym.span,
    frames: [{ tag: "declaration", sort: "type synonym", id: synonym.id }],
  };
  const kind = resultKind(info);
  if (sameType(finalKind(kind), CONSTRAINT) && !enabled(checker, "ConstraintKinds")) {
    return report(checker, place, { tag: "constraintSynonym", kind });
  }
  validType(checker, place, info.type, "rank");
}

const inferredKind = (kinds: Kinds, { id }: TypeDeclaration): Type =>
  closeKind(kinds.known.get(id.name)!, false);

/** Enters each synonym after those that it expands to. Says whether they are free of cycles. */
function declareSynonyms(module: Declaring, kinds: Kinds, synonyms: readonly Synonym[]): boolean {
  for (const { members, recursive } of inDependencyOrder(synonyms)) {
    if (recursive) {
      const declarations = members.toSorted((a, b) => a.span.line - b.span.line);
      const place = { span: declarations[0]!.span, frames: [] };
      return reject(module, place, { tag: "synonymCycle", declarations });
    }
    const synonym = members[0]!;
    const { name } = synonym.id;
    const params = toBinders(kinds, synonym.params);
    const type = toType(kinds, synonym.type);
    const span = definedAt(module, synonym.span);
    const kind = inferredKind(kinds, synonym);
    module.types.types.set(name, { tag: "alias", name, span, kind, params, type });
  }
  return true;
}

/** Says whether the group could be declared, valid or not. */
function declareGroup(module: Declaring, group: readonly TypeDeclaration[]): boolean {
  const kinds = startKinds({ ...module, findings: [] });
  const inferred = inferGroup(kinds, group);
  module.findings.push(...kinds.findings);
  const synonyms = group.filter((declaration) => declaration.tag === "type");
  if (!inferred || !declareSynonyms(module, kinds, synonyms)) return false;
  for (const declaration of group) {
    if (declaration.tag === "data")
      declareData(module, kinds, declaration, inferredKind(kinds, declaration));
    else if (declaration.tag === "class")
      declareClass(module, kinds, declaration, inferredKind(kinds, declaration));
  }
  for (const declaration of group) {
    if (declaration.tag === "data") checkData(module, declaration);
    else if (declaration.tag === "class") checkClass(module, declaration);
    else checkSynonym(module, declaration);
  }
  return true;
}

/** Stops at the first group whose kinds are wrong, and then answers `false`. */
export function declareTypes(module: Declaring, declarations: readonly TypeDeclaration[]): boolean {
  return inDependencyOrder(declarations).every(({ members }) => declareGroup(module, members));
}
