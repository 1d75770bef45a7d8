{-# LANGUAGE NoImplicitPrelude #-}

module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Data.Either
import Data.Maybe
import GHC.Base hiding (foldr)
import qualified GHC.List as List
import GHC.Num

infix 4 `elem`, `notElem`

-- | Functions under composition, which turn a @foldMap@ into a @foldr@.
newtype Composed b = Composed (b -> b)

instance Semigroup (Composed b) where
  Composed f <> Composed g = Composed (\x -> f (g x))

instance Monoid (Composed b) where
  mempty = Composed id

-- | Functions composed the other way round, for @foldl@.
newtype Piped b = Piped (b -> b)

instance Semigroup (Piped b) where
  Piped f <> Piped g = Piped (\x -> g (f x))

instance Monoid (Piped b) where
  mempty = Piped id

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1 :: (a -> a -> a) -> t a -> a
  foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum :: Ord a => t a -> a
  minimum :: Ord a => t a -> a
  sum :: Num a => t a -> a
  product :: Num a => t a -> a
  {-# MINIMAL foldMap | foldr #-}
  fold items = foldMap id items
  foldMap f items = foldr (\x rest -> mappend (f x) rest) mempty items
  foldMap' f items = foldl' (\acc x -> acc <> f x) mempty items
  foldr f end items = case foldMap (\x -> Composed (f x)) items of Composed run -> run end
  foldr' f end items = strictAfterFirst (flip f) end (List.reverse (toList items))
  foldl f start items = case foldMap (\x -> Piped (`f` x)) items of Piped run -> run start
  foldl' f start items = strictAfterFirst f start (toList items)
  foldr1 f items = overNonEmpty "foldr1" (List.foldr1 f) (toList items)
  foldl1 f items = overNonEmpty "foldl1" (List.foldl1 f) (toList items)
  toList items = foldr (:) [] items
  null items = foldr (\_ _ -> False) True items
  length items = foldl' (\n _ -> n + 1) 0 items
  elem wanted items = any (wanted ==) items
  maximum items = overNonEmpty "maximum" (List.foldl1' (\best x -> if best >= x then best else x)) (toList items)
  minimum items = overNonEmpty "minimum" (List.foldl1' (\best x -> if best <= x then best else x)) (toList items)
  sum items = foldl' (+) 0 items
  product items = foldl' (*) 1 items

-- | Evaluates each result of the function, but not the value that it starts from.
{-# INLINE strictAfterFirst #-}
strictAfterFirst :: (b -> a -> b) -> b -> [a] -> b
strictAfterFirst _ start [] = start
strictAfterFirst f start (x : xs) = List.foldl' f (f start x) xs

overNonEmpty :: String -> ([a] -> a) -> [a] -> a
overNonEmpty function _ [] = errorWithoutStackTrace (function ++ ": empty structure")
overNonEmpty _ reduce xs = reduce xs

instance Foldable [] where
  foldMap f xs = List.foldr (\x rest -> mappend (f x) rest) mempty xs
  foldr = List.foldr
  foldl = List.foldl
  foldl' = List.foldl'
  foldr1 = List.foldr1
  foldl1 = List.foldl1
  toList xs = xs
  null = List.null
  length = List.length
  elem = List.elem
  maximum = List.maximum
  minimum = List.minimum
  sum = List.sum
  product = List.product

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr f end = maybe end (`f` end)

instance Foldable (Either a) where
  foldMap = either (const mempty)
  foldr f end = either (const end) (`f` end)

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr f end (_, x) = f x end
  length _ = 1
  null _ = False

instance Foldable NonEmpty where
  foldMap f ~(x :| xs) = mappend (f x) (foldMap f xs)
  foldr f end ~(x :| xs) = f x (List.foldr f end xs)
  toList ~(x :| xs) = x : xs

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end items = foldlM (flip f) end (List.reverse (toList items))

{-# INLINE foldlM #-}
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start items = go start (toList items)
  where
    go acc [] = return acc
    go acc (x : xs) = f acc x >>= \next -> go next xs

{-# INLINE traverse_ #-}
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f items = foldr (\x rest -> f x *> rest) (pure ()) items

{-# INLINE for_ #-}
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ items f = traverse_ f items

{-# INLINE mapM_ #-}
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f items = foldr (\x rest -> f x >> rest) (return ()) items

{-# INLINE forM_ #-}
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ items f = mapM_ f items

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = mapM_ id actions

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = asum choices

concat :: Foldable t => t [a] -> [a]
concat lists = foldr (++) [] lists

{-# INLINE concatMap #-}
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f items = foldr (\x rest -> f x ++ rest) [] items

and :: Foldable t => t Bool -> Bool
and conditions = foldr (&&) True conditions

or :: Foldable t => t Bool -> Bool
or conditions = foldr (||) False conditions

{-# INLINE any #-}
any :: Foldable t => (a -> Bool) -> t a -> Bool
any test items = foldr (\x rest -> test x || rest) False items

{-# INLINE all #-}
all :: Foldable t => (a -> Bool) -> t a -> Bool
all test items = foldr (\x rest -> test x && rest) True items

-- | Of equal elements, the last wins.
maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order items = overNonEmpty "maximumBy" (List.foldl1' pick) (toList items)
  where
    pick best x = case order best x of GT -> best; _ -> x

-- | Of equal elements, the first wins.
minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy order items = overNonEmpty "minimumBy" (List.foldl1' pick) (toList items)
  where
    pick best x = case order best x of GT -> x; _ -> best

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x items = not (elem x items)

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test items = foldr (\x rest -> if test x then Just x else rest) Nothing items
