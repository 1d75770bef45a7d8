module Data.Bifoldable
  ( Bifoldable (..), bifoldr', bifoldr1, bifoldrM, bifoldl', bifoldl1, bifoldlM, bitraverse_, bifor_, bimapM_, biforM_
  , bimsum, biasum, bisequenceA_, bisequence_, biList, bilength, binull, bielem, binotElem, bifind, bisum, biproduct
  , bimaximum, biminimum, bimaximumBy, biminimumBy, biconcat, biconcatMap, biand, bior, biany, biall
  ) where

import Data.Foldable
import Data.Functor.Const
import Data.Map.Internal (Map, foldMapWithKey)
import Data.Monoid
import Data.Semigroup (Arg (..))
import GHC.Base (Alternative)

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  {-# MINIMAL bifoldr | bifoldMap #-}
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr (\x rest -> f x <> rest) (\y rest -> g y <> rest) mempty
  bifoldr f g end items = bifoldMap (Endo . f) (Endo . g) items `appEndo` end
  bifoldl f g start items = bifoldr (\x next acc -> next (f acc x)) (\y next acc -> next (g acc y)) id items start

instance Bifoldable (,) where
  bifoldMap f g ~(a, b) = f a <> g b

instance Bifoldable ((,,) x) where
  bifoldMap f g ~(_, a, b) = f a <> g b

instance Bifoldable ((,,,) x y) where
  bifoldMap f g ~(_, _, a, b) = f a <> g b

instance Bifoldable ((,,,,) x y z) where
  bifoldMap f g ~(_, _, _, a, b) = f a <> g b

instance Bifoldable ((,,,,,) x y z w) where
  bifoldMap f g ~(_, _, _, _, a, b) = f a <> g b

instance Bifoldable ((,,,,,,) x y z w v) where
  bifoldMap f g ~(_, _, _, _, _, a, b) = f a <> g b

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ = f . getConst

instance Bifoldable Arg where
  bifoldMap f g (Arg a b) = f a <> g b

instance Bifoldable Map where
  bifoldMap f g = foldMapWithKey (\k x -> f k <> g x)

sides :: Bifoldable t => t a b -> [Either a b]
sides = bifoldr ((:) . Left) ((:) . Right) []

bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' f g end = foldr' (either f g) end . sides

bifoldl' :: Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl' f g start = foldl' (\acc -> either (f acc) (g acc)) start . sides

bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g end = foldrM (either f g) end . sides

bifoldlM :: (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldlM f g start = foldlM (\acc -> either (f acc) (g acc)) start . sides

someOf :: Bifoldable t => String -> t a a -> [a]
someOf function items = if binull items then error (function ++ ": empty structure") else biList items

bifoldr1, bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 f = foldr1 f . someOf "bifoldr1"
bifoldl1 f = foldl1 f . someOf "bifoldl1"

bimaximum, biminimum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum = foldr1 (\x y -> if x >= y then x else y) . someOf "bimaximum"
biminimum = foldr1 (\x y -> if x <= y then x else y) . someOf "biminimum"

bimaximumBy, biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy order = bifoldr1 (\x y -> if order x y == GT then x else y)
biminimumBy order = bifoldr1 (\x y -> if order x y == GT then y else x)

biand, bior :: Bifoldable t => t Bool Bool -> Bool
biand = biall id id
bior = biany id id

biasum, bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum = asum . biList
bimsum = biasum

biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat = bifold

bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind test = find test . biList

biList :: Bifoldable t => t a a -> [a]
biList = bifoldr (:) (:) []

bilength :: Bifoldable t => t a b -> Int
bilength = getSum . bifoldMap (const 1) (const 1)

binull :: Bifoldable t => t a b -> Bool
binull = biall (const False) (const False)

bielem, binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem x = elem x . biList
binotElem x = not . bielem x

bisum, biproduct :: (Bifoldable t, Num a) => t a a -> a
bisum = sum . biList
biproduct = product . biList

biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap = bifoldMap

biany, biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany p q = getAny . bifoldMap (Any . p) (Any . q)
biall p q = getAll . bifoldMap (All . p) (All . q)

bitraverse_, bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr (\x rest -> f x *> rest) (\y rest -> g y *> rest) (pure ())
bimapM_ = bitraverse_

bifor_, biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ items f g = bitraverse_ f g items
biforM_ = bifor_

bisequence_, bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id
bisequenceA_ = bisequence_
