{-# LANGUAGE DeriveFunctor, PatternSynonyms, UndecidableInstances, ViewPatterns #-}
-- | Generated functions that can be shrunk and shown. A function is tabulated lazily, and shrinking prunes
-- the table to the arguments that matter (Claessen, "Shrinking and Showing Functions").
module Test.QuickCheck.Function
  ( Fun (..), Function (..), (:->), functionMap, functionShow, functionIntegral, functionRealFrac, functionBoundedEnum
  , functionVoid, applyFun, applyFun2, applyFun3, pattern Fn, pattern Fn2, pattern Fn3
  ) where

import Data.Complex
import Data.Fixed (Fixed, HasResolution)
import Data.Foldable (toList)
import Data.Functor.Const
import Data.Functor.Identity
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List (intercalate, uncons)
import qualified Data.Map as Map
import Data.Monoid
import Data.Ratio
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree (Tree (..))
import Data.Word
import Hasklet.Tuple
import Test.QuickCheck.Arbitrary

data Trie a = Pruned | Leaf a | Fork (Trie a) (Trie a) deriving Functor

graft :: Trie a -> (a -> Trie b) -> Trie b
graft Pruned _ = Pruned
graft (Leaf a) grow = grow a
graft (Fork left right) grow = Fork (graft left grow) (graft right grow)

follow :: [Bool] -> Trie a -> Maybe a
follow (turn : later) (Fork left right) = follow later (if turn then right else left)
follow _ (Leaf a) = Just a
follow _ _ = Nothing

leaves :: Trie a -> [a]
leaves Pruned = []
leaves (Leaf a) = [a]
leaves (Fork left right) = leaves left ++ leaves right

-- | A branch is tried whole before its parts, so the endless ones that a test does not reach are never entered.
prunings :: (a -> [a]) -> Trie a -> [Trie a]
prunings _ Pruned = []
prunings smaller (Leaf a) = Pruned : map Leaf (smaller a)
prunings smaller (Fork left right) =
  Pruned : uncurry Fork `map` liftShrink2 (prunings smaller) (prunings smaller) (left, right)

-- | The way to each argument's entry, and the entries.
data a :-> c = Table {pathTo :: a -> [Bool], entries :: Trie (a, c)} deriving Functor

shownEntries :: (Show a, Show c) => (a :-> c) -> [String]
shownEntries table = [show a ++ "->" ++ show c | (a, c) <- leaves (entries table)]

braced :: [String] -> String
braced items = "{" ++ intercalate ", " items ++ "}"

instance (Show a, Show b) => Show (a :-> b) where
  show = braced . shownEntries

instance (Function a, CoArbitrary a, Arbitrary b) => Arbitrary (a :-> b) where
  arbitrary = function <$> arbitrary
  shrink table = Table (pathTo table) <$> prunings (traverse shrink) (entries table)

class Function a where
  function :: (a -> b) -> a :-> b

-- | Tabulates a function, given the way to each argument and all the arguments.
over :: (a -> [Bool]) -> Trie a -> (a -> c) -> a :-> c
over path arguments f = Table path (fmap (\a -> (a, f a)) arguments)

domain :: Function a => (a -> [Bool], Trie a)
domain = let table = function id in (pathTo table, fst <$> entries table)

functionMap :: Function b => (a -> b) -> (b -> a) -> (a -> c) -> a :-> c
functionMap to from = let (path, arguments) = domain in over (path . to) (from <$> arguments)

functionShow :: (Show a, Read a) => (a -> c) -> a :-> c
functionShow = functionMap show read

functionIntegral :: Integral a => (a -> b) -> a :-> b
functionIntegral = functionMap toInteger fromInteger

functionRealFrac :: RealFrac a => (a -> b) -> a :-> b
functionRealFrac = functionMap toRational fromRational

functionBoundedEnum :: (Eq a, Bounded a, Enum a) => (a -> b) -> a :-> b
functionBoundedEnum = over (\a -> map (/= a) values) (foldr (Fork . Leaf) Pruned values)
  where
    values = [minBound ..]

functionVoid :: (forall b. void -> b) -> void :-> c
functionVoid absurd = Table absurd Pruned

instance Function () where
  function = over (const []) (Leaf ())

instance (Function a, Function b) => Function (Either a b) where
  function = over (either ((False :) . toLeft) ((True :) . toRight)) (Fork (Left <$> lefts) (Right <$> rights))
    where
      (toLeft, lefts) = domain
      (toRight, rights) = domain

instance (Function a, Function b) => Function (a, b) where
  function = over (\(a, b) -> toFirst a ++ toSecond b) (graft firsts (\a -> (a,) <$> seconds))
    where
      (toFirst, firsts) = domain
      (toSecond, seconds) = domain

instance Function a => Function (Maybe a) where
  function = functionMap (maybe (Left ()) Right) (either (const Nothing) Just)

instance Function a => Function [a] where
  function = functionMap uncons (maybe [] (uncurry (:)))

instance Function a => Function (Tree a) where
  function = functionMap (\(Node x children) -> (x, children)) (uncurry Node)

-- | A sign, and then digits of a base two without zero, so that each number has one path.
instance Function Integer where
  function =
    functionMap (\n -> (n < 0, digits (if n < 0 then -1 - n else n))) (\(isNegative, ds) -> signed isNegative ds)
    where
      digits :: Integer -> [Bool]
      digits n = if n == 0 then [] else even n : digits ((n - 1) `div` 2)
      signed isNegative = (if isNegative then (-1 -) else id) . foldr (\isTwo n -> 2 * n + if isTwo then 2 else 1) 0

instance (Integral a, Function a) => Function (Ratio a) where
  function = functionMap (\x -> (numerator x, denominator x)) (uncurry (%))

instance (RealFloat a, Function a) => Function (Complex a) where
  function = functionMap (\(x :+ y) -> (x, y)) (uncurry (:+))

instance Function Bool where function = functionBoundedEnum
instance Function Ordering where function = functionBoundedEnum
instance Function Char where function = functionMap fromEnum toEnum
instance Function Int where function = functionIntegral
instance Function Word where function = functionIntegral
instance Function Int8 where function = functionIntegral
instance Function Int16 where function = functionIntegral
instance Function Int32 where function = functionIntegral
instance Function Int64 where function = functionIntegral
instance Function Word8 where function = functionIntegral
instance Function Word16 where function = functionIntegral
instance Function Word32 where function = functionIntegral
instance Function Word64 where function = functionIntegral
instance Function Double where function = functionRealFrac
instance Function Float where function = functionRealFrac
instance HasResolution a => Function (Fixed a) where function = functionRealFrac
instance Function a => Function (Identity a) where function = functionMap runIdentity Identity
instance Function a => Function (Sum a) where function = functionMap getSum Sum
instance Function a => Function (Product a) where function = functionMap getProduct Product
instance Function a => Function (Dual a) where function = functionMap getDual Dual
instance Function a => Function (First a) where function = functionMap getFirst First
instance Function a => Function (Last a) where function = functionMap getLast Last
instance Function a => Function (Const a b) where function = functionMap getConst Const
instance Function (f a) => Function (Alt f a) where function = functionMap getAlt Alt
instance Function All where function = functionMap getAll All
instance Function Any where function = functionMap getAny Any
instance Function a => Function (Seq.Seq a) where function = functionMap toList Seq.fromList
instance (Ord a, Function a) => Function (Set.Set a) where function = functionMap toList Set.fromList
instance (Ord a, Function a, Function b) => Function (Map.Map a b) where function = functionMap Map.toList Map.fromList
instance Function a => Function (IntMap.IntMap a) where function = functionMap IntMap.toList IntMap.fromList
instance Function IntSet.IntSet where function = functionMap IntSet.toList IntSet.fromList

instance (Function a, Function b, Function c) => Function (a, b, c) where
  function = functionMap peel3 unpeel3

instance (Function a, Function b, Function c, Function d) => Function (a, b, c, d) where
  function = functionMap peel4 unpeel4

instance (Function a, Function b, Function c, Function d, Function e) => Function (a, b, c, d, e) where
  function = functionMap peel5 unpeel5

instance (Function a, Function b, Function c, Function d, Function e, Function f) => Function (a, b, c, d, e, f) where
  function = functionMap peel6 unpeel6

instance (Function a, Function b, Function c, Function d, Function e, Function f, Function g)
    => Function (a, b, c, d, e, f, g) where
  function = functionMap peel7 unpeel7

-- | Only a table that has been shrunk to the end is known to be finite.
data Shrunk = Shrunk | NotShrunk

-- | A table with a result for the arguments that it lacks, and the same as a function.
data Fun a b = Fun (a :-> b, b, Shrunk) (a -> b) deriving Functor

tabulated :: (a :-> b) -> b -> Shrunk -> Fun a b
tabulated table fallback state =
  Fun (table, fallback, state) (\a -> maybe fallback snd (follow (pathTo table a) (entries table)))

instance (Show a, Show b) => Show (Fun a b) where
  show (Fun (_, _, NotShrunk) _) = "<fun>"
  show (Fun (table, fallback, Shrunk) _) = braced (shownEntries table ++ ["_->" ++ show fallback])

instance (Function a, CoArbitrary a, Arbitrary b) => Arbitrary (Fun a b) where
  arbitrary = tabulated <$> arbitrary <*> arbitrary <*> pure NotShrunk
  shrink (Fun (table, fallback, state) _) =
    [tabulated table' fallback' state | (table', fallback') <- shrink (table, fallback)]
      ++ [tabulated table fallback Shrunk | NotShrunk <- [state]]

applyFun :: Fun a b -> a -> b
applyFun (Fun _ f) = f

applyFun2 :: Fun (a, b) c -> a -> b -> c
applyFun2 = curry . applyFun

applyFun3 :: Fun (a, b, c) d -> a -> b -> c -> d
applyFun3 f a b c = applyFun f (a, b, c)

pattern Fn :: (a -> b) -> Fun a b
pattern Fn f <- (applyFun -> f)

pattern Fn2 :: (a -> b -> c) -> Fun (a, b) c
pattern Fn2 f <- (applyFun2 -> f)

pattern Fn3 :: (a -> b -> c -> d) -> Fun (a, b, c) d
pattern Fn3 f <- (applyFun3 -> f)
