-- Sorting, grouping and showing records with derived instances.
import Data.Function (on)
import Data.List

data Department = Sales | Research | Support | Legal deriving (Eq, Ord, Show, Enum, Bounded)

data Employee = Employee {department :: Department, salary :: Int, name :: String} deriving (Eq, Ord, Show)

staff :: Int -> [Employee]
staff n = [Employee (toEnum (i * i `mod` 7 `mod` 4)) (i * 7919 `mod` 50021) ("e" ++ show i) | i <- [1 .. n]]

main :: IO ()
main = do
  let sorted = sort (staff 100000)
      teams = groupBy ((==) `on` department) sorted
  mapM_ (\team -> print (last team, sum (map salary team) `div` length team)) teams
  print (length (concatMap show sorted))
  print (map name (take 3 (sortOn name sorted)))
  print (length (nub (map ((`mod` 300) . salary) sorted)))
