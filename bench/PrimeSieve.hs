-- The lazy list sieve without type signatures, so on Integer.
-- Arguments: 3700
import System.Environment (getArgs)

primes = sieve [2 ..]
  where
    sieve (p : xs) = p : sieve [x | x <- xs, x `mod` p /= 0]

main = do
  [arg] <- getArgs
  let ps = take (read arg) primes
  print (last ps, sum ps)
