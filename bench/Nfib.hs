-- Doubly recursive function calls and Int arithmetic.
-- Arguments: 31
import System.Environment (getArgs)

nfib :: Int -> Int
nfib n
  | n < 2 = 1
  | otherwise = nfib (n - 1) + nfib (n - 2) + 1

main :: IO ()
main = do
  [arg] <- getArgs
  print (nfib (read arg))
