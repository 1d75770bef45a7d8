-- | "Data.Map.Strict" with keys of type 'Int'.
module Data.IntMap.Strict (module Data.IntMap.Operations, module Data.IntMap.Strict) where

import Data.Coerce (coerce)
import qualified Data.Foldable as Foldable
import Data.IntMap.Internal
import Data.IntMap.Operations
import Data.IntSet.Internal (IntSet (..))
import qualified Data.Map.Strict as Map
import Prelude hiding (lookup, map)

#include "Common.hs-incl"
