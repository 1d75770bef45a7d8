-- A hand-written merge sort, then group, on pseudo-random Ints.
-- Arguments: 140000
import Data.List (foldl', group)
import System.Environment (getArgs)

randoms :: Int -> [Int]
randoms seed = map (`div` 16384) (tail (iterate next seed))
  where
    next x = (x * 48271) `mod` 2147483647

mergeSort :: Ord a => [a] -> [a]
mergeSort [] = []
mergeSort [x] = [x]
mergeSort xs = merge (mergeSort left) (mergeSort right)
  where
    (left, right) = splitAt (length xs `div` 2) xs

merge :: Ord a => [a] -> [a] -> [a]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys

main :: IO ()
main = do
  [arg] <- getArgs
  let sorted = mergeSort (take (read arg) (randoms 42))
      groups = group sorted
  print (length groups, maximum (map length groups))
  print (foldl' (\h x -> (h * 31 + x) `mod` 1000000007) 0 sorted)
