module Numeric.Natural (Natural) where

import GHC.Num.Natural
