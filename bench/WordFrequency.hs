-- Counting generated words in a Data.Map, and sorting the counts.
import Data.Char (chr, ord, toLower)
import Data.List (sortBy)
import qualified Data.Map as Map
import Data.Ord (Down (..), comparing)

wordOf :: Int -> String
wordOf 0 = "A"
wordOf n = chr (ord 'a' + n `mod` 26) : wordOf (n `div` 26)

text :: Int -> String
text n = unwords [wordOf (x `mod` 100 * (x `mod` 301)) | x <- take n (iterate (\x -> x * 48271 `mod` 2147483647) 7)]

main :: IO ()
main = do
  let counts = Map.fromListWith (+) [(map toLower w, 1 :: Int) | w <- words (text 200000)]
  print (Map.size counts, sum (Map.elems counts))
  mapM_ print (take 3 (sortBy (comparing (Down . snd)) (Map.toList counts)))
