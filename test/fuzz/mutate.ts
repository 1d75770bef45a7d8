// Damages Haskell source. Changes of whole words mostly keep it parsing, and so reach the later
// phases.
import type { Random } from "./random.ts";

const WORDS =
  `case class data default deriving do else foreign if import in infix infixl infixr instance let module newtype of
  then type where forall qualified as hiding pattern _ .. : :: = \\ | <- -> @ ~ => ! - . , ; \` ' " ( ) [ ] { } {- -} -- {-# #-} #
  () [] (,) (->) 0 1 1.5 1e400 0x 'a' '\\1114112' "\\&" "\\ x y a f m Int Maybe IO Show Functor Just Nothing undefined main
  M.x __proto__ constructor \t \r \0 \u00a0 é λ → ‘ \u{1f600} \ud800 &lt;`.split(/[ \n]+/);

const EXTENSIONS =
  `BangPatterns BlockArguments EmptyCase ExistentialQuantification FlexibleContexts FlexibleInstances
  FunctionalDependencies GADTs GHC2021 LambdaCase MultiWayIf NoImplicitPrelude NoMonomorphismRestriction OverloadedStrings
  PatternSynonyms RankNTypes RecordWildCards ScopedTypeVariables TypeApplications ViewPatterns`.split(
    /\s+/,
  );

const TOKEN = /[\p{L}\d_']+|"(?:[^"\\\n]|\\.)*"|[!#$%&*+./<=>?@\\^|~:-]+|\s+|./gsu;

type Mutation = (source: string, random: Random, donor: string) => string;

/** Rewrites one piece, given the way to cut the source and a test for the pieces worth changing. */
const onePiece =
  (
    cut: (source: string) => string[],
    isWanted: (piece: string) => boolean,
    rewrite: (piece: string, random: Random, others: readonly string[], donor: string) => string,
  ): Mutation =>
  (source, random, donor) => {
    const pieces = cut(source);
    const places = pieces.flatMap((piece, index) => (isWanted(piece) ? [index] : []));
    if (places.length === 0) return source;
    const place = random.pick(places);
    return pieces
      .with(place, rewrite(pieces[place] ?? "", random, pieces.filter(isWanted), donor))
      .join("");
  };

const tokens = (source: string): string[] => source.match(TOKEN) ?? [];
const lines = (source: string): string[] => source.split(/(?<=\n)/);
const groups = (source: string): string[] => source.split(/(\([^()\n]*\)|\[[^[\]\n]*\])/);
const isVisible = (piece: string): boolean => piece.trim() !== "";

const swapping = (cut: (source: string) => string[], kind: RegExp): Mutation =>
  onePiece(
    cut,
    (piece) => kind.test(piece),
    (_, random, others) => random.pick(others),
  );

const MUTATIONS: readonly Mutation[] = [
  (source, random) => source.slice(0, random.below(source.length)),
  (source, random) => `{-# LANGUAGE ${random.pick(EXTENSIONS)} #-}\n${source}`,
  (source) => source.replace(/^[ \t]+/gm, ""),
  (source) => source.replace(/^[a-z][\w']* ::.*\n/gm, ""),
  swapping(tokens, /^[a-z]/),
  swapping(tokens, /^[a-z]/),
  swapping(tokens, /^[A-Z]/),
  swapping(tokens, /^[A-Z]/),
  swapping(tokens, /^[\w"]/),
  swapping(tokens, /^[!#$%&*+./<=>?@\\^|~:-]/),
  swapping(groups, /^[([]|[)\]]$/),
  onePiece(tokens, isVisible, () => ""),
  onePiece(tokens, isVisible, (token) => `${token} ${token}`),
  onePiece(tokens, isVisible, (_, random) => random.pick(WORDS)),
  onePiece(tokens, isVisible, (token, random) => `${random.pick(WORDS)} ${token}`),
  onePiece(lines, isVisible, () => ""),
  onePiece(lines, isVisible, (line) => line.replace(/\n$/, " ")),
  onePiece(lines, isVisible, (line, random) => " ".repeat(random.below(9)) + line.trimStart()),
  onePiece(lines, isVisible, (line, random, others) => line + random.pick(others)),
  onePiece(lines, isVisible, (line, random, _, donor) => line + random.pick(lines(donor))),
];

/** One of the seed programs, after one to three mutations. */
export function mutant(seeds: readonly string[], random: Random): string {
  let source = random.pick(seeds);
  for (let left = random.pick([1, 1, 2, 3]); left > 0; left--)
    source = random.pick(MUTATIONS)(source, random, random.pick(seeds));
  return source;
}
