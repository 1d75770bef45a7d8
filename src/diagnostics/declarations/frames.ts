// The lines of context under an error in a kind or a declaration.
import { beside, hang, hsep, nest, parens, quotes, vcat, type Doc } from "../../syntax/doc.ts";
import { printPrefix, printType } from "../../syntax/print.ts";
import type { Frame } from "../../typecheck/declarations/problem.ts";
import { ordinal } from "../english.ts";
import {
  asInScope,
  contextDoc,
  nameText,
  prefixName,
  quotedName,
  signatureDoc,
  typeDoc,
  type Naming,
} from "../show/types.ts";

export function frameDoc(frame: Frame, naming: Naming): Doc {
  switch (frame.tag) {
    case "argument": {
      const head = hsep([
        `In the ${ordinal(frame.position)} argument of`,
        beside(quotes(printType(frame.fn)), ", namely"),
      ]);
      return hang(head, 2, quotes(printType(frame.arg)));
    }
    case "signature":
      return hang(
        "In the type signature:",
        2,
        hsep([
          printPrefix(asInScope(frame.id, "value", naming.qualify)),
          "::",
          printType(frame.type),
        ]),
      );
    case "type":
    case "kind":
      return hsep([`In the ${frame.tag}`, quotes(printType(frame.type))]);
    case "annotation":
      return hang("In an expression type signature:", 2, printType(frame.type));
    case "pattern":
      return hang("In a pattern type signature:", 2, printType(frame.type));
    case "instance":
      return hang("In the instance declaration for", 2, quotes(printType(frame.type)));
    case "checkedInstance":
      return hang("In the instance declaration for", 2, quotes(typeDoc(frame.head, naming)));
    case "standalone":
      return hang("In the stand-alone deriving instance for", 2, quotes(printType(frame.type)));
    case "default":
      return "When checking the types in a default declaration";
    case "constructor":
      return hsep([
        "In the definition of data constructor",
        quotedName(frame.id, "value", naming.qualify),
      ]);
    case "declaration":
      return hsep([
        `In the ${frame.sort} declaration for`,
        quotedName(frame.id, "type", naming.qualify),
      ]);
    case "expansion":
      return hsep([
        "In the expansion of type synonym",
        quotes(nameText(frame.synonym, "type", naming.qualify)),
      ]);
    case "superclasses":
      return vcat([
        hsep(["In the context:", contextDoc(frame.context, naming)]),
        hsep([
          "While checking the super-classes of class",
          quotedName(frame.id, "type", naming.qualify),
        ]),
      ]);
    case "method":
    case "inferred": {
      const signature = hsep([
        prefixName(frame.name, "value", naming.qualify),
        "::",
        signatureDoc(frame.type, naming, true),
      ]);
      if (frame.tag === "method") return hang("When checking the class method:", 2, signature);
      return vcat(["When checking the inferred type", nest(2, signature)]);
    }
    case "deriving":
      return hsep(["When deriving the instance for", parens(typeDoc(frame.head, naming))]);
  }
}
