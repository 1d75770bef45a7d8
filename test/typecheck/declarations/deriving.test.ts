import { describe, expect, it } from "vitest";
import { messagesOf } from "../../driver/support.ts";

describe("context inference", () => {
  it("carries a constraint along a long chain of types, whichever way it is declared", () => {
    const chain = Array.from(
      { length: 100 },
      (_, i) => `data T${i} a = T${i} (T${i + 1} a) deriving Eq\n`,
    );
    for (const declarations of [chain, chain.toReversed()]) {
      const source = `${declarations.join("")}data T100 a = End a deriving Eq\nf :: T0 a -> Bool\nf x = x == x\n`;
      expect(messagesOf({ "Main.hs": source })).toContain(
        "No instance for (Eq a) arising from a use of ‘==’",
      );
    }
  });
});
