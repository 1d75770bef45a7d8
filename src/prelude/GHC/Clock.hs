module GHC.Clock (getMonotonicTime, getMonotonicTimeNSec) where

import GHC.Word (Word64)

-- | In milliseconds.
foreign import prim "wallClock" wallClock# :: IO Double

-- | In seconds.
getMonotonicTime :: IO Double
getMonotonicTime = (/ 1000) <$> wallClock#

getMonotonicTimeNSec :: IO Word64
getMonotonicTimeNSec = (\milliseconds -> truncate (milliseconds * 1e6)) <$> wallClock#
