// The editor, with diagnostics and types from a worker of its own, which a running program does not
// hold up.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { StreamLanguage, bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { haskell } from "@codemirror/legacy-modes/mode/haskell";
import { lintGutter, lintKeymap, linter, type Diagnostic as Mark } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, lineNumbers, type Tooltip } from "@codemirror/view";
import { classHighlighter, tags } from "@lezer/highlight";
import type { Diagnostic, TypedName } from "hasklet";
import type { Client } from "./client.ts";
import { byId, element } from "./dom.ts";
import { columnAt, offsetOf } from "./positions.ts";

export interface Editor {
  text(): string;
  /** Undo brings the earlier text back. */
  replace(text: string): void;
  focus(): void;
}

export interface EditorEvents {
  onChange(isPaste: boolean): void;
}

/** How long the typing must pause before the text is checked. */
const CHECK_DELAY_MS = 300;

function positionIn(doc: Text, line: number, column: number): number {
  if (line > doc.lines) return doc.length;
  const { from, text } = doc.line(Math.max(1, line));
  return from + offsetOf(text, column);
}

function markOf(doc: Text, { span, severity, message, notes }: Diagnostic): Mark[] {
  if (severity === "note") return [];
  const from = span ? positionIn(doc, span.line, span.column) : 0;
  const to = span ? Math.max(from, positionIn(doc, span.endLine, span.endColumn)) : 0;
  return [
    { from, to, severity, message: [message, ...notes.map((note) => `Note: ${note}`)].join("\n") },
  ];
}

function summary(diagnostics: readonly Diagnostic[]): string {
  const counts = (["error", "warning"] as const).flatMap((severity) => {
    const { length } = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
    return length === 0 ? [] : [`${length} ${severity}${length === 1 ? "" : "s"}`];
  });
  return counts.length === 0 ? "No problems" : `${counts.join(", ")} (F8)`;
}

const signature = ({ name, type }: TypedName): string => `${name} :: ${type}`;

/** Underlines errors and warnings, and tells the types of names in text that has been checked. */
function analysis(analyser: Client): Extension {
  let checkedDoc: Text | undefined;

  async function typeAt(doc: Text, position: number): Promise<TypedName | undefined> {
    const line = doc.lineAt(position);
    if (doc !== checkedDoc) return undefined;
    return analyser
      .ask("typeAt", line.number, columnAt(line.text, position - line.from))
      .catch(() => undefined);
  }

  /** What hovering tells the mouse, the status line tells the keyboard. */
  async function showTypeAtCursor({ state }: EditorView): Promise<void> {
    const found = await typeAt(state.doc, state.selection.main.head);
    byId("type").textContent = found ? signature(found) : "";
  }

  async function lint({ state: { doc } }: EditorView): Promise<Mark[]> {
    try {
      const diagnostics = await analyser.ask("check", doc.toString());
      checkedDoc = doc;
      byId("problems").textContent = summary(diagnostics);
      return diagnostics.flatMap((diagnostic) => markOf(doc, diagnostic));
    } catch (error) {
      byId("problems").textContent = (error as Error).message;
      return [];
    }
  }

  async function hover(
    { state: { doc } }: EditorView,
    position: number,
    side: number,
  ): Promise<Tooltip | null> {
    const found = await typeAt(doc, side < 0 ? Math.max(0, position - 1) : position);
    if (!found) return null;
    const { span } = found;
    const dom = element("div", { className: "type" }, signature(found));
    return {
      pos: positionIn(doc, span.line, span.column),
      end: positionIn(doc, span.endLine, span.endColumn),
      above: true,
      create: () => ({ dom }),
    };
  }

  return [
    linter(lint, { delay: CHECK_DELAY_MS }),
    lintGutter(),
    hoverTooltip(hover),
    EditorView.updateListener.of((update) => {
      if (update.docChanged || update.selectionSet) void showTypeAtCursor(update.view);
    }),
  ];
}

export function createEditor(text: string, analyser: Client, { onChange }: EditorEvents): Editor {
  const view = new EditorView({
    doc: text,
    parent: byId("editor"),
    extensions: [
      lineNumbers(),
      EditorView.lineWrapping,
      history(),
      bracketMatching(),
      StreamLanguage.define({ ...haskell, tokenTable: { builtin: tags.variableName } }),
      syntaxHighlighting(classHighlighter),
      analysis(analyser),
      // The page handles Ctrl+Enter, and Tab is left to move the focus.
      keymap.of([
        { key: "Mod-Enter", run: () => true },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": "Haskell source" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged)
          onChange(
            update.transactions.some((transaction) => transaction.isUserEvent("input.paste")),
          );
      }),
    ],
  });
  return {
    text: () => view.state.doc.toString(),
    replace: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of("full"),
      }),
    focus: () => view.focus(),
  };
}
