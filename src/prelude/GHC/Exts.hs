module GHC.Exts
  ( Int, Word, Float, Double, Char, Constraint, IsString (..), Down (..), build, augment, sortWith, groupWith, the
  ) where

import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String
import GHC.Base (Constraint, augment, build)

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

the :: Eq a => [a] -> a
the [] = errorWithoutStackTrace "GHC.Exts.the: empty list"
the (x : xs) = if all (== x) xs then x else errorWithoutStackTrace "GHC.Exts.the: non-identical elements"
