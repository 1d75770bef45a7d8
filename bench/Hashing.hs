-- Hashes and a random generator whose products wrap at 64 bits.
import Data.Bits
import Data.Char (ord)
import Data.List (foldl')
import Data.Word

fnv :: String -> Word64
fnv = foldl' (\h c -> (h `xor` fromIntegral (ord c)) * 1099511628211) 14695981039346656037

next :: Int -> Int
next x = x * 6364136223846793005 + 1442695040888963407

main :: IO ()
main = do
  print (foldl' xor 0 [fnv (show i) | i <- [1 .. 300000 :: Int]])
  print (foldl' (\total x -> total + (x `shiftR` 33 .&. 255)) 0 (take 2000000 (iterate next 1)))
