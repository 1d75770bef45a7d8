-- Foldr and a lazy foldl over two million elements, repeated.
-- Arguments: 2000000 3
import Control.Monad (forM_)
import System.Environment (getArgs)

sumRight :: [Int] -> Int
sumRight = foldr (+) 0

subtractLeft :: [Int] -> Int
subtractLeft = foldl (-) 0

main :: IO ()
main = do
  [size, rounds] <- map read <$> getArgs
  forM_ [1 .. rounds] $ \k ->
    print (sumRight [k .. size + k - 1], subtractLeft [k .. size + k - 1])
