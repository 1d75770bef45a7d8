-- As copied from a page that lost its indentation. GHC rejects it.
import Data.List (group)

encode :: String -> String
encode = concatMap describe . group
where
describe run@(c:_)
| size == 1 = [c]
| otherwise = show size ++ [c]
where size = length run

main :: IO ()
main = do
let samples = ["aaabccdd", "bookkeeper"]
mapM_ (putStrLn . encode) samples
