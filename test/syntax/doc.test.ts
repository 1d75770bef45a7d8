// The expected layouts are those of GHC.Utils.Ppr.
import { describe, expect, it } from "vitest";
import {
  type Doc,
  beside,
  empty,
  fsep,
  hang,
  hsep,
  nest,
  render,
  sep,
  vcat,
} from "../../src/syntax/doc.ts";

const narrow = (doc: Doc): string => render(doc, { lineLength: 12, ribbons: 1 });

describe("render", () => {
  it("breaks a sep everywhere or nowhere", () => {
    expect(narrow(sep(["one", "two", "six"]))).toBe("one two six");
    expect(narrow(sep(["one", "two", "three"]))).toBe("one\ntwo\nthree");
  });

  it("fills lines", () =>
    expect(narrow(fsep(["one", "two", "three", "four"]))).toBe("one two\nthree four"));

  it("counts the text after a group when it decides on a break", () => {
    expect(narrow(beside(sep(["one", "two"]), "......"))).toBe("one\ntwo......");
  });

  it("joins a line that is indented past the end of the one before", () => {
    expect(render(vcat(["hi", nest(5, "there"), nest(2, "you")]))).toBe("hi   there\n  you");
  });

  it("aligns the lines of a group that starts in mid-line", () =>
    expect(render(hsep(["at", vcat(["a", "b"])]))).toBe("at a\n   b"));

  it("limits a line's text to the ribbon, whatever its indentation", () => {
    const words = (length: number): Doc => nest(20, sep(["x".repeat(length - 2), "y"]));
    expect([67, 68].map((length) => render(words(length)).split("\n").length)).toEqual([1, 2]);
  });

  it("drops empty documents and keeps empty text", () =>
    expect(render(vcat(["a", empty, "", "b"]))).toBe("a\n\nb"));

  it("lays out deep and long documents", () => {
    const deep = Array.from({ length: 300 }).reduce<Doc>((inner) => hang("call", 1, inner), "x");
    expect(render(deep).match(/call/g)).toHaveLength(300);
    expect(render(fsep(Array.from({ length: 34_000 }, () => "a"))).split("\n")).toHaveLength(1000);
  });
});
