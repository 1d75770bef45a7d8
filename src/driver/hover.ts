// The type of each name in a source, as the type checker found it.
import { inferredTypeDoc } from "../diagnostics/typecheck/index.ts";
import { render } from "../syntax/doc.ts";
import { textOf } from "../syntax/name.ts";
import type { Position, Span } from "../syntax/span.ts";
import type { Ref } from "../syntax/tree.ts";
import { zonk } from "../typecheck/types/substitute.ts";
import type { Type } from "../typecheck/types/type.ts";

const ONE_LINE = { lineLength: 100_000 };

export interface TypedName {
  readonly span: Span;
  readonly name: string;
  readonly type: string;
}

/** Give `observe` to the type checker, and then ask `at` about any position. */
export class NameTypes {
  private readonly seen: { readonly id: Ref; readonly type: Type }[] = [];

  readonly observe = (id: Ref, type: Type): void => void this.seen.push({ id, type });

  /** The last word on a name counts: it is the generalised type, and that of the restored text. */
  at(file: string, { line, column }: Position): TypedName | undefined {
    // Generated code borrows the spans of what it was made from, which are longer than its names.
    const isHere = ({ span, text, qualifier = "" }: Ref): boolean =>
      span.file === file &&
      span.line === line &&
      span.column <= column &&
      column < span.endColumn &&
      span.endColumn - span.column <= `(${qualifier}.${text})`.length;
    const found = this.seen.findLast(({ id }) => isHere(id));
    return (
      found && {
        span: found.id.span,
        name: found.id.text,
        type: render(inferredTypeDoc(zonk(found.type), textOf), ONE_LINE),
      }
    );
  }
}
