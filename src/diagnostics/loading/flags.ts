// What can be wrong with a flag or a LANGUAGE pragma.
import { vcat } from "../../syntax/doc.ts";
import { extensionWords } from "../../syntax/extensions.ts";
import type { Finding } from "../../syntax/span.ts";
import type { Wording } from "../diagnostic.ts";
import { didYouMean } from "./modules.ts";

export type FlagProblem =
  | { readonly tag: "unknownFlag" | "unsupportedFlag" | "unknownWarning"; readonly flag: string }
  | { readonly tag: "unknownExtension" | "unsupportedExtension"; readonly extension: string };

export function wordFlagProblem({ problem }: Finding<FlagProblem>): Wording {
  switch (problem.tag) {
    case "unknownFlag":
      return {
        code: "unknown-flag",
        message: `unknown flag in  {-# OPTIONS_GHC #-} pragma: ${problem.flag}`,
      };
    case "unsupportedFlag":
      return {
        code: "unsupported-flag",
        message: `hasklet does not support the flag ${problem.flag}`,
      };
    case "unknownWarning":
      return {
        code: "unknown-warning-flag",
        message: `unrecognised warning flag: ${problem.flag}`,
      };
    case "unknownExtension":
      return {
        code: "unknown-extension",
        message: vcat([
          `Unsupported extension: ${problem.extension}`,
          didYouMean(problem.extension, extensionWords()),
        ]),
      };
    case "unsupportedExtension":
      return {
        code: "unsupported-extension",
        message: `hasklet does not support the extension ${problem.extension}`,
      };
  }
}
