-- Collatz sequences and Pythagorean triples without type signatures, so on Integer.
import Data.List (maximumBy)
import Data.Ord (comparing)

chain 1 = [1]
chain n
  | even n = n : chain (n `div` 2)
  | otherwise = n : chain (3 * n + 1)

triples n = [(a, b, c) | c <- [1 .. n], b <- [1 .. c], a <- [1 .. b], a ^ 2 + b ^ 2 == c ^ 2]

main = do
  print (maximumBy (comparing snd) [(n, length (chain n)) | n <- [1 .. 12000]])
  print (length (triples 150))
