module Data.Set.Internal where

import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Data.Map.Internal (Map)
import qualified Data.Map.Internal as Map
import qualified Data.Map.Operations as Map
import qualified Data.Map.Search as Map
import Data.Maybe (fromMaybe)
import Data.Semigroup.Internal (stimesIdempotentMonoid)
import GHC.Base (Semigroup (..))
import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)

newtype Set a = Set (Map a ())

fromList :: Ord a => [a] -> Set a
fromList xs = Set (Map.fromList [(x, ()) | x <- xs])

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set m) = fst <$> Map.lookupMin m
lookupMax (Set m) = fst <$> Map.lookupMax m

findMin, findMax :: Set a -> a
findMin set = fromMaybe (error "Set.findMin: empty set has no minimal element") (lookupMin set)
findMax set = fromMaybe (error "Set.findMax: empty set has no maximal element") (lookupMax set)

instance Eq a => Eq (Set a) where
  s == t = length s == length t && toList s == toList t

instance Ord a => Ord (Set a) where
  compare s t = compare (toList s) (toList t)

instance Ord a => Semigroup (Set a) where
  Set s <> Set t = Set (Map.union s t)
  stimes = stimesIdempotentMonoid

instance Ord a => Monoid (Set a) where
  mempty = Set Map.Tip
  mconcat sets = foldl' (<>) mempty sets

instance Show a => Show (Set a) where
  showsPrec context set = showsApplied context "fromList" (toList set)

instance (Read a, Ord a) => Read (Set a) where
  readPrec = readApplied "fromList" fromList

instance Foldable Set where
  foldMap f (Set m) = Map.foldMapWithKey (\x _ -> f x) m
  foldr f end (Set m) = Map.foldrWithKey (\x _ rest -> f x rest) end m
  foldr' f end (Set m) = Map.foldrWithKey' (\x _ rest -> f x rest) end m
  foldl f start (Set m) = Map.foldlWithKey (\acc x _ -> f acc x) start m
  foldl' f start (Set m) = Map.foldlWithKey' (\acc x _ -> f acc x) start m
  toList (Set m) = Map.keys m
  length (Set m) = Map.size m
  null (Set m) = Map.null m
  minimum = findMin
  maximum = findMax

instance Eq1 Set where
  liftEq same xs ys = length xs == length ys && liftEq same (toList xs) (toList ys)

instance Ord1 Set where
  liftCompare order xs ys = liftCompare order (toList xs) (toList ys)

instance Show1 Set where
  liftShowsPrec _ items context xs = showsUnaryWith (const items) "fromList" context (toList xs)
