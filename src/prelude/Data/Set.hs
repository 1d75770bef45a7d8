module Data.Set (module Data.Set, Set, fromList, lookupMin, lookupMax, findMin, findMax) where

import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Data.Map.Internal (append, changeAt, lookupAt)
import qualified Data.Map.Lazy as Map
import Data.Maybe (fromMaybe)
import Data.Set.Internal
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

empty :: Set a
empty = Set Map.empty

singleton :: a -> Set a
singleton x = Set (Map.singleton x ())

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList (List.map head (List.group xs))
fromDescList xs = fromDistinctDescList (List.map head (List.group xs))

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList xs = Set (Map.fromDistinctAscList [(x, ()) | x <- xs])
fromDistinctDescList xs = fromDistinctAscList (reverse xs)

powerSet :: Set a -> Set (Set a)
powerSet set = fromDistinctAscList (List.map fromDistinctAscList ([] : foldr startingWith [] set))
  where
    startingWith x later = [x] : List.map (x :) later ++ later

insert, delete :: Ord a => a -> Set a -> Set a
insert x (Set m) = Set (Map.insert x () m)
delete x (Set m) = Set (Map.delete x m)

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x set = fmap (\wanted -> if wanted == present then set else (if wanted then insert else delete) x set) (f present)
  where
    present = member x set

member, notMember :: Ord a => a -> Set a -> Bool
member x (Set m) = Map.member x m
notMember x set = not (member x set)

lookupLT, lookupLE, lookupGT, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x (Set m) = fst <$> Map.lookupLT x m
lookupLE x (Set m) = fst <$> Map.lookupLE x m
lookupGT x (Set m) = fst <$> Map.lookupGT x m
lookupGE x (Set m) = fst <$> Map.lookupGE x m

null :: Set a -> Bool
null (Set m) = Map.null m

size :: Set a -> Int
size (Set m) = Map.size m

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set s) (Set t) = Map.isSubmapOf s t
isProperSubsetOf (Set s) (Set t) = Map.isProperSubmapOf s t
disjoint (Set s) (Set t) = Map.disjoint s t

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union (Set s) (Set t) = Set (Map.union s t)
difference (Set s) (Set t) = Set (Map.difference s t)
s \\ t = difference s t
intersection (Set s) (Set t) = Set (Map.intersection s t)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Foldable.foldl' union empty sets

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct s t = fromDistinctAscList [(x, y) | x <- toList s, y <- toList t]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion (Set s) (Set t) = Set (append (Map.mapKeysMonotonic Left s) (Map.mapKeysMonotonic Right t))

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter keep (Set m) = Set (Map.filterWithKey (\x _ -> keep x) m)
takeWhileAntitone test (Set m) = Set (Map.takeWhileAntitone test m)
dropWhileAntitone test (Set m) = Set (Map.dropWhileAntitone test m)

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition test (Set m) = case Map.partitionWithKey (\x _ -> test x) m of (s, t) -> (Set s, Set t)
spanAntitone test (Set m) = case Map.spanAntitone test m of (s, t) -> (Set s, Set t)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x (Set m) = case Map.split x m of (s, t) -> (Set s, Set t)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x (Set m) = case Map.splitLookup x m of (s, found, t) -> (Set s, found == Just (), Set t)

splitRoot :: Set a -> [Set a]
splitRoot (Set m) = List.map Set (Map.splitRoot m)

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set m) = Map.lookupIndex x m

findIndex :: Ord a => a -> Set a -> Int
findIndex x set = fromMaybe (error "Set.findIndex: element is not in the set") (lookupIndex x set)

elemAt :: Int -> Set a -> a
elemAt i (Set m) = maybe (error "Set.elemAt: index out of range") fst (lookupAt i m)

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt i (Set m) = Set (changeAt "Set.deleteAt: index out of range" (\_ _ -> Nothing) i m)
take i (Set m) = Set (Map.take i m)
drop i (Set m) = Set (Map.drop i m)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt i set = (take i set, drop i set)

map :: Ord b => (a -> b) -> Set a -> Set b
map f (Set m) = Set (Map.mapKeys f m)

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set m) = Set (Map.mapKeysMonotonic f m)

fold, foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
fold = Foldable.foldr
foldr = Foldable.foldr
foldr' = Foldable.foldr'

foldl, foldl' :: (a -> b -> a) -> a -> Set b -> a
foldl = Foldable.foldl
foldl' = Foldable.foldl'

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set m) = Set (Map.deleteMin m)
deleteMax (Set m) = Set (Map.deleteMax m)

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin set = fromMaybe (error "Set.deleteFindMin: can not return the minimal element of an empty set", set) (minView set)
deleteFindMax set = fromMaybe (error "Set.deleteFindMax: can not return the maximal element of an empty set", set) (maxView set)

minView, maxView :: Set a -> Maybe (a, Set a)
minView (Set m) = fmap (\((x, _), rest) -> (x, Set rest)) (Map.minViewWithKey m)
maxView (Set m) = fmap (\((x, _), rest) -> (x, Set rest)) (Map.maxViewWithKey m)

elems, toList, toAscList, toDescList :: Set a -> [a]
elems = Foldable.toList
toList = Foldable.toList
toAscList = Foldable.toList
toDescList set = foldl (flip (:)) [] set

valid :: Ord a => Set a -> Bool
valid (Set m) = Map.valid m
