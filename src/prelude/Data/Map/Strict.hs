-- | The same maps as "Data.Map.Lazy", with operations that evaluate each value they store.
module Data.Map.Strict (module Data.Map.Operations, module Data.Map.Strict, keysSet, restrictKeys, withoutKeys) where

import qualified Data.Foldable as Foldable
import Data.Map.Internal (Map (..), balance, evaluatedEntries, evaluatedMaybe, evaluatedSecond, evaluatedValues)
import Data.Map.Lazy (keysSet, restrictKeys, withoutKeys)
import qualified Data.Map.Lazy as Lazy
import Data.Map.Operations
import Data.Set.Internal (Set)
import Prelude hiding (lookup, map)

singleton :: k -> a -> Map k a
singleton k !x = Lazy.singleton k x

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f set = evaluatedValues (Lazy.fromSet f set)

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = Lazy.fromList (evaluatedEntries entries)

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = Foldable.foldl' (\m (k, x) -> insertWith f k x m) Tip entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = Foldable.foldl' (\m (k, x) -> insertWithKey f k x m) Tip entries

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = evaluatedValues (Lazy.fromAscList entries)
fromDescList entries = evaluatedValues (Lazy.fromDescList entries)

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f entries = evaluatedValues (Lazy.fromAscListWith f entries)
fromDescListWith f entries = evaluatedValues (Lazy.fromDescListWith f entries)

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f entries = evaluatedValues (Lazy.fromAscListWithKey f entries)
fromDescListWithKey f entries = evaluatedValues (Lazy.fromDescListWithKey f entries)

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList entries = evaluatedValues (Lazy.fromDistinctAscList entries)
fromDistinctDescList entries = evaluatedValues (Lazy.fromDistinctDescList entries)

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key !new m = Lazy.insert key new m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ !key new Tip = singleton key new
insertWith f key new (Bin n k x l r) = case compare key k of
  LT -> balance k x (insertWith f key new l) r
  EQ -> let !combined = f new x in Bin n key combined l r
  GT -> balance k x l (insertWith f key new r)

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key new m = insertWith (f key) key new m

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key new m = let !updated = insertWithKey f key new m in (lookup key m, updated)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key m = Lazy.update (\x -> Just $! f x) key m

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key m = Lazy.updateWithKey (\k x -> Just $! f k x) key m

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f key m = Lazy.update (evaluatedMaybe . f) key m

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key m = Lazy.updateWithKey (\k -> evaluatedMaybe . f k) key m

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key m = Lazy.updateLookupWithKey (\k -> evaluatedMaybe . f k) key m

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key m = Lazy.alter (evaluatedMaybe . f) key m

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key m = Lazy.alterF (fmap evaluatedMaybe . f) key m

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = Lazy.updateAt (\k -> evaluatedMaybe . f k)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = Lazy.updateMin (evaluatedMaybe . f)
updateMax f = Lazy.updateMax (evaluatedMaybe . f)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f = Lazy.updateMinWithKey (\k -> evaluatedMaybe . f k)
updateMaxWithKey f = Lazy.updateMaxWithKey (\k -> evaluatedMaybe . f k)

mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey common = Lazy.mergeWithKey (\k x -> evaluatedMaybe . common k x)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f left right = unionWithKey (const f) left right

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f left right = Lazy.mergeWithKey (\k x y -> Just $! f k x y) id id left right

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f maps = Foldable.foldl' (unionWith f) Tip maps

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = Lazy.differenceWith (\x -> evaluatedMaybe . f x)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = Lazy.differenceWithKey (\k x -> evaluatedMaybe . f k x)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f left right = evaluatedValues (Lazy.intersectionWith f left right)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f left right = evaluatedValues (Lazy.intersectionWithKey f left right)

map :: (a -> b) -> Map k a -> Map k b
map f m = mapWithKey (const f) m

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ Tip = Tip
mapWithKey f (Bin n k x l r) = let !y = f k x in Bin n k y (mapWithKey f l) (mapWithKey f r)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f m = evaluatedValues <$> Lazy.traverseWithKey f m

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f m = evaluatedValues <$> Lazy.traverseMaybeWithKey f m

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum f start m = evaluatedSecond (Lazy.mapAccum f start m)

mapAccumWithKey, mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey f start m = evaluatedSecond (Lazy.mapAccumWithKey f start m)
mapAccumRWithKey f start m = evaluatedSecond (Lazy.mapAccumRWithKey f start m)

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toAscList m]

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = evaluatedValues (Lazy.mapMaybe f m)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = evaluatedValues (Lazy.mapMaybeWithKey f m)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = mapEitherWithKey (const f) m

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = case Lazy.mapEitherWithKey f m of
  halves@(lefts, rights) -> evaluatedValues lefts `seq` evaluatedValues rights `seq` halves
