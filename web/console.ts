import { element } from "./dom.ts";
import { appended, latest, type Piece } from "./protocol.ts";

/** Shows output as text, and follows its end unless the reader has scrolled up. */
export class Console {
  private pieces: Piece[] = [];

  constructor(private readonly view: HTMLElement) {}

  clear(): void {
    this.pieces = [];
    this.view.replaceChildren();
  }

  write(pieces: readonly Piece[]): void {
    const { view } = this;
    const isAtEnd = view.scrollHeight - view.scrollTop - view.clientHeight < 40;
    this.pieces = latest(pieces.reduce(appended, this.pieces));
    view.replaceChildren(...this.pieces.map(({ kind, text }) => element("span", { className: kind }, text)));
    if (isAtEnd) view.scrollTop = view.scrollHeight;
  }

  /** On a line of its own. */
  writeLine(kind: Piece["kind"], text: string): void {
    const isMidLine = this.pieces.at(-1)?.text.endsWith("\n") === false;
    this.write([{ kind, text: `${isMidLine ? "\n" : ""}${text}\n` }]);
  }
}
