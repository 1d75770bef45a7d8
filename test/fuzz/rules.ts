// The grammar of generated programs. Types are written in Polish notation: `Pair Int List d` is
// `(Int, [d])`. As type variables, `a` is any type, `d` and `e` can be shown and compared, `n` is a
// number and `i` a whole one. In a template `$x` is a fresh name, and `«x: d, y: e ⊢ a»` an
// expression of type `a` that may use `$x` and `$y`. Every recursion is over a short list or a
// small count, and whatever could grow is cut back, so all programs end soon.

export type Rule = readonly [result: string, template: string];

const rules = (result: string, ...templates: string[]): Rule[] =>
  templates.map((template) => [result, template]);

/** These end an expression, or at least make its type smaller. */
export const LEAVES: readonly Rule[] = [
  ...rules("n", "0", "1", "2", "3", "7", "100", "negate 1", "negate 5"),
  ...rules("Int", "maxBound", "minBound", "2147483647", "9007199254740991", "4294967296"),
  ...rules("Integer", "9007199254740993", "18446744073709551616", "negate 9007199254740992"),
  ...rules("Double", "0.1", "2.5", "1.0e-3", "1.0e15"),
  ...rules("Bool", "True", "False"),
  ...rules("Char", "'a'", "'z'", "'\\n'", "'\\955'", "'\\128512'"),
  ...rules("Colour", "Red", "Green", "Blue"),
  ...rules("Shape", "Dot", "Circle «Int»", "Box { width = «Int», label = «List Char» }"),
  ...rules("Age", "Age «Int»"),
  ...rules("List Char", '"text"', '""'),
  ...rules("List d", "[]", "[«d»]", "[«d», «d», «d»]"),
  ...rules("Maybe d", "Nothing", "Just «d»", "Just «d»"),
  ...rules("Pair d e", "(«d», «e»)"),
  ...rules("Tree d", "Leaf", "Node Leaf «d» Leaf"),
  ...rules("Fun d e", "\\$x -> «x: d ⊢ e»"),
];

export const BOTTOMS: readonly Rule[] = rules(
  "a",
  "undefined",
  'error "bottom"',
  "head []",
  "case Dot of { Circle _ -> «a» }",
);

export const BRANCHES: readonly Rule[] = [
  ...rules(
    "a",
    "if «Bool» then «a» else «a»",
    "let { $x = «d» } in «x: d ⊢ a»",
    "let { !$x = «d» } in «x: d ⊢ a»",
    "let { ($x, $y) = «Pair d e» } in «x: d, y: e ⊢ a»",
    "let { $f = «Fun d e» } in «f: Fun d e ⊢ a»",
    "let { $f $x $y = «x: d, y: e ⊢ a» } in if «Bool» then $f «d» «e» else $f «d» «e»",
    "let { $f $x = ($x, $x) } in case (fst ($f «d»), snd ($f «e»)) of { ($y, $z) -> «y: d, z: e ⊢ a» }",
    "(\\ ~($x, $y) -> «x: d, y: e ⊢ a») «Pair d e»",
    "«d» `seq` «a»",
    "«Fun d e» `seq` «a»",
    "const «a» «d»",
    "case «Maybe d» of { Nothing -> «a»; Just $x -> «x: d ⊢ a» }",
    "case «Maybe d» of { Just $x | «x: d ⊢ Bool» -> «x: d ⊢ a» | Just $y <- «Maybe e» -> «y: e ⊢ a»; _ -> «a» }",
    "case «List d» of { [$x] -> «x: d ⊢ a»; $l@($x : _ : $r) -> «x: d, r: List d, l: List d ⊢ a»; [] -> «a» }",
    "case («Bool», «List d», «Colour») of { (True, _, Red) -> «a»; (_, $x : _, _) -> «x: d ⊢ a»; _ -> «a» }",
    "case «n» of { 0 -> «a»; 1 -> «a»; $x | $x > 2 -> «x: n ⊢ a» where { $y = $x }; _ -> «a» }",
    "case «List Char» of { \"text\" -> «a»; 'a' : $r -> «r: List Char ⊢ a»; _ -> «a» }",
    "case «Shape» of { Dot -> «a»; Circle $x -> «x: Int ⊢ a»; Box { label = $l } -> «l: List Char ⊢ a» }",
    "case «Tree d» of { Node Leaf $x _ -> «x: d ⊢ a»; Node $l _ $r -> «l: Tree d, r: Tree d ⊢ a»; Leaf -> «a» }",
    "case «Age» of { Age $x -> «x: Int ⊢ a» }",
  ),
  ...rules(
    "d",
    "«Fun e d» «e»",
    "«Fun e d» $! «e»",
    "fst «Pair d e»",
    "maybe «d» «Fun e d» «Maybe e»",
    "max «d» «d»",
    "head (map «Fun e d» «List e» ++ [«d»])",
    "maximum [«k: Int ⊢ d» | $k <- [1 .. 3 :: Int]]",
    "foldr (\\$x $r -> «x: e, r: d ⊢ d») «d» (take 4 «List e»)",
    "foldl' (\\$r $x -> «x: e, r: d ⊢ d») «d» (take 4 «List e»)",
    "foldr (\\$x $k $s -> $k «x: e, s: d ⊢ d») id (take 4 «List e») «d»",
    "let { $f [] $s = «s: d ⊢ d»; $f ($x : $r) $s = $f $r «x: e, s: d ⊢ d» } in $f (take 4 «List e») «d»",
    "let { $f $k $s $t | $k <= (0 :: Int) = $s | otherwise = $f ($k - 1) $t «k: Int, s: d, t: d ⊢ d» } in $f 3 «d» «d»",
    "let { $f 0 = «d»; $f $k = let { $r = $g ($k - 1 :: Int) } in «r: d, k: Int ⊢ d»; $g $k = $f $k } in $f 3",
    "snd (runState (mapM_ (\\$x -> get >>= \\$s -> put «x: e, s: d ⊢ d») (take 4 «List e»)) «d»)",
    "fst (runState (do { $x <- get; put «x: e ⊢ e»; $y <- get; return «x: e, y: e ⊢ d» }) «e»)",
    "runST (do { $r <- newSTRef «d»; forM_ [«e», «e»] (\\$x -> modifySTRef $r (\\$s -> «x: e, s: d ⊢ d»)); readSTRef $r })",
  ),
  ...rules(
    "n",
    "«n» + «n»",
    "«n» - «n»",
    "«n» * 3",
    "negate «n»",
    "abs «n»",
    "signum «n»",
    "sum «List n»",
    "fromIntegral «i»",
  ),
  ...rules(
    "i",
    "«i» * «i» `rem` 340282366920938463463374607431768211297",
    "«i» `div` «i»",
    "«i» `mod` 7",
    "«i» `quot` 2",
  ),
  ...rules(
    "i",
    "«i» `mod` «i»",
    "gcd «i» «i»",
    "«i» .&. «i»",
    "xor «i» «i»",
    "shiftL «i» 31",
    "shiftR «i» 3",
    "round «Double»",
  ),
  ...rules(
    "Int",
    "length «List d»",
    "fromEnum «Char»",
    "size «Tree d»",
    "weight «Shape»",
    "width «Shape»",
    "«Int» * «Int»",
  ),
  ...rules("Double", "«Double» / (abs «Double» + 1)", "sqrt (abs «Double»)"),
  ...rules(
    "Bool",
    "«d» == «d»",
    "«d» < «d»",
    "«Bool» && «Bool»",
    "«Bool» || «Bool»",
    "even «i»",
    "any «Fun d Bool» «List d»",
  ),
  ...rules("Colour", "succ «Colour»", "toEnum («Int» `mod` 3)"),
  ...rules("Shape", "«Shape» { width = «Int» }"),
  ...rules("List Char", "take 12 (show «d»)", "describe «Tree d»", "describe «Shape»"),
  ...rules("List n", "take 5 (iterate (+ «n») «n»)"),
  ...rules("List i", "take 5 [«i» .. «i»]", "take 5 [«i», «i» ..]"),
  ...rules(
    "List d",
    "«d» : «List d»",
    "take 8 («List d» ++ «List d»)",
    "map «Fun e d» «List e»",
    "filter «Fun d Bool» «List d»",
    "reverse «List d»",
    "takeWhile «Fun d Bool» (dropWhile «Fun d Bool» «List d»)",
    "take 8 (concatMap «Fun e List d» «List e»)",
    "[«k: Int, j: Int ⊢ d» | $k <- [1 .. 3 :: Int], $j <- [$k .. 3], «k: Int, j: Int ⊢ Bool»]",
    "map snd (filter («Fun Int Bool» . fst) (zip [0 ..] «List d»))",
    "take 5 (scanl (\\$s $x -> «x: e, s: d ⊢ d») «d» «List e»)",
    "zipWith (\\$x $y -> «x: d, y: e ⊢ d») «List d» «List e»",
    "take 8 [«x: d, y: e ⊢ d» | $x <- «List d», «x: d ⊢ Bool», Just $y <- «x: d ⊢ List Maybe e»]",
    "let { $l = «d» : map «Fun d d» $l } in take 4 $l",
    "foldr (:) [] «Tree d»",
  ),
  ...rules(
    "Maybe d",
    "do { $x <- «Maybe e»; [$y] <- «Maybe List d»; return «x: e, y: d ⊢ d» }",
    "lookup «e» «List Pair e d»",
  ),
  ...rules("Maybe List d", "mapM «Fun e Maybe d» «List e»"),
  ...rules("Tree d", "foldr insert Leaf (take 5 «List d»)", "fmap «Fun e d» «Tree e»"),
  ...rules("Fun d e", "«Fun d e» . «Fun d d»", "const «e»", "(\\$x $y -> «x: e, y: d ⊢ e») «e»"),
];

export const STATEMENTS: readonly string[] = [
  "check «d»",
  "check «d»",
  "check «n»",
  "guarded (do { $r <- newIORef «d»; modifyIORef' $r «Fun d d»; readIORef $r >>= check })",
  "guarded (forM_ (take 3 «List d») (\\$x -> when «x: d ⊢ Bool» (check «x: d ⊢ e»)))",
  'guarded (putStrLn "first" >> evaluate «d» >> putStrLn "second")',
  'guarded (let { $x = «d»; $m = putStrLn "act" } in $m >> ($x `seq` $m))',
];

/** GHC leaves open which of several exceptions is raised, so a program only says that one was. */
export const PREAMBLE = `{-# LANGUAGE BangPatterns, DeriveFoldable, DeriveFunctor, ScopedTypeVariables #-}
{-# OPTIONS_GHC -w #-}
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.Bits
import Data.IORef
import Data.Int
import Data.List (foldl')
import Data.STRef
import Data.Word

data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum)
data Shape = Dot | Circle !Int | Box { width :: Int, label :: String } deriving (Eq, Ord, Show)
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show, Functor, Foldable)
newtype Age = Age Int deriving (Eq, Ord, Show)
newtype State s a = State { runState :: s -> (a, s) }

instance Functor (State s) where fmap = liftM
instance Applicative (State s) where { pure x = State (\\s -> (x, s)); (<*>) = ap }
instance Monad (State s) where m >>= f = State (\\s -> let (x, s') = runState m s in runState (f x) s')
get = State (\\s -> (s, s))
put s = State (const ((), s))

class Show a => Sized a where
  size, weight :: a -> Int
  weight x = 2 * size x
  describe :: a -> String
  describe x = take 6 (show x) ++ show (weight x)
instance Sized Shape where { size _ = 1; weight s = length (show s) }
instance Show a => Sized (Tree a) where size = length

insert x Leaf = Node Leaf x Leaf
insert x (Node l y r) = if x < y then Node (insert x l) y r else Node l y (insert x r)

guarded :: IO () -> IO ()
guarded action = action \`catch\` \\(_ :: SomeException) -> putStrLn "bottom"

check :: Show a => a -> IO ()
check x = guarded (evaluate (foldr seq () (show x)) >> print x)
`;
