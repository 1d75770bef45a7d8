-- | What "Data.IntMap.Lazy" and "Data.IntMap.Strict" share: the operations that make no new values.
module Data.IntMap.Operations (IntMap, Key, module Data.IntMap.Operations) where

import Data.Coerce (coerce)
import qualified Data.Foldable as Foldable
import Data.IntMap.Internal
import Data.IntSet.Internal (IntSet (..))
import qualified Data.Map.Lazy as Map
import Data.Maybe (fromMaybe)
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !, !?, \\

(!) :: IntMap a -> Key -> a
m ! key = fromMaybe (error ("IntMap.!: key " ++ show key ++ " is not an element of the map")) (lookup key m)

(!?) :: IntMap a -> Key -> Maybe a
IntMap m !? key = m Map.!? key

(\\), difference, intersection :: IntMap a -> IntMap b -> IntMap a
IntMap left \\ IntMap right = IntMap (left Map.\\ right)
difference (IntMap left) (IntMap right) = IntMap (Map.difference left right)
intersection (IntMap left) (IntMap right) = IntMap (Map.intersection left right)

assocs, toAscList, toDescList, toList :: IntMap a -> [(Key, a)]
assocs (IntMap m) = Map.assocs m
toAscList (IntMap m) = Map.toAscList m
toDescList (IntMap m) = Map.toDescList m
toList (IntMap m) = Map.toList m

compose :: IntMap c -> IntMap Int -> IntMap c
compose (IntMap left) (IntMap right) = IntMap (Map.compose left right)

delete :: Key -> IntMap a -> IntMap a
delete key (IntMap m) = IntMap (Map.delete key m)

deleteFindMax, deleteFindMin :: IntMap a -> ((Key, a), IntMap a)
deleteFindMax m = fromMaybe (error "deleteFindMax: empty map has no maximal element", m) (maxViewWithKey m)
deleteFindMin m = fromMaybe (error "deleteFindMin: empty map has no minimal element", m) (minViewWithKey m)

deleteMax, deleteMin :: IntMap a -> IntMap a
deleteMax (IntMap m) = IntMap (Map.deleteMax m)
deleteMin (IntMap m) = IntMap (Map.deleteMin m)

disjoint :: IntMap a -> IntMap b -> Bool
disjoint (IntMap left) (IntMap right) = Map.disjoint left right

elems :: IntMap a -> [a]
elems (IntMap m) = Map.elems m

empty :: IntMap a
empty = IntMap Map.empty

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter f (IntMap m) = IntMap (Map.filter f m)

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey f (IntMap m) = IntMap (Map.filterWithKey f m)

findMax, findMin :: IntMap a -> (Key, a)
findMax m = fromMaybe (error "findMax: empty map has no maximal element") (lookupMax m)
findMin m = fromMaybe (error "findMin: empty map has no minimal element") (lookupMin m)

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault x key (IntMap m) = Map.findWithDefault x key m

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f (IntMap m) = Map.foldMapWithKey f m

foldl, foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldl f x (IntMap m) = Map.foldl f x m
foldl' f x (IntMap m) = Map.foldl' f x m

foldlWithKey, foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey f x (IntMap m) = Map.foldlWithKey f x m
foldlWithKey' f x (IntMap m) = Map.foldlWithKey' f x m

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr f x (IntMap m) = Map.foldr f x m
foldr' f x (IntMap m) = Map.foldr' f x m

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f x (IntMap m) = Map.foldrWithKey f x m
foldrWithKey' f x (IntMap m) = Map.foldrWithKey' f x m

isProperSubmapOf, isSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isProperSubmapOf (IntMap left) (IntMap right) = Map.isProperSubmapOf left right
isSubmapOf (IntMap left) (IntMap right) = Map.isSubmapOf left right

isProperSubmapOfBy, isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isProperSubmapOfBy f (IntMap left) (IntMap right) = Map.isProperSubmapOfBy f left right
isSubmapOfBy f (IntMap left) (IntMap right) = Map.isSubmapOfBy f left right

keys :: IntMap a -> [Key]
keys (IntMap m) = Map.keys m

keysSet :: IntMap a -> IntSet
keysSet (IntMap m) = IntSet (Map.keysSet m)

lookup :: Key -> IntMap a -> Maybe a
lookup key (IntMap m) = Map.lookup key m

lookupGE, lookupGT, lookupLE, lookupLT :: Key -> IntMap a -> Maybe (Key, a)
lookupGE key (IntMap m) = Map.lookupGE key m
lookupGT key (IntMap m) = Map.lookupGT key m
lookupLE key (IntMap m) = Map.lookupLE key m
lookupLT key (IntMap m) = Map.lookupLT key m

lookupMax, lookupMin :: IntMap a -> Maybe (Key, a)
lookupMax (IntMap m) = Map.lookupMax m
lookupMin (IntMap m) = Map.lookupMin m

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f (IntMap m) = IntMap (Map.mapKeys f m)
mapKeysMonotonic f (IntMap m) = IntMap (Map.mapKeysMonotonic f m)

maxView, minView :: IntMap a -> Maybe (a, IntMap a)
maxView (IntMap m) = coerce (Map.maxView m)
minView (IntMap m) = coerce (Map.minView m)

maxViewWithKey, minViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
maxViewWithKey (IntMap m) = coerce (Map.maxViewWithKey m)
minViewWithKey (IntMap m) = coerce (Map.minViewWithKey m)

member, notMember :: Key -> IntMap a -> Bool
member key (IntMap m) = Map.member key m
notMember key (IntMap m) = Map.notMember key m

null :: IntMap a -> Bool
null (IntMap m) = Map.null m

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition f (IntMap m) = coerce (Map.partition f m)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey f (IntMap m) = coerce (Map.partitionWithKey f m)

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys (IntMap m) (IntSet set) = IntMap (Map.restrictKeys m set)
withoutKeys (IntMap m) (IntSet set) = IntMap (Map.withoutKeys m set)

size :: IntMap a -> Int
size (IntMap m) = Map.size m

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split key (IntMap m) = coerce (Map.split key m)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup key (IntMap m) = coerce (Map.splitLookup key m)

splitRoot :: IntMap a -> [IntMap a]
splitRoot (IntMap m) = coerce (Map.splitRoot m)

union :: IntMap a -> IntMap a -> IntMap a
union (IntMap left) (IntMap right) = IntMap (Map.union left right)

unions :: Foldable f => f (IntMap a) -> IntMap a
unions maps = Foldable.foldl' union empty maps
