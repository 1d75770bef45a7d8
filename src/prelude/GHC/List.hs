{-# LANGUAGE NoImplicitPrelude #-}

module GHC.List (module GHC.List, foldr, map, (++)) where

import GHC.Base
import GHC.Num

infixl 9 !!
infix 4 `elem`, `notElem`

{-# NOINLINE errorEmptyList #-}
errorEmptyList :: String -> a
errorEmptyList function = errorWithoutStackTrace ("Prelude." ++ function ++ ": empty list")

head :: [a] -> a
head (x : _) = x
head [] = errorEmptyList "head"

tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = errorEmptyList "tail"

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

last :: [a] -> a
last [x] = x
last (_ : xs) = last xs
last [] = errorEmptyList "last"

init :: [a] -> [a]
init [] = errorEmptyList "init"
init (first : others) = go first others
  where
    go _ [] = []
    go previous (x : xs) = previous : go x xs

null :: [a] -> Bool
null [] = True
null _ = False

length :: [a] -> Int
length list = foldl' (\n _ -> n + 1) 0 list

(!!) :: [a] -> Int -> a
list !! index
  | index < 0 = errorWithoutStackTrace "Prelude.!!: negative index"
  | otherwise = go list index
  where
    go :: [b] -> Int -> b
    go [] !_ = errorWithoutStackTrace "Prelude.!!: index too large"
    go (x : xs) n = if n == 0 then x else go xs (n - 1)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs

{-# INLINE foldl #-}
foldl :: (b -> a -> b) -> b -> [a] -> b
foldl f start list = go start list
  where
    go acc [] = acc
    go acc (x : xs) = go (f acc x) xs

{-# INLINE foldl' #-}
foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' f start list = go start list
  where
    go !acc [] = acc
    go !acc (x : xs) = go (f acc x) xs

foldl1 :: (a -> a -> a) -> [a] -> a
foldl1 f (x : xs) = foldl f x xs
foldl1 _ [] = errorEmptyList "foldl1"

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f (x : xs) = foldl' f x xs
foldl1' _ [] = errorEmptyList "foldl1'"

foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 _ [x] = x
foldr1 f (x : xs) = f x (foldr1 f xs)
foldr1 _ [] = errorEmptyList "foldr1"

sum :: Num a => [a] -> a
sum xs = foldl' (+) 0 xs

product :: Num a => [a] -> a
product xs = foldl' (*) 1 xs

maximum :: Ord a => [a] -> a
maximum (x : xs) = foldl' max x xs
maximum [] = errorEmptyList "maximum"

minimum :: Ord a => [a] -> a
minimum (x : xs) = foldl' min x xs
minimum [] = errorEmptyList "minimum"

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f acc list = acc : rest list
  where
    rest [] = []
    rest (x : xs) = scanl f (f acc x) xs

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f !acc list = acc : rest list
  where
    rest [] = []
    rest (x : xs) = scanl' f (f acc x) xs

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr f end (x : xs) = let later = scanr f end xs in f x (head later) : later

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 f (x : xs@(_ : _)) = let later = scanr1 f xs in f x (head later) : later
scanr1 _ short = short

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let !next = f x in x : iterate' f next

repeat :: a -> [a]
repeat x = let xs = x : xs in xs

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

cycle :: [a] -> [a]
cycle [] = errorEmptyList "cycle"
cycle xs = let ring = xs ++ ring in ring

take :: Int -> [a] -> [a]
take n list
  | n <= 0 = []
  | otherwise = case list of
      [] -> []
      x : xs -> if n == 1 then [x] else x : take (n - 1) xs

drop :: Int -> [a] -> [a]
drop n list
  | n <= 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list
  | n <= 0 = ([], list)
  -- This way is quicker, but the second half holds on to the first.
  | n <= 1000 = list `seq` (take n list, drop n list)
  | x : xs <- list = let (front, back) = splitAt (n - 1) xs in (x : front, back)
  | otherwise = ([], [])

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile keep (x : xs) | keep x = x : takeWhile keep xs
takeWhile _ _ = []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile skip (x : xs) | skip x = dropWhile skip xs
dropWhile _ list = list

span :: (a -> Bool) -> [a] -> ([a], [a])
span keep (x : xs) | keep x = let (front, back) = span keep xs in (x : front, back)
span _ list = ([], list)

break :: (a -> Bool) -> [a] -> ([a], [a])
break stop list = span (\x -> not (stop x)) list

reverse :: [a] -> [a]
reverse list = foldl' (\reversed x -> x : reversed) [] list

and :: [Bool] -> Bool
and conditions = foldr (&&) True conditions

or :: [Bool] -> Bool
or conditions = foldr (||) False conditions

any :: (a -> Bool) -> [a] -> Bool
any test xs = foldr (\x rest -> test x || rest) False xs

all :: (a -> Bool) -> [a] -> Bool
all test xs = foldr (\x rest -> test x && rest) True xs

elem :: Eq a => a -> [a] -> Bool
elem wanted xs = foldr (\x rest -> wanted == x || rest) False xs

notElem :: Eq a => a -> [a] -> Bool
notElem unwanted xs = foldr (\x rest -> unwanted /= x && rest) True xs

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup wanted pairs = foldr (\(key, value) rest -> if wanted == key then Just value else rest) Nothing pairs

concat :: [[a]] -> [a]
concat lists = foldr (++) [] lists

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap f xs = foldr (\x rest -> f x ++ rest) [] xs

zip :: [a] -> [b] -> [(a, b)]
zip (a : as) (b : bs) = (a, b) : zip as bs
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (a : as) (b : bs) (c : cs) = (a, b, c) : zip3 as bs cs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (a : as) (b : bs) = f a b : zipWith f as bs
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (a : as) (b : bs) (c : cs) = f a b c : zipWith3 f as bs cs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((a, b) : rest) = let (as, bs) = unzip rest in (a : as, b : bs)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((a, b, c) : rest) = let (as, bs, cs) = unzip3 rest in (a : as, b : bs, c : cs)
