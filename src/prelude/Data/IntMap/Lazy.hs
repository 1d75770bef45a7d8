-- | "Data.Map.Lazy" with keys of type 'Int'.
module Data.IntMap.Lazy (module Data.IntMap.Operations, module Data.IntMap.Lazy) where

import Data.Coerce (coerce)
import qualified Data.Foldable as Foldable
import Data.IntMap.Internal
import Data.IntMap.Operations
import Data.IntSet.Internal (IntSet (..))
import qualified Data.Map.Lazy as Map
import Prelude hiding (lookup, map)

#include "Common.hs-incl"
