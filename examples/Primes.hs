-- An infinite list, of which only what is printed is ever computed.

primes :: [Int]
primes = 2 : filter isPrime [3, 5 ..]
  where
    isPrime n = all (\p -> n `mod` p /= 0) (takeWhile (\p -> p * p <= n) primes)

twins :: [(Int, Int)]
twins = [(p, q) | (p, q) <- zip primes (tail primes), q - p == 2]

main :: IO ()
main = do
  print (take 10 primes)
  print (take 3 (dropWhile ((< 10000) . fst) twins))
