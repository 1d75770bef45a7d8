{-# LANGUAGE DeriveTraversable, PatternSynonyms, ViewPatterns #-}

module Data.Sequence
  ( Seq (Empty, (:<|), (:|>)), empty, singleton, (<|), (|>), (><), fromList, fromFunction, fromArray
  , replicate, replicateA, replicateM, cycleTaking, iterateN, unfoldr, unfoldl, null, length
  , ViewL (..), viewl, ViewR (..), viewr, scanl, scanl1, scanr, scanr1, tails, inits, chunksOf
  , takeWhileL, takeWhileR, dropWhileL, dropWhileR, spanl, spanr, breakl, breakr, partition, filter
  , sort, sortBy, sortOn, unstableSort, unstableSortBy, unstableSortOn
  , lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt, splitAt
  , elemIndexL, elemIndicesL, elemIndexR, elemIndicesR, findIndexL, findIndicesL, findIndexR, findIndicesR
  , foldMapWithIndex, foldlWithIndex, foldrWithIndex, mapWithIndex, traverseWithIndex, reverse, intersperse
  , zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith
  ) where

import qualified Control.Monad as Monad
import Data.Array (Array, Ix, elems)
import Data.Foldable (fold, foldl', toList)
import qualified Data.List as List
import Data.Maybe (fromMaybe, listToMaybe)
import Data.Sequence.Internal
import Data.Tuple (swap)
import GHC.Base (stimes)
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take, unzip
  , zip, zip3, zipWith, zipWith3
  )

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

{-# COMPLETE Empty, (:<|) #-}
{-# COMPLETE Empty, (:|>) #-}

pattern Empty :: Seq a
pattern Empty = Nil

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| xs <- (viewl -> x :< xs)
  where
    x :<| xs = x <| xs

pattern (:|>) :: Seq a -> a -> Seq a
pattern xs :|> x <- (viewr -> xs :> x)
  where
    xs :|> x = xs |> x

viewl :: Seq a -> ViewL a
viewl xs = case viewLeft xs of
  Just (Leaf x, rest) -> x :< rest
  _ -> EmptyL

viewr :: Seq a -> ViewR a
viewr xs = case viewRight xs of
  Just (rest, Leaf x) -> rest :> x
  _ -> EmptyR

empty :: Seq a
empty = Nil

singleton :: a -> Seq a
singleton = pure

(<|) :: a -> Seq a -> Seq a
x <| xs = cons (Leaf x) xs

(|>) :: Seq a -> a -> Seq a
xs |> x = snoc xs (Leaf x)

(><) :: Seq a -> Seq a -> Seq a
(><) = append

null :: Seq a -> Bool
null = List.null

length :: Seq a -> Int
length = size

fromList :: [a] -> Seq a
fromList xs = foldl' (|>) Nil xs

fromArray :: Ix i => Array i a -> Seq a
fromArray = fromList . elems

viaList :: ([a] -> [b]) -> Seq a -> Seq b
viaList f xs = fromList (f (toList xs))

nonnegative :: String -> Int -> a -> a
nonnegative function n result = if n < 0 then error (function ++ " takes a nonnegative integer argument") else result

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f
  | n < 0 = error "Data.Sequence.fromFunction called with negative len"
  | otherwise = mapWithIndex (\i _ -> f i) (replicate n ())

replicate :: Int -> a -> Seq a
replicate n x = nonnegative "replicate" n (cycleTaking n (singleton x))

replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action = nonnegative "replicateA" n (fromList <$> Monad.replicateM n action)

replicateM :: Applicative m => Int -> m a -> m (Seq a)
replicateM = replicateA

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking n xs
  | n <= 0 = Nil
  | null xs = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | otherwise = take n (stimes ((n - 1) `quot` size xs + 1) xs)

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x = nonnegative "iterateN" n (fromList (List.take n (iterate f x)))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr step seed = fromList (List.unfoldr step seed)

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl step seed = reverse (unfoldr (fmap swap . step) seed)

scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl f start = viaList (List.scanl f start)

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f end = viaList (List.scanr f end)

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f xs = if null xs then error "scanl1 takes a nonempty sequence as an argument" else viaList (List.scanl1 f) xs
scanr1 f xs = if null xs then error "scanr1 takes a nonempty sequence as an argument" else viaList (List.scanr1 f) xs

tails, inits :: Seq a -> Seq (Seq a)
tails xs = fromFunction (size xs + 1) (`drop` xs)
inits xs = fromFunction (size xs + 1) (`take` xs)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf n xs
  | null xs = Nil
  | n <= 0 = error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  | otherwise = fromFunction ((size xs - 1) `quot` n + 1) (\i -> take n (drop (i * n) xs))

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL test = fst . spanl test
takeWhileR test = fst . spanr test
dropWhileL test = snd . spanl test
dropWhileR test = snd . spanr test
filter keep = viaList (List.filter keep)

spanl, spanr, breakl, breakr, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl test = breakl (not . test)
spanr test = breakr (not . test)
breakl test xs = splitAt (fromMaybe (size xs) (findIndexL test xs)) xs
breakr test xs = swap (splitAt (maybe 0 (+ 1) (findIndexR test xs)) xs)
partition test xs = case List.partition test (toList xs) of
  (passed, failed) -> let !these = fromList passed; !those = fromList failed in (these, those)

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = viaList List.sort
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order = viaList (List.sortBy order)
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key = viaList (List.sortOn key)
unstableSortOn = sortOn

inRange :: Int -> Seq a -> Bool
inRange i xs = i >= 0 && i < size xs

lookup :: Int -> Seq a -> Maybe a
lookup i xs = if inRange i xs then elementAt i xs else Nothing

(!?) :: Seq a -> Int -> Maybe a
xs !? i = lookup i xs

index :: Seq a -> Int -> a
index xs i = fromMaybe (error ("index out of bounds in call to: Data.Sequence.index " ++ show i)) (lookup i xs)

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i xs = if inRange i xs then adjustAt (\x -> Leaf (f x)) i xs else xs
adjust' f i xs = if inRange i xs then adjustAt (\x -> Leaf $! f x) i xs else xs

update, insertAt :: Int -> a -> Seq a -> Seq a
update i new xs = if inRange i xs then adjustAt (\_ -> Leaf new) i xs else xs
insertAt i new xs = case splitAt i xs of (front, back) -> front >< new <| back

take, drop, deleteAt :: Int -> Seq a -> Seq a
take n xs = fst (splitAt n xs)
drop n xs = snd (splitAt n xs)
deleteAt i xs = if inRange i xs then case splitAround i xs of (front, _, back) -> front >< back else xs

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt n xs
  | n <= 0 = (Nil, xs)
  | n >= size xs = (xs, Nil)
  | otherwise = case splitAround n xs of (front, piece, back) -> (front, cons piece back)

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x = findIndexL (x ==)
elemIndexR x = findIndexR (x ==)

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL x = findIndicesL (x ==)
elemIndicesR x = findIndicesR (x ==)

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL test = listToMaybe . findIndicesL test
findIndexR test = listToMaybe . findIndicesR test

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL test xs = List.findIndices test (toList xs)
findIndicesR test xs = map (size xs - 1 -) (findIndicesL test (reverse xs))

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f xs = fold (mapWithIndex f xs)

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f start xs = foldl (\acc (i, x) -> f acc i x) start (mapWithIndex (,) xs)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f end xs = foldr id end (mapWithIndex f xs)

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f xs = mapFrom f 0 xs

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f xs = sequenceA (mapWithIndex f xs)

reverse :: Seq a -> Seq a
reverse = reversed

intersperse :: a -> Seq a -> Seq a
intersperse separator = viaList (List.intersperse separator)

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f as bs = viaList (List.zipWith f (toList as)) bs

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f as bs = zipWith id (zipWith f as bs)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f as bs cs = zipWith id (zipWith3 f as bs cs)

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f xs = unzip (fmap f xs)
