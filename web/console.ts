// A pane that shows what a program or the prompt prints.
import { element } from "./dom.ts";
import { appended, latest, type Piece } from "./protocol.ts";

/** In pixels. A reader who is this close to the end is still following it. */
const NEAR_END = 40;

/** Shows output as text, and follows its end unless the reader has scrolled up. */
export class Console {
  private pieces: Piece[] = [];
  private frame: number | undefined;

  constructor(private readonly view: HTMLElement) {}

  clear(): void {
    this.pieces = [];
    this.view.replaceChildren();
  }

  /**
   * Draws once for each frame at most, so that a slow device does not fall behind a fast program.
   */
  write(pieces: readonly Piece[]): void {
    this.pieces = latest(pieces.reduce(appended, this.pieces));
    this.frame ??= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const { view } = this;
    const isAtEnd = view.scrollHeight - view.scrollTop - view.clientHeight < NEAR_END;
    this.frame = undefined;
    view.replaceChildren(
      ...this.pieces.map(({ kind, text }) => element("span", { className: kind }, text)),
    );
    if (isAtEnd) view.scrollTop = view.scrollHeight;
  }

  /** On a line of its own. */
  writeLine(kind: Piece["kind"], text: string): void {
    const isMidLine = this.pieces.at(-1)?.text.endsWith("\n") === false;
    this.write([{ kind, text: `${isMidLine ? "\n" : ""}${text}\n` }]);
  }
}
