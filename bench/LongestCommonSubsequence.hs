-- Lazy dynamic programming over a self-referring list of rows.
-- Arguments: 1300
import System.Environment (getArgs)

lcs :: Eq a => [a] -> [a] -> [a]
lcs xs ys = reverse (snd (last (last table)))
  where
    table = replicate (length ys + 1) (0 :: Int, []) : zipWith nextRow xs table
    nextRow x above = row
      where
        row = (0, []) : zipWith3 cell ys (zip above (tail above)) row
        cell y ((n, common), up) left
          | x == y = (n + 1, x : common)
          | fst up >= fst left = up
          | otherwise = left

dna :: Int -> Int -> String
dna seed n = take n ["ACGT" !! (x `div` 1000 `mod` 4) | x <- iterate next seed]
  where
    next x = (x * 48271) `mod` 2147483647

main :: IO ()
main = do
  [arg] <- getArgs
  let n = read arg
      common = lcs (dna 1 n) (dna 2024 n)
  print (length common)
  putStrLn (take 40 common)
