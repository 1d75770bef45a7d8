module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Data.Array.Base (STArray (..), STUArray (..), UArray (..))
import Data.Array.MArray
import GHC.Arr (Array)
import GHC.ST

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray action = runST (fmap (\(STArray table) -> table) action)

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray action = runST (fmap (\(STUArray table) -> UArray table) action)
