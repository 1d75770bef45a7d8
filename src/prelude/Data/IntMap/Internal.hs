{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Data.IntMap.Internal (IntMap (..), Key, unwrapped) where

import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Data.IntSet.Internal (Key)
import Data.Map.Lazy (Map)
import GHC.Base (Semigroup (..))
import GHC.Read (Read (..))

newtype IntMap a = IntMap (Map Key a)
  deriving (Eq, Ord, Eq1, Ord1, Show1, Read1, Functor, Traversable)

unwrapped :: (IntMap a -> IntMap b) -> Map Key a -> Map Key b
unwrapped f m = case f (IntMap m) of IntMap result -> result

instance Semigroup (IntMap a) where
  IntMap left <> IntMap right = IntMap (left <> right)
  stimes n (IntMap m) = IntMap (stimes n m)

instance Monoid (IntMap a) where
  mempty = IntMap mempty
  mconcat maps = foldl' (<>) mempty maps

instance Foldable IntMap where
  foldMap f (IntMap m) = foldMap f m
  foldr f end (IntMap m) = foldr f end m
  foldl' f start (IntMap m) = foldl' f start m
  length (IntMap m) = length m
  maximum (IntMap m) = if null m then error "Data.Foldable.maximum (for Data.IntMap): empty map" else maximum m
  minimum (IntMap m) = if null m then error "Data.Foldable.minimum (for Data.IntMap): empty map" else minimum m

instance Show a => Show (IntMap a) where
  showsPrec context (IntMap m) = showsPrec context m

instance Read e => Read (IntMap e) where
  readPrec = IntMap <$> readPrec
