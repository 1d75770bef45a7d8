{-# LANGUAGE NoImplicitPrelude #-}

-- | The functions of "Data.List" that work on lists alone.
module Data.OldList
  ( singleton, intersperse, intercalate, transpose, subsequences, permutations, unfoldr, dropWhileEnd, stripPrefix
  , group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, partition
  , elemIndex, elemIndices, findIndex, findIndices, lines, words, unlines, unwords
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
  , sort, sortBy, sortOn, insert, insertBy
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  , zip4, zip5, zip6, zip7, zipWith4, zipWith5, zipWith6, zipWith7, unzip4, unzip5, unzip6, unzip7
  ) where

import Data.Maybe
import Data.Tuple
import GHC.Base
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Unicode (isSpace)
import Hasklet.Prefix (beyond)

infix 5 \\

singleton :: a -> [a]
singleton x = [x]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : foldr (\x rest -> separator : x : rest) [] others

intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (first : others) = first ++ foldr (\xs rest -> separator ++ xs ++ rest) [] others

transpose :: [[a]] -> [[a]]
transpose rows = case dropWhile null rows of
  [] -> []
  remaining -> [x | x : _ <- remaining] : transpose [xs | _ : xs <- remaining]

subsequences :: [a] -> [[a]]
subsequences list = [] : nonEmptyOnes list
  where
    nonEmptyOnes [] = []
    nonEmptyOnes (x : xs) = [x] : [choice | later <- nonEmptyOnes xs, choice <- [later, x : later]]

-- | The first n! results move only the first n elements, so the list may be infinite.
permutations :: [a] -> [[a]]
permutations list = list : moving [] list
  where
    moving _ [] = []
    moving passed (x : rest) = foldr (placing id) (moving (x : passed) rest) (permutations passed)
      where
        placing _ [] others = others
        placing before after@(y : ys) others = before (x : after ++ rest) : placing (\zs -> before (y : zs)) ys others

{-# INLINE unfoldr #-}
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step start = go start
  where
    go seed = case step seed of
      Nothing -> []
      Just (x, next) -> x : go next

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd skip (x : xs) = let kept = dropWhileEnd skip xs in if skip x && null kept then [] else x : kept

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] rest = Just rest
stripPrefix (p : ps) (x : xs) | p == x = stripPrefix ps xs
stripPrefix _ _ = Nothing

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let alike = takeWhile (same x) xs in (x : alike) : groupBy same (beyond alike xs)

inits :: [a] -> [[a]]
inits list = [] : go 1 list
  where
    go !_ [] = []
    go n (_ : xs) = take n list : go (n + 1) xs

tails :: [a] -> [[a]]
tails list = list : (if null list then [] else tails (tail list))

isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf (p : ps) (x : xs) = p == x && isPrefixOf ps xs
isPrefixOf _ [] = False

isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf suffix list = lead suffix list
  where
    -- A cursor runs the suffix's length ahead, so the list is read once.
    lead (_ : more) (_ : ahead) = lead more ahead
    lead (_ : _) [] = False
    lead [] ahead = suffix == foldl' (\behind _ -> tail behind) list ahead

isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf part list = isPrefixOf part list || not (null list) && isInfixOf part (tail list)

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition test (x : xs) = if test x then (x : passed, failed) else (passed, x : failed)
  where
    (passed, failed) = partition test xs

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test xs = listToMaybe (findIndices test xs)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test list = go 0 list
  where
    go !_ [] = []
    go index (x : xs) = if test x then index : go (index + 1) xs else go (index + 1) xs

lines :: String -> [String]
lines [] = []
lines text = let line = takeWhile (/= '\n') text in line : lines (drop 1 (beyond line text))

words :: String -> [String]
words [] = []
words (c : cs)
  | isSpace c = words cs
  | otherwise = let word = takeWhile (\x -> not (isSpace x)) cs in (c : word) : words (beyond word cs)

unlines :: [String] -> String
unlines texts = foldr (\line rest -> line ++ '\n' : rest) [] texts

unwords :: [String] -> String
unwords [] = []
unwords (first : others) = first ++ foldr (\word rest -> ' ' : word ++ rest) [] others

nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

{-# INLINE nubBy #-}
nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = go [] list
  where
    go _ [] = []
    go kept (x : xs) = if foldr (\k rest -> same k x || rest) False kept then go kept xs else x : go (x : kept) xs

delete :: Eq a => a -> [a] -> [a]
delete _ [] = []
delete unwanted (x : xs) = if unwanted == x then xs else x : delete unwanted xs

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (x : xs) = if same unwanted x then xs else x : deleteBy same unwanted xs

(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ unwanted = foldl (flip delete) xs unwanted

deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same xs unwanted = foldl (flip (deleteBy same)) xs unwanted

union :: Eq a => [a] -> [a] -> [a]
union xs ys = unionBy (==) xs ys

unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs

intersect :: Eq a => [a] -> [a] -> [a]
intersect xs ys = intersectBy (==) xs ys

intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

sort :: Ord a => [a] -> [a]
sort xs = mergeSort (\x y -> case compare x y of GT -> True; _ -> False) xs

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = mergeSort (\x y -> case order x y of GT -> True; _ -> False) xs

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key [x] = [key x `seq` x]
sortOn key xs = map snd (sortBy (\(k, _) (l, _) -> compare k l) [(k, x) | x <- xs, let !k = key x])

-- | A stable merge sort of the runs that the input already has. Merging is lazy, so the least element costs linear time.
-- A long list has its first rounds merged at once, while their cells are young and cheap to collect.
{-# INLINE mergeSort #-}
mergeSort :: (a -> a -> Bool) -> [a] -> [a]
mergeSort exceeds list = reduce (if null (drop 4000 list) then runs list else iterate halveNow (runs list) !! 6)
  where
    runs (x : y : rest) = if exceeds x y then falling y [x] rest else rising y [x] rest
    runs short = [short]
    falling x run (y : rest) | exceeds x y = falling y (x : run) rest
    falling x run rest = (x : run) : runs rest
    rising x run (y : rest) | not (exceeds x y) = rising y (x : run) rest
    rising x run rest = let !ordered = reverse (x : run) in ordered : runs rest
    reduce [sorted] = sorted
    reduce several = reduce (halve several)
    halve (xs : ys : others) = let !merged = merge xs ys in merged : halve others
    halve short = short
    merge left@(x : xs) right@(y : ys) = if exceeds x y then y : merge left ys else x : merge xs right
    merge left right = if null left then right else left
    halveNow (xs : ys : others) = let !merged = mergeNow xs ys in merged : halveNow others
    halveNow short = short
    mergeNow left@(x : xs) right@(y : ys) = if exceeds x y then (y :) $! mergeNow left ys else (x :) $! mergeNow xs right
    mergeNow left right = if null left then right else left

insert :: Ord a => a -> [a] -> [a]
insert new (x : xs) | GT <- compare new x = x : insert new xs
insert new xs = new : xs

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order new (x : xs) | GT <- order new x = x : insertBy order new xs
insertBy _ new xs = new : xs

genericLength :: Num i => [a] -> i
genericLength xs = foldr (\_ n -> 1 + n) 0 xs

genericTake :: Integral i => i -> [a] -> [a]
genericTake n list
  | n > 0, x : xs <- list = x : genericTake (n - 1) xs
  | otherwise = []

genericDrop :: Integral i => i -> [a] -> [a]
genericDrop n list
  | n > 0, _ : xs <- list = genericDrop (n - 1) xs
  | otherwise = list

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n list
  | n > 0, x : xs <- list = let (front, back) = genericSplitAt (n - 1) xs in (x : front, back)
  | otherwise = ([], list)

genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = errorWithoutStackTrace "List.genericIndex: index too large."
genericIndex (x : xs) index
  | index == 0 = x
  | index > 0 = genericIndex xs (index - 1)
  | otherwise = errorWithoutStackTrace "List.genericIndex: negative argument."

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = genericTake n (repeat x)

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith4 combine as bs cs ds = zipWith id (zipWith3 combine as bs cs) ds

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 [] = ([], [], [], [])
unzip4 ((a, b, c, d) : rest) = (a : as, b : bs, c : cs, d : ds)
  where
    (as, bs, cs, ds) = unzip4 rest

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith5 combine as bs cs ds es = zipWith id (zipWith4 combine as bs cs ds) es

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 [] = ([], [], [], [], [])
unzip5 ((a, b, c, d, e) : rest) = (a : as, b : bs, c : cs, d : ds, e : es)
  where
    (as, bs, cs, ds, es) = unzip5 rest

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 = zipWith6 (,,,,,)

zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith6 combine as bs cs ds es fs = zipWith id (zipWith5 combine as bs cs ds es) fs

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 [] = ([], [], [], [], [], [])
unzip6 ((a, b, c, d, e, f) : rest) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs)
  where
    (as, bs, cs, ds, es, fs) = unzip6 rest

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 = zipWith7 (,,,,,,)

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
zipWith7 combine as bs cs ds es fs gs = zipWith id (zipWith6 combine as bs cs ds es fs) gs

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 [] = ([], [], [], [], [], [], [])
unzip7 ((a, b, c, d, e, f, g) : rest) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs, g : gs)
  where
    (as, bs, cs, ds, es, fs, gs) = unzip7 rest
