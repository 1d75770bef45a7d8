// Constructs that parse but are not allowed as they stand, most of them for want of an extension.
import type { FormProblem, Operator } from "../../scope/problem.ts";
import { type Doc, beside, hang, hsep, nest, quotes, vcat } from "../../syntax/doc.ts";
import {
  printDeclaration,
  printExpr,
  printFixity,
  printPattern,
  printStatement,
  printType,
} from "../../syntax/print.ts";
import type { Wording } from "../diagnostic.ts";
import { quoted } from "./phrases.ts";
import { inTypeSite, typeSiteDoc } from "./sites.ts";

const operatorDoc = ({ id, fixity }: Operator): Doc =>
  hsep([id ? quoted(id) : "prefix `-'", `[${printFixity(fixity)}]`]);

const needsExtension = (message: Doc): Wording => ({ code: "needs-extension", message });

export function wordFormProblem(problem: FormProblem): Wording {
  switch (problem.tag) {
    case "precedence": {
      const clash = hsep([
        "cannot mix",
        operatorDoc(problem.left),
        "and",
        operatorDoc(problem.right),
        "in the same infix expression",
      ]);
      return { code: "precedence", message: hang("Precedence parsing error", 4, clash) };
    }
    case "sectionPrecedence": {
      const message = vcat([
        hsep(["The operator", operatorDoc(problem.operator), "of a section"]),
        nest(
          4,
          hang(
            "must have lower precedence than that of the operand,",
            2,
            hsep(["namely", operatorDoc(problem.operand)]),
          ),
        ),
        nest(4, hsep(["in the section:", quotes(printExpr(problem.section))])),
      ]);
      return { code: "precedence", message };
    }
    case "lastStatement":
      return {
        code: "last-statement",
        message: hang(
          "The last statement in a 'do' block must be an expression",
          2,
          printStatement(problem.statement),
        ),
      };
    case "emptyDo":
      return { code: "empty-do", message: "Empty 'do' block" };
    case "emptyUpdate":
      return { code: "empty-update", message: "Empty record update" };
    case "emptyCase":
      return needsExtension(
        hang("Empty list of alternatives in case expression", 2, "Use EmptyCase to allow this"),
      );
    case "standaloneDeriving":
      return needsExtension(
        hang(
          "Illegal standalone deriving declaration",
          2,
          "Use StandaloneDeriving to enable this extension",
        ),
      );
    case "tupleSection":
      return needsExtension("Illegal tuple section: use TupleSections");
    case "parallelComprehension":
      return needsExtension(
        vcat(["Unexpected parallel statement in a list comprehension", "Use ParallelListComp"]),
      );
    case "recordWildcard":
      return needsExtension(
        vcat([`Illegal \`..' in record ${problem.site}`, "Use RecordWildCards to permit this"]),
      );
    case "recordPun":
      return needsExtension(
        vcat([
          hsep(["Illegal use of punning for field", quoted(problem.id)]),
          "Use NamedFieldPuns to permit this",
        ]),
      );
    case "wildcardWithoutFields": {
      const start = hsep(["Illegal `..' notation for constructor", quoted(problem.con)]);
      return {
        code: "wildcard-without-fields",
        message: vcat([start, nest(2, "The constructor has no labelled fields")]),
      };
    }
    case "wildcardBindsNothing":
    case "wildcardUnused": {
      const start =
        problem.tag === "wildcardUnused"
          ? "No variables bound in the record wildcard match are used"
          : "Record wildcard does not bind any new variables";
      return {
        code: "needless-wildcard",
        message: vcat([start, nest(2, "Possible fix: omit the ‘..’")]),
      };
    }
    case "viewPattern":
      return needsExtension(
        vcat([
          hsep(["Illegal view pattern: ", printPattern(problem.pattern)]),
          "Use ViewPatterns to enable view patterns",
        ]),
      );
    case "patternSignature": {
      const start = hsep(["Illegal type signature:", quotes(printType(problem.type))]);
      return needsExtension(
        hang(start, 2, "Type signatures are only allowed in patterns with ScopedTypeVariables"),
      );
    }
    case "typeApplication": {
      const start = hsep([
        "Illegal visible type application",
        quotes(beside("@", printType(problem.type))),
      ]);
      return needsExtension(hang(start, 2, "Perhaps you intended to use TypeApplications"));
    }
    case "kindSignature": {
      const start = hsep(["Illegal kind signature:", quotes(printType(problem.type))]);
      return needsExtension(
        vcat([
          hang(start, 2, "Perhaps you intended to use KindSignatures"),
          inTypeSite(problem.site),
        ]),
      );
    }
    case "kindVariable": {
      const start = hsep(["Unexpected kind variable", quoted(problem.id)]);
      return needsExtension(
        vcat([start, "Perhaps you intended to use PolyKinds", inTypeSite(problem.site)]),
      );
    }
    case "typeOperator": {
      const start = hsep([
        "Illegal operator",
        quoted(problem.id),
        "in type",
        quotes(printType(problem.type)),
      ]);
      return needsExtension(hang(start, 2, "Use TypeOperators to allow operators in types"));
    }
    case "typeOperatorDeclared": {
      const start = hsep(["Illegal declaration of a type or class operator", quoted(problem.id)]);
      return needsExtension(
        hang(start, 2, "Use TypeOperators to declare operators in type and declarations"),
      );
    }
    case "promotedType":
      return needsExtension(
        hsep(["Illegal type:", quoted(problem.id), "Perhaps you intended to use DataKinds"]),
      );
    case "typeWildcard":
      return {
        code: "type-wildcard",
        message: vcat([
          "Wildcard ‘_’ not allowed",
          nest(2, hsep(["in", typeSiteDoc(problem.site)])),
        ]),
      };
    case "notAMethodBinding": {
      const what =
        problem.declaration.tag === "pattern"
          ? "Pattern bindings (except simple variables)"
          : "Pattern synonyms";
      const start = `${what} not allowed in ${problem.inside} declaration:`;
      return {
        code: "not-a-method-binding",
        message: vcat([start, nest(2, printDeclaration(problem.declaration))]),
      };
    }
    case "misplacedFixity":
      return {
        code: "misplaced-fixity",
        message: `Misplaced fixity declaration: ${printFixity(problem.fixity)}`,
      };
    case "bindsNothing":
      return {
        code: "binds-nothing",
        message: hang(
          "This pattern-binding binds no variables:",
          2,
          printDeclaration(problem.declaration),
        ),
      };
  }
}
