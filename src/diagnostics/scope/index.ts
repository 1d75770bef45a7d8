// The scope checker's problems in GHC's words. They are of three sorts, each with its own file.
import type { ScopeFinding } from "../../scope/index.ts";
import type { Wording } from "../diagnostic.ts";
import { wordFormProblem } from "./forms.ts";
import { wordImportProblem } from "./imports.ts";
import { wordNameProblem } from "./names.ts";

export { importNoteFor, suggestionsFor } from "./advice.ts";

export function wordScopeProblem({ problem }: ScopeFinding): Wording {
  switch (problem.tag) {
    case "notExported":
    case "constructorImported":
    case "noMembers":
    case "unusedImport":
    case "emptiedModule":
    case "moduleNotImported":
    case "moduleExportsNothing":
    case "moduleExportedTwice":
    case "notAMember":
    case "builtinExport":
    case "exportedTwice":
    case "conflictingExports":
      return wordImportProblem(problem);
    case "notInScope":
    case "ambiguous":
    case "multipleDeclarations":
    case "conflictingDefinitions":
    case "qualifiedBinder":
    case "builtinBinder":
    case "builtinSubject":
    case "parallelDuplicate":
    case "notAMethod":
    case "duplicateField":
    case "lacksBinding":
    case "duplicateSignature":
    case "duplicateFixity":
    case "shadowing":
    case "unused":
    case "unusedForall":
      return wordNameProblem(problem);
    default:
      return wordFormProblem(problem);
  }
}
