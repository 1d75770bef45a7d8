module GHC.Clock (getMonotonicTime) where

-- | In milliseconds.
foreign import prim "wallClock" wallClock# :: IO Double

-- | In seconds.
getMonotonicTime :: IO Double
getMonotonicTime = (/ 1000) <$> wallClock#
