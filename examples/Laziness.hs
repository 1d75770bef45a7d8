-- `n` is shared, so the list is summed only once.

total :: [Int] -> Int
total [] = 0
total (x : xs) = x + total xs

square :: Int -> Int
square n = n * n

fibs :: [Integer]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

main :: IO ()
main = do
  print (square (total (take 2 [5 ..])))
  print (take 10 fibs)
  print (fibs !! 100)
