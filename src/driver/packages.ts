// Which package a module belongs to, for the modules that hasklet bundles and for well-known ones
// that it does not.

/** A module belongs to the package with the longest entry that is its name or a prefix of it. */
const PACKAGES: Readonly<Record<string, string>> = {
  "base-4.15.1.0": `
    GHC Foreign Control.Concurrent Control.Category Control.Monad.Fix Control.Monad.ST
    Control.Monad.Zip Data.Bifoldable Data.Bitraversable Data.Data Data.Dynamic Data.Eq
    Data.Fixed Data.Functor.Classes Data.Functor.Contravariant Data.Functor.Product
    Data.Functor.Sum Data.STRef Data.Type Data.Unique Data.Version System.CPUTime
    System.Console.GetOpt System.Environment.Blank System.Info System.Mem System.Timeout
    Text.Read.Lex Text.Show.Functions Type.Reflection Unsafe.Coerce`,
  "containers-0.6.4.1":
    "Data.Map Data.Set Data.IntMap Data.IntSet Data.Sequence Data.Tree Data.Graph Data.Containers",
  "array-0.5.4.0": "Data.Array",
  "text-1.2.5.0": "Data.Text",
  "split-0.2.3.5": "Data.List.Split",
  "deepseq-1.4.5.0": "Control.DeepSeq",
  "random-1.2.1.1": "System.Random",
  "transformers-0.5.6.2": `
    Control.Monad.Trans Control.Applicative.Backwards Control.Applicative.Lift
    Data.Functor.Reverse`,
  "mtl-2.2.2": `
    Control.Monad.State Control.Monad.Reader Control.Monad.Writer Control.Monad.Except
    Control.Monad.Identity Control.Monad.RWS Control.Monad.Cont Control.Monad.Error
    Control.Monad.List`,
  "QuickCheck-2.14.2": "Test.QuickCheck",
  "directory-1.3.6.2": "System.Directory",
  aeson: "Data.Aeson",
  async: "Control.Concurrent.Async",
  attoparsec: "Data.Attoparsec",
  binary: "Data.Binary",
  bytestring: "Data.ByteString",
  cassava: "Data.Csv",
  comonad: "Control.Comonad",
  conduit: "Conduit Data.Conduit",
  criterion: "Criterion",
  "data-default": "Data.Default",
  "data-ordlist": "Data.List.Ordered",
  dlist: "Data.DList",
  doctest: "Test.DocTest",
  exceptions: "Control.Monad.Catch",
  extra: "Extra Data.List.Extra Data.Tuple.Extra Control.Monad.Extra",
  filepath: "System.FilePath",
  free: "Control.Monad.Free",
  gloss: "Graphics.Gloss",
  hashable: "Data.Hashable",
  haskeline: "System.Console.Haskeline",
  hedgehog: "Hedgehog",
  hspec: "Test.Hspec",
  HUnit: "Test.HUnit",
  lens: "Control.Lens",
  matrix: "Data.Matrix",
  megaparsec: "Text.Megaparsec",
  microlens: "Lens.Micro",
  MissingH: "Data.List.Utils Data.String.Utils",
  "monad-loops": "Control.Monad.Loops",
  MonadRandom: "Control.Monad.Random",
  network: "Network.Socket",
  "optparse-applicative": "Options.Applicative",
  parallel: "Control.Parallel",
  parsec: "Text.Parsec Text.ParserCombinators.Parsec",
  pipes: "Pipes",
  pretty: "Text.PrettyPrint",
  primes: "Data.Numbers.Primes",
  process: "System.Process System.Cmd",
  "regex-compat": "Text.Regex",
  "regex-posix": "Text.Regex.Posix",
  "regex-tdfa": "Text.Regex.TDFA",
  safe: "Safe",
  scientific: "Data.Scientific",
  stm: "Control.Concurrent.STM Control.Monad.STM",
  tasty: "Test.Tasty",
  "template-haskell": "Language.Haskell.TH",
  time: "Data.Time",
  unix: "System.Posix",
  "unordered-containers": "Data.HashMap Data.HashSet",
  vector: "Data.Vector",
};

export const BASE_PACKAGE = "base-4.15.1.0";

/** The package's name, with a version if hasklet bundles part of it. */
export function packageOf(module: string): string | undefined {
  let best: { readonly name: string; readonly length: number } | undefined;
  for (const [name, prefixes] of Object.entries(PACKAGES)) {
    for (const prefix of prefixes.trim().split(/\s+/)) {
      const matches = module === prefix || module.startsWith(`${prefix}.`);
      if (matches && prefix.length > (best?.length ?? 0)) best = { name, length: prefix.length };
    }
  }
  return best?.name;
}
