-- Products and divisions of long Integers, where nearly all of the time is spent in the arithmetic itself.
choose :: Integer -> Integer -> Integer
choose n k = product [n - k + 1 .. n] `div` product [1 .. k]

digits :: Integer -> [Integer]
digits 0 = []
digits n = n `mod` 10 : digits (n `div` 10)

isMersenneExponent :: Int -> Bool
isMersenneExponent p = iterate (\s -> (s * s - 2) `mod` m) 4 !! (p - 2) == 0
  where
    m = 2 ^ p - 1 :: Integer

main :: IO ()
main = do
  print (length (show (sum [choose 1500 k | k <- [0 .. 1500]])))
  print (sum (digits (2 ^ (100000 :: Int))))
  print (filter isMersenneExponent [3 .. 700])
