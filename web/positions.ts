// GHC counts columns in code points, with tab stops; the editor counts UTF-16 units.

const TAB_WIDTH = 8;

const advance = (column: number, character: string): number =>
  character === "\t" ? column + TAB_WIDTH - ((column - 1) % TAB_WIDTH) : column + 1;

export function columnAt(line: string, offset: number): number {
  return [...line.slice(0, offset)].reduce(advance, 1);
}

export function offsetOf(line: string, column: number): number {
  let offset = 0;
  let reached = 1;
  for (const character of line) {
    if (reached >= column) break;
    offset += character.length;
    reached = advance(reached, character);
  }
  return offset;
}
