-- | The operations on the tree behind maps and sets that compare keys.
module Data.Map.Search where

import Data.Foldable (foldl')
import Data.Functor.Classes
import Data.Map.Internal
import Data.Semigroup.Internal (stimesIdempotentMonoid)
import GHC.Base (Semigroup (..))
import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)
import Prelude hiding (lookup)

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ Tip = Nothing
lookup key (Bin _ k x l r) = case compare key k of
  LT -> lookup key l
  EQ -> Just x
  GT -> lookup key r

member :: Ord k => k -> Map k a -> Bool
member !_ Tip = False
member key (Bin _ k _ l r) = case compare key k of
  LT -> member key l
  EQ -> True
  GT -> member key r

-- | The last entry whose key passes a test that holds up to some key and no further.
lastSuch :: (k -> Bool) -> Map k a -> Maybe (k, a)
lastSuch _ Tip = Nothing
lastSuch test (Bin _ k x l r) = if test k then maybe (Just (k, x)) Just (lastSuch test r) else lastSuch test l

-- | The first entry whose key passes a test that holds from some key on.
firstSuch :: (k -> Bool) -> Map k a -> Maybe (k, a)
firstSuch _ Tip = Nothing
firstSuch test (Bin _ k x l r) = if test k then maybe (Just (k, x)) Just (firstSuch test l) else firstSuch test r

-- | How many keys pass a test that holds up to some key and no further.
countWhile :: (k -> Bool) -> Map k a -> Int
countWhile _ Tip = 0
countWhile test (Bin _ k _ l r) = if test k then size l + 1 + countWhile test r else countWhile test l

insert :: Ord k => k -> a -> Map k a -> Map k a
insert !key new Tip = singleton key new
insert key new (Bin n k x l r) = case compare key k of
  LT -> balance k x (insert key new l) r
  EQ -> Bin n key new l r
  GT -> balance k x l (insert key new r)

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ !key new Tip = singleton key new
insertWith f key new (Bin n k x l r) = case compare key k of
  LT -> balance k x (insertWith f key new l) r
  EQ -> Bin n key (f new x) l r
  GT -> balance k x l (insertWith f key new r)

delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete key (Bin _ k x l r) = case compare key k of
  LT -> balance k x (delete key l) r
  EQ -> append l r
  GT -> balance k x l (delete key r)

-- | Replaces, removes or adds the value at a key. The function is given the key as the map holds it.
alterWithKey :: Ord k => (k -> Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alterWithKey f !key Tip = maybe Tip (singleton key) (f key Nothing)
alterWithKey f key (Bin n k x l r) = case compare key k of
  LT -> balance k x (alterWithKey f key l) r
  EQ -> maybe (append l r) (\y -> Bin n k y l r) (f k (Just x))
  GT -> balance k x l (alterWithKey f key r)

-- | A prefix in ascending order is built in linear time, and the rest is inserted.
{-# INLINE fromListUsing #-}
fromListUsing :: Ord k => (k -> a -> Map k a -> Map k a) -> [(k, a)] -> Map k a
fromListUsing add entries = case fromFirst (ascending 0 entries) entries of
  Built sorted rest -> foldl' (\m (k, x) -> add k x m) sorted rest
  where
    ascending !n ((k, _) : later@((k', _) : _)) = if k < k' then ascending (n + 1) later else n + 1
    ascending n _ = n

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = fromListUsing insert entries

-- | The entries below a key, the entry at it, and those above it.
data Split k a = Split !(Map k a) !(Maybe (k, a)) !(Map k a)

splitAround :: Ord k => k -> Map k a -> Split k a
splitAround !_ Tip = Split Tip Nothing Tip
splitAround key (Bin _ k x l r) = case compare key k of
  LT -> case splitAround key l of Split below found above -> Split below found (link k x above r)
  EQ -> Split l (Just (k, x)) r
  GT -> case splitAround key r of Split below found above -> Split (link k x l below) found above

-- | Combines the entries at common keys with the first function, and the parts that only one map has with the others.
mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey common onlyLeft onlyRight = go
  where
    go Tip right = onlyRight right
    go left Tip = onlyLeft left
    go (Bin _ k x l r) right = case splitAround k right of
      Split below found above ->
        let !kept = maybe (snd <$> lookupMin (onlyLeft (singleton k x))) (\(_, y) -> common k x y) found
         in linkMaybe k kept (go l below) (go r above)

union :: Ord k => Map k a -> Map k a -> Map k a
union left Tip = left
union Tip right = right
union (Bin 1 k x _ _) right = insert k x right
union (Bin _ k x l r) right = case splitAround k right of Split below _ above -> link k x (union l below) (union r above)

instance Ord k => Semigroup (Map k v) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (Map k v) where
  mempty = Tip
  mconcat maps = foldl' union Tip maps

instance (Show k, Show a) => Show (Map k a) where
  showsPrec context m = showsApplied context "fromList" (toAscList m)

instance (Ord k, Read k, Read e) => Read (Map k e) where
  readPrec = readApplied "fromList" fromList

instance Eq2 Map where
  liftEq2 key value m n = size m == size n && liftEq (liftEq2 key value) (toAscList m) (toAscList n)

instance Ord2 Map where
  liftCompare2 key value m n = liftCompare (liftCompare2 key value) (toAscList m) (toAscList n)

instance Show2 Map where
  liftShowsPrec2 key keys value values context m =
    showsUnaryWith (const (liftShowList2 key keys value values)) "fromList" context (toAscList m)

instance Eq k => Eq1 (Map k) where liftEq = liftEq2 (==)
instance Ord k => Ord1 (Map k) where liftCompare = liftCompare2 compare
instance Show k => Show1 (Map k) where liftShowsPrec = liftShowsPrec2 showsPrec showList

instance (Ord k, Read k) => Read1 (Map k) where
  liftReadPrec value values = readData (readUnaryWith (liftReadListPrec value values) "fromList" fromList)
