-- Digits of pi from a streaming spigot on large Integers.
-- Arguments: 10500
import Data.Char (digitToInt)
import System.Environment (getArgs)

piDigits :: [Integer]
piDigits = go 1 0 1 1
  where
    go q r t k
      | q <= r && digit 3 == digit 4 = digit 3 : go (10 * q) (10 * (r - digit 3 * t)) t k
      | otherwise = go (q * k) ((2 * q + r) * (2 * k + 1)) (t * (2 * k + 1)) (k + 1)
      where
        digit x = (q * x + r) `div` t

main :: IO ()
main = do
  [arg] <- getArgs
  let n = read arg
      digits = concatMap show (take n piDigits)
  putStrLn (take 10 digits ++ "..." ++ drop (n - 10) digits)
  print (sum (map digitToInt digits))
