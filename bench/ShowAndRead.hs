-- A tree and long lists of numbers, turned into text and back.
data Json = Number Double | Text String | Array [Json] | Object [(String, Json)] deriving (Eq, Read, Show)

sample :: Int -> Json
sample 0 = Text "leaf"
sample n = Object [("id", Number (fromIntegral n * 1.5)), ("children", Array (replicate 3 (sample (n - 1))))]

main :: IO ()
main = do
  print (length (show (sample 10)), read (show (sample 6)) == sample 6)
  print (sum (map read (words (unwords (map show [1 .. 200000 :: Int])))) :: Int)
  print (sum (read (show [fromIntegral i / 7 :: Double | i <- [1 .. 20000 :: Int]]) :: [Double]))
