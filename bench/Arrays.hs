-- A sieve in ST, and a knapsack in a lazy self-referring array.
import Control.Monad
import Data.Array
import Data.Array.ST
import qualified Data.Array.Unboxed as U

sieve :: Int -> U.UArray Int Bool
sieve n = runSTUArray $ do
  marks <- newArray (2, n) True
  forM_ (takeWhile (\p -> p * p <= n) [2 ..]) $ \p -> do
    isPrime <- readArray marks p
    when isPrime $ forM_ [p * p, p * p + p .. n] $ \m -> writeArray marks m False
  return marks

knapsack :: [(Int, Int)] -> Int -> Int
knapsack items capacity = table ! (count, capacity)
  where
    count = length items
    item = listArray (1, count) items
    table = array ((0, 0), (count, capacity)) [((i, w), best i w) | i <- [0 .. count], w <- [0 .. capacity]]
    best 0 _ = 0
    best i w
      | weight > w = table ! (i - 1, w)
      | otherwise = max (table ! (i - 1, w)) (value + table ! (i - 1, w - weight))
      where
        (weight, value) = item ! i

main :: IO ()
main = do
  print (length (filter id (U.elems (sieve 1000000))))
  print (knapsack [(i * 7 `mod` 53 + 1, i * 13 `mod` 101) | i <- [1 .. 200]] 2000)
