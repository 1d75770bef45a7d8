module System.CPUTime (getCPUTime, cpuTimePrecision) where

-- | In milliseconds.
foreign import prim "cpuClock" cpuClock# :: IO Double

-- | In picoseconds.
getCPUTime :: IO Integer
getCPUTime = (\milliseconds -> round (milliseconds * 1000) * cpuTimePrecision) <$> cpuClock#

cpuTimePrecision :: Integer
cpuTimePrecision = 1000000
