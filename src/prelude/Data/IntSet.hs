-- | "Data.Set" at the type 'Int'.
module Data.IntSet (IntSet, Key, module Data.IntSet) where

import Data.Coerce (coerce)
import qualified Data.Foldable as Foldable
import Data.IntSet.Internal
import Data.Maybe (fromMaybe)
import qualified Data.Set as Set
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

(\\), difference, intersection, union :: IntSet -> IntSet -> IntSet
IntSet left \\ IntSet right = IntSet (left Set.\\ right)
difference (IntSet left) (IntSet right) = IntSet (Set.difference left right)
intersection (IntSet left) (IntSet right) = IntSet (Set.intersection left right)
union (IntSet left) (IntSet right) = IntSet (Set.union left right)

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f key (IntSet set) = IntSet <$> Set.alterF f key set

delete, insert :: Key -> IntSet -> IntSet
delete key (IntSet set) = IntSet (Set.delete key set)
insert key (IntSet set) = IntSet (Set.insert key set)

deleteFindMax, deleteFindMin :: IntSet -> (Key, IntSet)
deleteFindMax set = fromMaybe (error "deleteFindMax: empty set has no maximal element") (maxView set)
deleteFindMin set = fromMaybe (error "deleteFindMin: empty set has no minimal element") (minView set)

deleteMax, deleteMin :: IntSet -> IntSet
deleteMax (IntSet set) = IntSet (Set.deleteMax set)
deleteMin (IntSet set) = IntSet (Set.deleteMin set)

disjoint, isProperSubsetOf, isSubsetOf :: IntSet -> IntSet -> Bool
disjoint (IntSet left) (IntSet right) = Set.disjoint left right
isProperSubsetOf (IntSet left) (IntSet right) = Set.isProperSubsetOf left right
isSubsetOf (IntSet left) (IntSet right) = Set.isSubsetOf left right

elems, toAscList, toDescList, toList :: IntSet -> [Key]
elems (IntSet set) = Set.elems set
toAscList (IntSet set) = Set.toAscList set
toDescList (IntSet set) = Set.toDescList set
toList (IntSet set) = Set.toList set

empty :: IntSet
empty = IntSet Set.empty

filter :: (Key -> Bool) -> IntSet -> IntSet
filter f (IntSet set) = IntSet (Set.filter f set)

findMax, findMin :: IntSet -> Key
findMax (IntSet set) = fromMaybe (error "findMax: empty set has no maximal element") (Set.lookupMax set)
findMin (IntSet set) = fromMaybe (error "findMin: empty set has no minimal element") (Set.lookupMin set)

fold, foldr, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
fold f x (IntSet set) = Set.fold f x set
foldr f x (IntSet set) = Set.foldr f x set
foldr' f x (IntSet set) = Set.foldr' f x set

foldl, foldl' :: (a -> Key -> a) -> a -> IntSet -> a
foldl f x (IntSet set) = Set.foldl f x set
foldl' f x (IntSet set) = Set.foldl' f x set

fromAscList, fromDistinctAscList, fromList :: [Key] -> IntSet
fromAscList xs = IntSet (Set.fromAscList xs)
fromDistinctAscList xs = IntSet (Set.fromDistinctAscList xs)
fromList xs = IntSet (Set.fromList xs)

lookupGE, lookupGT, lookupLE, lookupLT :: Key -> IntSet -> Maybe Key
lookupGE key (IntSet set) = Set.lookupGE key set
lookupGT key (IntSet set) = Set.lookupGT key set
lookupLE key (IntSet set) = Set.lookupLE key set
lookupLT key (IntSet set) = Set.lookupLT key set

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f (IntSet set) = IntSet (Set.map f set)
mapMonotonic f (IntSet set) = IntSet (Set.mapMonotonic f set)

maxView, minView :: IntSet -> Maybe (Key, IntSet)
maxView (IntSet set) = coerce (Set.maxView set)
minView (IntSet set) = coerce (Set.minView set)

member, notMember :: Key -> IntSet -> Bool
member key (IntSet set) = Set.member key set
notMember key (IntSet set) = Set.notMember key set

null :: IntSet -> Bool
null (IntSet set) = Set.null set

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition f (IntSet set) = coerce (Set.partition f set)

singleton :: Key -> IntSet
singleton key = IntSet (Set.singleton key)

size :: IntSet -> Int
size (IntSet set) = Set.size set

split :: Key -> IntSet -> (IntSet, IntSet)
split key (IntSet set) = coerce (Set.split key set)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember key (IntSet set) = coerce (Set.splitMember key set)

splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet set) = coerce (Set.splitRoot set)

unions :: Foldable f => f IntSet -> IntSet
unions sets = Foldable.foldl' union empty sets
