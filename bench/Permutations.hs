-- Millions of short lists that the libraries make, each looked at once.
import Data.List (permutations, subsequences)

main :: IO ()
main = do
  print (length (filter (and . zipWith (/=) [1 ..]) (permutations [1 .. 10 :: Int])))
  print (length (filter ((== 100) . sum) (subsequences [1 .. 21 :: Int])))
