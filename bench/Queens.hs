-- Counting the solutions of 1 to n queens with list comprehensions.
-- Arguments: 11
import Data.List ((\\))
import System.Environment (getArgs)

queens :: Int -> [[Int]]
queens n = place n
  where
    place 0 = [[]]
    place k = [q : qs | qs <- place (k - 1), q <- [1 .. n] \\ qs, safe q qs]
    safe q qs = and [abs (q - c) /= d | (d, c) <- zip [1 ..] qs]

main :: IO ()
main = do
  [arg] <- getArgs
  let n = read arg
  print [length (queens k) | k <- [1 .. n]]
  print (head (queens n))
