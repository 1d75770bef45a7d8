-- | The tree behind maps and sets: a search tree in which no subtree has over three times the size of its sibling
-- (Adams, "Implementing Sets Efficiently in a Functional Language"). This module has what does not compare keys.
module Data.Map.Internal where

import Data.Foldable (Foldable (..))
import GHC.Base (liftA3)
import Prelude hiding (drop, take)

data Map k a = Bin !Int !k a !(Map k a) !(Map k a) | Tip

size :: Map k a -> Int
size Tip = 0
size (Bin n _ _ _ _) = n

singleton :: k -> a -> Map k a
singleton k x = Bin 1 k x Tip Tip

-- | Joins subtrees that are in balance.
{-# INLINE bin #-}
bin :: k -> a -> Map k a -> Map k a -> Map k a
bin k x l r = Bin (size l + size r + 1) k x l r

outweighs :: Int -> Int -> Bool
outweighs n m = n > 3 * m && n > 1

-- | Joins subtrees that one insertion or deletion may have put out of balance.
balance :: k -> a -> Map k a -> Map k a -> Map k a
balance !k x !l !r
  | nr `outweighs` nl = rotateLeft k x l r
  | nl `outweighs` nr = rotateRight k x l r
  | otherwise = Bin (nl + nr + 1) k x l r
  where
    !nl = size l
    !nr = size r

rotateLeft, rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft k x l (Bin _ rk rx inner outer)
  | Bin n ik ix il ir <- inner, n >= 2 * size outer = bin ik ix (bin k x l il) (bin rk rx ir outer)
  | otherwise = bin rk rx (bin k x l inner) outer
rotateLeft k x l Tip = bin k x l Tip
rotateRight k x (Bin _ lk lx outer inner) r
  | Bin n ik ix il ir <- inner, n >= 2 * size outer = bin ik ix (bin lk lx outer il) (bin k x ir r)
  | otherwise = bin lk lx outer (bin k x inner r)
rotateRight k x Tip r = bin k x Tip r

-- | Joins subtrees of any sizes.
link :: k -> a -> Map k a -> Map k a -> Map k a
link !k x !l !r
  | Bin n rk rx rl rr <- r, n `outweighs` size l = balance rk rx (link k x l rl) rr
  | Bin n lk lx ll lr <- l, n `outweighs` size r = balance lk lx ll (link k x lr r)
  | otherwise = bin k x l r

-- | Joins subtrees of any sizes, with no entry between them.
append :: Map k a -> Map k a -> Map k a
append Tip r = r
append l r = case lookupMin r of
  Nothing -> l
  Just (k, x) -> link k x l (deleteMin r)

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe k (Just x) l r = link k x l r
linkMaybe _ Nothing l r = append l r

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin Tip = Nothing
lookupMin (Bin _ k x Tip _) = Just (k, x)
lookupMin (Bin _ _ _ l _) = lookupMin l
lookupMax Tip = Nothing
lookupMax (Bin _ k x _ Tip) = Just (k, x)
lookupMax (Bin _ _ _ _ r) = lookupMax r

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin Tip = Tip
deleteMin (Bin _ _ _ Tip r) = r
deleteMin (Bin _ k x l r) = balance k x (deleteMin l) r
deleteMax Tip = Tip
deleteMax (Bin _ _ _ l Tip) = l
deleteMax (Bin _ k x l r) = balance k x l (deleteMax r)

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey m = fmap (\entry -> let !rest = deleteMin m in (entry, rest)) (lookupMin m)
maxViewWithKey m = fmap (\entry -> let !rest = deleteMax m in (entry, rest)) (lookupMax m)

-- | The entry at a position, if there is one.
lookupAt :: Int -> Map k a -> Maybe (k, a)
lookupAt !_ Tip = Nothing
lookupAt i (Bin _ k x l r) = case compare i (size l) of
  LT -> lookupAt i l
  EQ -> Just (k, x)
  GT -> lookupAt (i - size l - 1) r

-- | Changes or removes the entry at a position. The message is for a position out of range.
changeAt :: String -> (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
changeAt message _ !_ Tip = error message
changeAt message f i (Bin _ k x l r) = case compare i (size l) of
  LT -> balance k x (changeAt message f i l) r
  EQ -> linkMaybe k (f k x) l r
  GT -> balance k x l (changeAt message f (i - size l - 1) r)

take, drop :: Int -> Map k a -> Map k a
take i (Bin n k x l r)
  | i >= n = Bin n k x l r
  | i > size l = link k x l (take (i - size l - 1) r)
  | i > 0 = take i l
take _ _ = Tip
drop i (Bin n k x l r)
  | i <= 0 = Bin n k x l r
  | i <= size l = link k x (drop i l) r
  | i < n = drop (i - size l - 1) r
drop _ _ = Tip

{-# INLINE foldrWithKey #-}
foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f end m = go end m
  where
    go rest Tip = rest
    go rest (Bin _ k x l r) = go (f k x (go rest r)) l

{-# INLINE foldrWithKey' #-}
foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' f end m = go end m
  where
    go !acc Tip = acc
    go !acc (Bin _ k x l r) = let !later = go acc r in go (f k x later) l

{-# INLINE foldlWithKey #-}
foldlWithKey :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey f start m = go start m
  where
    go acc Tip = acc
    go acc (Bin _ k x l r) = go (f (go acc l) k x) r

{-# INLINE foldlWithKey' #-}
foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey' f start m = go start m
  where
    go !acc Tip = acc
    go !acc (Bin _ k x l r) = let !earlier = go acc l in go (f earlier k x) r

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey _ Tip = mempty
foldMapWithKey f (Bin 1 k x _ _) = f k x
foldMapWithKey f (Bin _ k x l r) = foldMapWithKey f l `mappend` (f k x `mappend` foldMapWithKey f r)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ Tip = Tip
mapWithKey f (Bin n k x l r) = Bin n k (f k x) (mapWithKey f l) (mapWithKey f r)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Tip = Tip
mapMaybeWithKey f (Bin _ k x l r) = linkMaybe k (f k x) (mapMaybeWithKey f l) (mapMaybeWithKey f r)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey _ Tip = pure Tip
traverseWithKey f (Bin 1 k x _ _) = fmap (singleton k) (f k x)
traverseWithKey f (Bin n k x l r) = liftA3 (flip (Bin n k)) (traverseWithKey f l) (f k x) (traverseWithKey f r)

toAscList :: Map k a -> [(k, a)]
toAscList m = foldrWithKey (\k x rest -> (k, x) : rest) [] m

-- | A tree, and the entries that it did not use.
data Built k a = Built !(Map k a) [(k, a)]

-- | A perfectly balanced tree of the first entries, whose keys must ascend.
fromFirst :: Int -> [(k, a)] -> Built k a
fromFirst 0 entries = Built Tip entries
fromFirst n entries = case fromFirst half entries of
  Built l ((k, x) : later) -> case fromFirst (n - half - 1) later of Built r rest -> Built (Bin n k x l r) rest
  exhausted -> exhausted
  where
    !half = n `quot` 2

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = case fromFirst (length entries) entries of Built m _ -> m

-- | Merges the entries of equal keys that stand together. The function takes the later value first.
combineNeighbours :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineNeighbours f ((k, x) : rest@((k', y) : others))
  | k' == k = combineNeighbours f ((k', f k' y x) : others)
  | otherwise = (k, x) : combineNeighbours f rest
combineNeighbours _ short = short

evaluatedValues :: Map k a -> Map k a
evaluatedValues m = foldlWithKey' (\() _ x -> x `seq` ()) () m `seq` m

evaluatedSecond :: (b, Map k a) -> (b, Map k a)
evaluatedSecond pair = evaluatedValues (snd pair) `seq` pair

evaluatedEntries :: [(k, a)] -> [(k, a)]
evaluatedEntries entries = [entry | entry@(_, !_) <- entries]

evaluatedMaybe :: Maybe a -> Maybe a
evaluatedMaybe value = maybe value (`seq` value) value

instance (Eq k, Eq a) => Eq (Map k a) where
  m == n = size m == size n && toAscList m == toAscList n

instance (Ord k, Ord v) => Ord (Map k v) where
  compare m n = compare (toAscList m) (toAscList n)

instance Functor (Map k) where
  fmap f m = mapWithKey (\_ x -> f x) m

instance Foldable (Map k) where
  foldMap f m = foldMapWithKey (\_ x -> f x) m
  foldr f end m = foldrWithKey (\_ x rest -> f x rest) end m
  foldl f start m = foldlWithKey (\acc _ x -> f acc x) start m
  foldl' f start m = foldlWithKey' (\acc _ x -> f acc x) start m
  length = size
  null m = size m == 0
  maximum m = if null m then error "Data.Foldable.maximum (for Data.Map): empty map" else maximum (toList m)
  minimum m = if null m then error "Data.Foldable.minimum (for Data.Map): empty map" else minimum (toList m)

instance Traversable (Map k) where
  traverse f m = traverseWithKey (\_ x -> f x) m
