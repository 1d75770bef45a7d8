// The vocabulary of the grammar. A token type may belong to categories, and then also fits wherever
// the grammar asks for one of those. The two tables here are filled as this module loads, and never
// change after.
import { createToken, EOF, type IToken, type TokenType } from "chevrotain";
import type { Span } from "../syntax/span.ts";
import type { Ident, Literal } from "../syntax/tree.ts";
import type { LexicalProblem } from "./problem.ts";

/** A token is also the `Ident` that it spells. */
export interface Token extends IToken, Ident {
  /** Where the user sees it. */
  readonly span: Span;
  /** Where it is in the text, which is what layout goes by. */
  readonly line: number;
  readonly column: number;
  readonly startsLine: boolean;
  readonly literal?: Literal;
  readonly problem?: LexicalProblem;
}

export const vocabulary: TokenType[] = [];

function token(name: string, ...categories: TokenType[]): TokenType {
  const type = createToken({ name, categories });
  vocabulary.push(type);
  return type;
}

/** The tokens that have one fixed spelling. */
export const spellings = new Map<string, TokenType>();

function spelt(text: string, ...categories: TokenType[]): TokenType {
  const type = token(`"${text}"`, ...categories);
  spellings.set(text, type);
  return type;
}

// Each of these four may have a qualifier.
export const VarId = token("VarId");
export const ConId = token("ConId");
export const VarSym = token("VarSym");
export const ConSym = token("ConSym");

/** The category of the literals. */
export const Constant = token("Constant");
export const Integer = token("Integer", Constant);
export const Fraction = token("Fraction", Constant);
export const Char = token("Char", Constant);
export const String = token("String", Constant);

export const Case = spelt("case");
export const Class = spelt("class");
export const Data = spelt("data");
export const Default = spelt("default");
export const Deriving = spelt("deriving");
export const Do = spelt("do");
export const Else = spelt("else");
export const Foreign = spelt("foreign");
export const If = spelt("if");
export const Import = spelt("import");
export const In = spelt("in");
export const Infix = spelt("infix");
export const InfixLeft = spelt("infixl", Infix);
export const InfixRight = spelt("infixr", Infix);
export const Instance = spelt("instance");
export const Let = spelt("let");
export const Module = spelt("module");
export const Newtype = spelt("newtype");
export const Of = spelt("of");
export const Then = spelt("then");
export const Type = spelt("type");
export const Where = spelt("where");
export const Underscore = spelt("_");
/** A keyword only under PatternSynonyms. */
export const Pattern = token("Pattern");
/** The `case` of `\case`. */
export const LambdaCase = token("LambdaCase");

// Ordinary names that mean more in some places.
export const As = spelt("as", VarId);
export const Forall = spelt("forall", VarId);
export const Hiding = spelt("hiding", VarId);
export const Qualified = spelt("qualified", VarId);
export const Dot = spelt(".", VarSym);
export const Minus = spelt("-", VarSym);
export const Star = spelt("*", VarSym);

export const DotDot = spelt("..");
export const DoubleColon = spelt("::");
export const Equals = spelt("=");
export const Backslash = spelt("\\");
export const Bar = spelt("|");
export const LeftArrow = spelt("<-");
export const RightArrow = spelt("->");
export const FatArrow = spelt("=>");

// The space around `@`, `~` and `!` decides whether they are these or operators.
export const InfixAt = token("InfixAt");
export const PrefixAt = token("PrefixAt");
export const PrefixMark = token("PrefixMark");

// The categories of braces, written or supplied by layout.
export const BlockOpen = token("BlockOpen");
export const BlockClose = token("BlockClose");

export const OpenParen = spelt("(");
export const CloseParen = spelt(")");
export const OpenBracket = spelt("[");
export const CloseBracket = spelt("]");
export const OpenBrace = spelt("{", BlockOpen);
export const CloseBrace = spelt("}", BlockClose);
export const Comma = spelt(",");
export const Semicolon = spelt(";");
export const Backtick = spelt("`");
/** `'` and `''` outside a character literal, which only Template Haskell and DataKinds allow. */
export const Quote = spelt("'");
export const TypeQuote = spelt("''");

// The layout rule supplies these three.
export const VirtualOpen = token("VirtualOpen", BlockOpen);
export const VirtualClose = token("VirtualClose", BlockClose);
export const VirtualSemicolon = token("VirtualSemicolon", Semicolon);

// The `text` of an opening is the pragma's name in capitals.
export const InlinePragma = token("InlinePragma");
export const MinimalPragma = token("MinimalPragma");
export const CompletePragma = token("CompletePragma");
export const OverlapPragma = token("OverlapPragma");
export const ClosePragma = spelt("#-}");

/** Stands where the text stops making sense, and carries the problem. */
export const Unreadable = token("Unreadable");
export const End = EOF;
