-- Show, read, words, unwords, lines and reverse on generated lines.
-- Arguments: 52000
import Data.Char (isDigit, ord, toUpper)
import Data.List (foldl', isInfixOf)
import System.Environment (getArgs)

makeLine :: Int -> String
makeLine i = unwords ["item", show i, "costs", show (i * 37 `mod` 1009), "in", "shop", show (i * i `mod` 99991)]

transform :: String -> String
transform = unwords . reverse . map change . words
  where
    change w
      | all isDigit w = show (read (reverse w) + 1 :: Int)
      | otherwise = capitalise (reverse w)
    capitalise [] = []
    capitalise (c : cs) = toUpper c : cs

main :: IO ()
main = do
  [arg] <- getArgs
  let input = unlines (map makeLine [1 .. read arg])
      output = map transform (lines input)
      palindromes = [w | l <- output, w <- words l, length w > 2, w == reverse w]
  putStrLn (last output)
  print (length palindromes, length (filter ("77" `isInfixOf`) output))
  print (foldl' (\h c -> (h * 31 + ord c) `mod` 1000000007) 0 (unlines output))
