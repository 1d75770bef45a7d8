-- Lists that are built by appending at every level of a recursion.
import Control.Monad (replicateM)

hanoi :: Int -> a -> a -> a -> [(a, a)]
hanoi 0 _ _ _ = []
hanoi n from to spare = hanoi (n - 1) from spare to ++ [(from, to)] ++ hanoi (n - 1) spare to from

main :: IO ()
main = do
  print (length (hanoi 21 "a" "b" "c"))
  print (length (filter ((== 24) . sum) (replicateM 8 [1 .. 6 :: Int])))
