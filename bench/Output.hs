-- FizzBuzz and a table of Doubles, written line by line to a file that is then read back.
import System.Directory (getTemporaryDirectory, removeFile)
import System.IO
import Text.Printf (hPrintf)

fizzBuzz :: Int -> String
fizzBuzz n
  | n `mod` 15 == 0 = "FizzBuzz"
  | n `mod` 3 == 0 = "Fizz"
  | n `mod` 5 == 0 = "Buzz"
  | otherwise = show n

main :: IO ()
main = do
  folder <- getTemporaryDirectory
  (path, file) <- openTempFile folder "output.txt"
  mapM_ (hPutStrLn file . fizzBuzz) [1 .. 500000]
  mapM_ (\x -> hPrint file (sqrt x)) [1 .. 30000 :: Double]
  mapM_ (\i -> hPrintf file "%6d %8.3f\n" i (log (fromIntegral i) :: Double)) [1 .. 20000 :: Int]
  hClose file
  readFile path >>= print . length . lines
  removeFile path
